import { realClock, type Clock } from '../core/clock.js';
import type { CleanUp } from './listen.js';

/** Whether a clock's time is that in which a page draws. A virtual clock's is not, and jsdom may draw nothing. */
export const drawsFrames = (clock: Clock, page: Window): boolean =>
  clock === realClock && typeof page.requestAnimationFrame === 'function';

/** Frames that a browser may take to tell the page of something that its compositor has done. */
const LAG = 3;

/**
 * Runs `callback` once `delay` has passed and the page has caught up. A busy page runs its timers before it hears
 * of the scrolling that went on meanwhile, so time alone cannot show that there was none. Returns the undo.
 */
export function afterCatchingUp(clock: Clock, page: Window, delay: number, callback: () => void): CleanUp {
  let framesLeft = drawsFrames(clock, page) ? LAG : 0;
  const wait = (): void => {
    if (framesLeft-- === 0) return callback();
    const handle = page.requestAnimationFrame(wait);
    cancel = () => page.cancelAnimationFrame(handle);
  };
  let cancel = clock(wait, delay);
  return () => cancel();
}
