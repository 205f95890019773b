import type { Point } from 'touchchain';

/** Clear of the ids of real pointers, and of the synthesizer's. */
const FIRST_POINTER_ID = 500;

/** Two fingers made of pointer events: one at the cursor, and its mirror image about a centre. */
export class FingerPair {
  #cursor: Point;
  #centre: Point;
  /** What each finger landed on. Empty while they hover. */
  #targets: Element[] = [];

  constructor(cursor: Point, centre: Point) {
    this.#cursor = cursor;
    this.#centre = centre;
  }

  get isDown(): boolean {
    return this.#targets.length > 0;
  }

  get points(): Point[] {
    const [cursor, centre] = [this.#cursor, this.#centre];
    return [cursor, { x: 2 * centre.x - cursor.x, y: 2 * centre.y - cursor.y }];
  }

  land(): void {
    this.#targets = this.points.map(({ x, y }) => document.elementFromPoint(x, y) ?? document.body);
    this.#send('pointerdown');
  }

  /** With `isTogether`, the centre moves too, so that the fingers keep their distance. */
  moveTo(cursor: Point, isTogether: boolean): void {
    const [last, centre] = [this.#cursor, this.#centre];
    if (isTogether) this.#centre = { x: centre.x + cursor.x - last.x, y: centre.y + cursor.y - last.y };
    this.#cursor = cursor;
    this.#send('pointermove');
  }

  lift(type: 'pointerup' | 'pointercancel'): void {
    this.#send(type);
    this.#targets = [];
  }

  /** Both events go out in one task, so the library delivers them as one. */
  #send(type: string): void {
    this.points.forEach(({ x, y }, index) => {
      const target = this.#targets[index];
      (target?.isConnected === false ? document.body : target)?.dispatchEvent(
        new PointerEvent(type, {
          bubbles: true,
          composed: true,
          pointerId: FIRST_POINTER_ID + index,
          pointerType: 'touch',
          isPrimary: index === 0,
          buttons: type === 'pointerdown' || type === 'pointermove' ? 1 : 0,
          clientX: x,
          clientY: y,
        }),
      );
    });
  }
}
