import type { Point } from 'touchchain';
import { makeDisc, placeDisc } from './discs.js';
import { FingerPair } from './finger-pair.js';

/**
 * While Alt is held over an element with `data-surface`, turns the mouse into two fingers that are
 * mirrored about that element's centre, as the iOS Simulator does. Shift moves them together.
 */
export function enableSecondFinger(): void {
  const previews = [makeDisc('finger hovering'), makeDisc('finger hovering')];
  let cursor: Point | undefined;
  let surface: Element | null | undefined;
  let pair: FingerPair | undefined;
  /** Whether the latest press was made into fingers, in which case its click must not reach the page. */
  let ownsPress = false;

  const draw = (): void =>
    previews.forEach((disc, index) => {
      const point = pair && !pair.isDown && pair.points[index];
      disc.hidden = !point;
      if (point) placeDisc(disc, point);
    });

  const follow = ({ altKey, shiftKey }: KeyboardEvent | PointerEvent): void => {
    if (cursor && !pair?.isDown) {
      const under = altKey ? document.elementFromPoint(cursor.x, cursor.y)?.closest('[data-surface]') : null;
      if (under !== surface) pair = under ? new FingerPair(cursor, centreOf(under)) : undefined;
      surface = under;
    }
    if (cursor) pair?.moveTo(cursor, shiftKey);
    draw();
  };

  const forget = (): void => {
    if (pair?.isDown) pair.lift('pointercancel');
    pair = surface = undefined;
    draw();
  };

  const onPointer = (event: PointerEvent): void => {
    if (event.type === 'pointerdown' && event.isTrusted) ownsPress = false;
    if (event.pointerType !== 'mouse' || !event.isTrusted) return;
    cursor = { x: event.clientX, y: event.clientY };
    follow(event);
    if (event.type === 'pointerdown' && event.button === 0 && pair) {
      ownsPress = true;
      pair.land();
    }
    if (!pair?.isDown) return;
    swallow(event);
    if (!(event.buttons & 1)) pair.lift('pointerup');
    follow(event);
  };

  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) addEventListener(type, onPointer, true);
  for (const type of ['keydown', 'keyup'] as const) addEventListener(type, follow, true);
  for (const type of ['mousedown', 'click', 'dblclick'] as const) {
    addEventListener(type, (event) => ownsPress && event.detail > 0 && event.isTrusted && swallow(event), true);
  }
  addEventListener('blur', forget);
  addEventListener('scroll', () => pair?.isDown || forget());
  draw();
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function centreOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
