import { GestureRecognizer, type Point, type Touch } from 'touchchain';

const targetAt = ({ x, y }: Point): Element | null | undefined =>
  document.elementFromPoint(x, y)?.closest('button, [data-view]');

/**
 * Recognizes the second tap of a double tap whose first has taken its target away, by opening a sheet or deleting a
 * row. It needs no action: by winning, it keeps that tap from whatever has appeared in the target's place.
 */
export class StrayTapGestureRecognizer extends GestureRecognizer {
  #firstTap?: { point: Point; target: Element | null | undefined };

  override touchesBegan([touch]: readonly Touch[]): void {
    if (touch!.tapCount === 1) {
      const point = touch!.location();
      this.#firstTap = { point, target: targetAt(point) };
    }
    const first = this.#firstTap;
    if (first && targetAt(first.point) !== first.target) this.state = 'ended';
    else this.fail('no tap has just changed the screen');
  }
}
