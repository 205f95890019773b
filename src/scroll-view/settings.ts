import { check, checkAmount, checkFinite, checkNames, checkPoint } from '../core/checks.js';
import type { Point, Rect, Sides } from '../core/point.js';
import type { ScrollViewDelegate } from './delegate.js';

/** A length for each of the four sides, in CSS pixels. */
export type Insets = { readonly [Side in keyof Sides]-?: number };

/** Who moves a scroll view's content under a finger. */
export type Scrolling = 'native' | 'driven';

export type KeyboardDismissMode = 'none' | 'onDrag';

/** The options of a scroll view that take effect only through its own members of these names. */
export interface ScrollViewSettings {
  /**
   * Whether the content rests on multiples of the view's own length. The view then drives.
   * @default false
   */
  isPagingEnabled: boolean;
  /**
   * Whether driven content can be pulled up and down even if it fits.
   * @default false
   */
  alwaysBounceVertical: boolean;
  /**
   * The same, sideways.
   * @default false
   */
  alwaysBounceHorizontal: boolean;
  /**
   * Whether a driven drag that starts along an axis stays on it.
   * @default false
   */
  isDirectionalLockEnabled: boolean;
  /**
   * `'onDrag'` makes the first responder resign when a drag begins.
   * @default 'none'
   */
  keyboardDismissMode: KeyboardDismissMode;
  /** @default 1 */
  minimumZoomScale: number;
  /**
   * The view zooms if this is above the minimum, and the delegate has a `viewForZooming`.
   * @default 1
   */
  maximumZoomScale: number;
  /**
   * Whether a pinch can pass a limit, against resistance.
   * @default true
   */
  bouncesZoom: boolean;
}

/** All that is only stored. */
export interface Settings extends ScrollViewSettings {
  scrolling: Scrolling;
  delegate: ScrollViewDelegate | null;
  bounces: boolean;
  /** Missing until the app sets one, since the default depends on whether the content snaps. */
  decelerationRate?: number;
  delaysContentTouches: boolean;
  canCancelContentTouches: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  scrolling: 'native',
  keyboardDismissMode: 'none',
  bounces: true,
  delaysContentTouches: true,
  canCancelContentTouches: true,
  alwaysBounceVertical: false,
  alwaysBounceHorizontal: false,
  isDirectionalLockEnabled: false,
  bouncesZoom: true,
  isPagingEnabled: false,
  minimumZoomScale: 1,
  maximumZoomScale: 1,
  delegate: null,
};

export function checkScale(name: string, scale: number): number {
  check(Number.isFinite(scale) && scale > 0, name, 'a finite number above 0', scale);
  return scale;
}

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

/** That of both sides of each axis. */
export const totalOf = ({ top, right, bottom, left }: Insets): Point => ({ x: left + right, y: top + bottom });

export const hasInsets = (insets: Insets): boolean => Object.values(insets).some((length) => length > 0);

export function checkInsets(sides: Sides): Insets {
  check(typeof sides === 'object' && sides, 'contentInset', 'an object such as { top: 56 }', sides);
  const insets = { ...NO_INSETS };
  for (const [side, length = 0] of Object.entries(sides) as [keyof Sides, number?][]) {
    checkNames('a side of contentInset', side, Object.keys(NO_INSETS));
    insets[side] = checkLength(`${side} of contentInset`, length);
  }
  return insets;
}

export function checkRect(name: string, rect: Rect): Rect {
  const corner = checkPoint(name, rect);
  return {
    ...corner,
    width: checkLength(`width of ${name}`, rect.width),
    height: checkLength(`height of ${name}`, rect.height),
  };
}

const checkLength = (name: string, length: number): number => checkAmount(name, checkFinite(name, length));
