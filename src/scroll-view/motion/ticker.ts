import { realClock, realTimeClocks, virtualClocks, type Clock } from '../../core/clock.js';
import { drawsFrames } from '../../dom/frames.js';
import { together, windowOf, type CleanUp } from '../../dom/listen.js';
import { hearScroll } from './hear-scroll.js';
import { progressAt } from './physics.js';

/** Milliseconds in a frame of virtual time. */
const VIRTUAL_FRAME = 16;

/** Milliseconds by which the page's two clocks may differ, unless a test has replaced one. */
const CLOCK_DRIFT = 250;

export const prefersReducedMotion = (scroller: Element): boolean =>
  !!windowOf(scroller).matchMedia?.('(prefers-reduced-motion: reduce)').matches;

export type Step = (elapsed: number) => void;

/** Calls `step` once before each frame is painted, with the milliseconds that have passed. Returns the undo. */
export function runFrames(clock: Clock, scroller: Element, step: Step): CleanUp {
  const isReal = drawsFrames(clock, windowOf(scroller)) || realTimeClocks.has(clock);
  return isReal ? runRealFrames(scroller, step) : runVirtualFrames(clock, step);
}

/**
 * The same, for motion that no touch has set off. A test may let time pass on a synthesizer's clock or on the real one,
 * so it goes by whichever is further on.
 */
export function runFramesOnAnyClock(scroller: Element, step: Step): CleanUp {
  let furthest = 0;
  const runOn = (clock: Clock): CleanUp => {
    let total = 0;
    return runFrames(clock, scroller, (elapsed) => {
      total += elapsed;
      const gain = total - furthest;
      furthest = Math.max(furthest, total);
      if (gain > 0) step(gain);
    });
  };
  const virtual = virtualClocks.get(scroller.ownerDocument);
  return together(runOn(realClock), virtual && runOn(virtual));
}

/** Calls `show` in each frame with the share of an animation that is done. */
export function runAnimation(scroller: Element, show: (share: number) => void): CleanUp {
  let total = 0;
  return runFramesOnAnyClock(scroller, (elapsed) => show(progressAt((total += elapsed))));
}

function runVirtualFrames(clock: Clock, step: Step): CleanUp {
  const onFrame = (): void => {
    cancel = clock(onFrame, VIRTUAL_FRAME);
    step(VIRTUAL_FRAME);
  };
  let cancel = clock(onFrame, VIRTUAL_FRAME);
  return () => cancel();
}

/**
 * A frame sends its scroll events before its animation callbacks. Virtual lists take the offset from the event, and
 * correct it later in the frame, which would undo a step made in between. So where the frame has a scroll event, the
 * step comes just before the page hears that, as the browser's own steps do.
 */
function runRealFrames(scroller: Element, step: Step): CleanUp {
  const page = windowOf(scroller);
  let last = page.performance.now();
  let hasStepped = false;

  const isOnPageClock = (time: number): boolean => Math.abs(time - page.performance.now()) < CLOCK_DRIFT;
  const stepTo = (now: number): void => {
    // A frame's time is that of its start, which may be before the lift that came in it.
    const elapsed = Math.max(0, now - last);
    last += elapsed;
    step(elapsed);
  };
  const onFrame = (now: number): void => {
    handle = page.requestAnimationFrame(onFrame);
    if (!hasStepped) stepTo(isOnPageClock(now) ? now : page.performance.now());
    hasStepped = false;
  };
  const onScroll = (): void => {
    const now = Number(page.document.timeline?.currentTime);
    if (hasStepped || !isOnPageClock(now)) return;
    hasStepped = true;
    // WebKit's timeline may still show the last frame's time.
    stepTo(now > last ? now : page.performance.now());
  };

  let handle = page.requestAnimationFrame(onFrame);
  return together(hearScroll(scroller, 'scroll', onScroll), () => page.cancelAnimationFrame(handle));
}
