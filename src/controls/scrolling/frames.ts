import { realClock, type Clock } from '../../core/clock.js';
import type { CleanUp } from '../../dom/listen.js';

/** Milliseconds in a frame of virtual time. */
const VIRTUAL_FRAME = 16;

/**
 * Calls `step` with the milliseconds that have passed, before each frame is painted, until it returns false.
 * On a virtual clock the frames are that clock's. Returns the undo.
 */
export function runFrames(clock: Clock, page: Window, step: (elapsed: number) => boolean): CleanUp {
  const isReal = clock === realClock && typeof page.requestAnimationFrame === 'function';
  let last = isReal ? page.performance.now() : 0;
  let isStopped = false;
  let cancel: CleanUp;

  const onFrame = (now: number): void => {
    // A frame's time is that of its start, which may be before the lift that came in it.
    const elapsed = Math.max(0, now - last);
    last += elapsed;
    if (step(elapsed) && !isStopped) request();
  };
  const request = (): void => {
    if (isReal) {
      const handle = page.requestAnimationFrame(onFrame);
      cancel = () => page.cancelAnimationFrame(handle);
    } else cancel = clock(() => onFrame(last + VIRTUAL_FRAME), VIRTUAL_FRAME);
  };

  request();
  return () => {
    isStopped = true;
    cancel();
  };
}
