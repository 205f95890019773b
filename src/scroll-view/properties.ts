// How each property of `ScrollView` is read, checked and set.

import { check, checkNames, checkPoint } from '../core/checks.js';
import { checkDelegate } from '../core/delegates.js';
import { checkDecelerationRate } from '../core/flick.js';
import type { Point, Sides } from '../core/point.js';
import { shadow } from '../core/shadow.js';
import { DECELERATION_RATE } from '../core/thresholds.js';
import type { Coordinator } from './coordinator.js';
import { DELEGATE_METHODS } from './delegate.js';
import type { ScrollView } from './scroll-view.js';
import { checkInsets, checkScale, type Settings } from './settings.js';
import { ZoomPhase } from './zoom/zoom.js';

interface Property {
  readonly get: (coordinator: Coordinator, name: string) => unknown;
  /** It throws before it changes anything. */
  readonly set?: (coordinator: Coordinator, value: never, name: string, isSubclass: boolean) => void;
}

type Check = (name: string, value: never) => unknown;

const checkSwitch: Check = (name, value) => check(typeof value === 'boolean', name, 'true or false', value);

const oneOf =
  (...names: string[]): Check =>
  (name, value) =>
    checkNames(name, [value], names);

/** One that is only stored. With `decidesRole`, it has a say in whether the view pages or zooms. */
const setting = (checkValue?: Check, decidesRole = false): Property => ({
  get: ({ settings }, name) => settings[name as keyof Settings],
  set(coordinator, value, name) {
    const { settings } = coordinator;
    checkValue?.(name, value);
    if (settings[name as keyof Settings] === value) return;
    settings[name as keyof Settings] = value;
    if (decidesRole) coordinator.didChangeRole();
  },
});

/** Each may depend on those above it. */
const PROPERTIES: Readonly<Record<string, Property>> = {
  scrolling: setting(oneOf('native', 'driven')),
  keyboardDismissMode: setting(oneOf('none', 'onDrag')),
  bounces: setting(),
  delaysContentTouches: setting(),
  canCancelContentTouches: setting(),
  alwaysBounceVertical: setting(checkSwitch),
  alwaysBounceHorizontal: setting(checkSwitch),
  isDirectionalLockEnabled: setting(checkSwitch),
  bouncesZoom: setting(checkSwitch),
  isPagingEnabled: setting(checkSwitch, true),
  minimumZoomScale: setting(checkScale, true),
  maximumZoomScale: setting(checkScale, true),
  delegate: setting((_, delegate) => checkDelegate(delegate, "a scroll view's delegate", DELEGATE_METHODS), true),

  decelerationRate: {
    ...setting((_, rate) => checkDecelerationRate(rate)),
    get: ({ settings }) => settings.decelerationRate ?? DECELERATION_RATE,
  },
  isScrollEnabled: {
    get: ({ pan }) => pan.isEnabled,
    set: ({ pan }, isEnabled: boolean) => (pan.isEnabled = isEnabled),
  },
  contentInset: {
    get: ({ layout }) => ({ ...layout.insets }),
    set(coordinator, sides: Sides, name, isSubclass) {
      if (isSubclass && typeof sides !== 'object') shadow(coordinator.view, name, sides);
      else coordinator.setInsets(checkInsets(sides));
    },
  },
  zoomScale: {
    get: ({ zoom }) => zoom.unusedScale ?? zoom.scale,
    set({ zoom }, scale: number, name, isSubclass) {
      zoom.zoomTo(checkScale(name, scale), false);
      // A subclass that zooms by means of its own gets back what it has set.
      zoom.unusedScale = isSubclass && !zoom.content ? scale : undefined;
    },
  },
  contentOffset: {
    get: ({ offset }) => offset,
    set: (coordinator, offset: Point, name) => coordinator.setOffset(checkPoint(name, offset)),
  },

  contentSize: { get: ({ contentLengths: { x, y } }) => ({ width: x, height: y }) },
  panGestureRecognizer: { get: ({ pan }) => pan },
  pinchGestureRecognizer: { get: ({ zoom, pinch }) => (zoom.hasRange && zoom.findElement() ? pinch : null) },
  isTracking: { get: ({ pan }) => pan.numberOfTouches > 0 },
  isDragging: { get: ({ isInDrag, pan }) => isInDrag && pan.numberOfTouches > 0 },
  isDecelerating: { get: ({ isSlowing }) => isSlowing },
  isZooming: { get: ({ zoom }) => zoom.state.name === ZoomPhase.Pinching },
  isZoomBouncing: { get: ({ zoom }) => zoom.state.name === ZoomPhase.Bouncing },
};

export function defineProperties(prototype: ScrollView, coordinatorOf: (view: ScrollView) => Coordinator): void {
  for (const [name, { get, set }] of Object.entries(PROPERTIES)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: ScrollView): unknown {
        return get(coordinatorOf(this), name);
      },
      set(this: ScrollView, value: never): void {
        // A subclass may have used the name for something of its own.
        const isSubclass = Object.getPrototypeOf(this) !== prototype;
        if (set) set(coordinatorOf(this), value, name, isSubclass);
        else if (isSubclass) shadow(this, name, value);
        else throw new TypeError(`touchchain: ${name} can only be read. It follows the content and the fingers.`);
      },
    });
  }
}

/** A subclass's field hides the property of its name. This sets the property instead, if the value is one for it. */
export function adoptProperties(coordinator: Coordinator): void {
  const { view } = coordinator;
  const fields = Object.entries(PROPERTIES).flatMap(([name, { set }]) => {
    const value: unknown = Object.getOwnPropertyDescriptor(view, name)?.value;
    return set && value !== undefined ? [[name, set, value] as const] : [];
  });
  for (const [name] of fields) Reflect.deleteProperty(view, name);
  for (const [name, set, value] of fields) {
    try {
      set(coordinator, value as never, name, true);
    } catch {
      // The subclass has a use of its own for the name.
      shadow(view, name, value);
    }
  }
}
