import { LongPressGestureRecognizer, View } from 'touchchain';
import { animate, clamp } from '../page/motion.js';

/** Pixels from either end of the scroller within which a held row scrolls it. */
const SCROLL_ZONE = 40;

/** Lets a row be held and then dragged among its siblings. `drop` is to move it in the DOM. */
export function addHoldToReorder(row: HTMLElement, scroller: View, drop: (index: number) => void): void {
  let rows: HTMLElement[] = [];
  let grabbedAt = 0;
  let liftedAt = 0;
  let destination = 0;
  let frame = 0;

  const fingerInContent = (): number => press.location(scroller).y + scroller.element.scrollTop;

  const arrange = (): void => {
    const [origin, height] = [rows.indexOf(row), row.offsetHeight];
    const offset = clamp(fingerInContent() - grabbedAt, -origin * height, (rows.length - 1 - origin) * height);
    destination = origin + Math.round(offset / height);
    rows.forEach((other, index) => {
      const isPassed = index >= Math.min(origin, destination) && index <= Math.max(origin, destination);
      const makeWay = isPassed ? Math.sign(origin - destination) * height : 0;
      other.style.translate = `0 ${other === row ? offset : makeWay}px`;
    });
  };

  // A finger that rests near an end sends no events, so scrolling goes by frames.
  const scrollNearEnds = (): void => {
    const { y } = press.location(scroller);
    const depth = y - clamp(y, SCROLL_ZONE, scroller.bounds.height - SCROLL_ZONE);
    // A row that is lifted near an end stays put until the finger heads that way.
    if (depth * (y - liftedAt) > 0) {
      scroller.element.scrollTop += clamp(depth / 4, -12, 12);
      arrange();
    }
    frame = requestAnimationFrame(scrollNearEnds);
  };

  const lift = (): void => {
    rows = [...row.parentElement!.children] as HTMLElement[];
    grabbedAt = fingerInContent();
    liftedAt = press.location(scroller).y;
    row.toggleAttribute('data-lifted', true);
    arrange();
    scrollNearEnds();
  };

  const putDown = (): void => {
    cancelAnimationFrame(frame);
    const { top } = row.getBoundingClientRect();
    row.removeAttribute('data-lifted');
    for (const other of rows) other.style.translate = '';
    if (press.state === 'ended') drop(destination);
    animate(row, { translate: [`0 ${top - row.getBoundingClientRect().top}px`, '0 0'] }, 180);
  };

  const press = new LongPressGestureRecognizer(
    ({ state }) => (state === 'began' ? lift() : state === 'changed' ? arrange() : putDown()),
    { name: 'hold to reorder', minimumPressDuration: 400 },
  );
  View.for(row).addGestureRecognizer(press);
}
