import { GestureRecognizer, type GestureAction, type GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import type { TouchWindow, View } from '../core/host.js';
import { modifierFlagsOf } from '../core/modifier-flags.js';
import { applyOptions } from '../core/options.js';
import { ORIGIN, type Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { pointIn, type Touch, type TouchType } from '../core/touch.js';
import { lineageOf } from '../core/view.js';
import { deviceOf } from '../dom/device.js';
import { pick } from '../dom/hit-testing/pick.js';
import { listen, windowOf } from '../dom/listen.js';
import { targetOf } from '../dom/tree/flat-tree.js';
import { applications, windowAround } from '../dom/tree/registry.js';

const watched = new WeakSet<TouchWindow>();

/** Begins when a mouse or a pen with no button down comes over the view, and ends when it leaves or presses. */
export class HoverGestureRecognizer extends GestureRecognizer {
  #point = ORIGIN;

  constructor(
    action?: GestureAction<HoverGestureRecognizer> | null,
    options?: GestureRecognizerOptions<HoverGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, HoverGestureRecognizer);
  }

  override location(view?: View | null): Point {
    return pointIn(view, this.#point);
  }

  override get needsDrags(): boolean {
    return false;
  }

  override touchesBegan(touches: readonly Touch[], _event: ResponderEvent): void {
    if (this.state === 'possible') this.fail('not-a-hover');
    else this.state = 'ended';
    for (const touch of touches) this.ignore(touch);
  }

  override connectInput(view: View): () => void {
    for (const window of applications.get(view.element.ownerDocument)?.windows ?? []) {
      if (!watched.has(window)) watch(window);
    }
    return () => {};
  }

  /** @internal */
  hover(event: PointerEvent, isOver: boolean): void {
    this.#point = { x: event.clientX, y: event.clientY };
    this.inputModifierFlags = modifierFlagsOf(event);
    if (isOver) this.state = this.state === 'possible' ? 'began' : 'changed';
    else if (this.state !== 'possible') this.state = 'ended';
  }
}

/** One listener and one hit test serve all of a window's hover recognizers, so hover obeys slop and pass-through. */
function watch(window: TouchWindow): void {
  let hovered: WeakRef<HoverGestureRecognizer>[] = [];

  const recognizersUnder = (event: PointerEvent, point: Point): HoverGestureRecognizer[] => {
    const type = event.pointerType as TouchType;
    const target = targetOf(event);
    if (event.type !== 'pointermove' || event.buttons || !target || !window.pointerTypes.includes(type)) return [];
    const hint =
      windowAround(target) === window
        ? { target, source: deviceOf(event) ? ('browser' as const) : ('script' as const) }
        : undefined;
    return lineageOf(pick(window, point, null, hint)?.view ?? null)
      .flatMap((view) => view.gestureRecognizers)
      .filter((recognizer) => recognizer instanceof HoverGestureRecognizer)
      .filter((recognizer) => recognizer.allowedTouchTypes.includes(type));
  };

  const onPointer = (event: PointerEvent): void => {
    // Going from one element to another is not leaving: the move that follows says where to.
    if (event.pointerType === 'touch' || (event.type === 'pointerout' && staysInPage(event))) return;
    const point = { x: event.clientX, y: event.clientY };
    const current = recognizersUnder(event, point);
    for (const old of hovered.flatMap((reference) => reference.deref() ?? [])) {
      if (!current.includes(old)) old.hover(event, false);
    }
    hovered = current.map((recognizer) => new WeakRef(recognizer));
    for (const recognizer of current) recognizer.hover(event, true);
  };

  watched.add(window);
  const page = windowOf(window.element);
  window.onDetach(listen(page, 'pointermove pointerout', onPointer));
}

const staysInPage = ({ relatedTarget }: PointerEvent): boolean =>
  !!relatedTarget && (relatedTarget as Element).localName !== 'iframe';
