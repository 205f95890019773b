import { realClock, type Clock } from '../../core/clock.js';
import { COASTING_GAP, LONGEST_COAST } from '../../core/thresholds.js';
import { afterCatchingUp } from '../../dom/frames.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import { together, windowOf, type CleanUp } from '../../dom/listen.js';
import { Coast, coastOf } from '../../dom/scrolling/coasting.js';
import { scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { AXES } from '../axes.js';
import { overrideStyle } from '../override-style.js';
import { halted, hearScroll, jumpTo } from '../scroller.js';
import { snapAim } from './snapping.js';

/** Scroll events in a row that tell a flick from a jump by script. */
const SHORTEST_RUN = 3;

/** One that no finger was seen to start. It may be a script's, so it costs nobody a tap. */
class UnseenCoast extends Coast {
  override absorbsTouch(): boolean {
    return false;
  }
}

/**
 * - `resting`
 * - `moving`: the browser is coasting or snapping.
 * - `caught`: it stopped at speed with no touch reported. Safari and Firefox hide a finger that stops a scroller.
 *   Scroll events that come back then mean that this finger has flicked.
 */
type State =
  | { readonly name: 'resting' | 'moving' }
  | { readonly name: 'caught'; readonly clock: Clock; readonly run: number; readonly stopTimer: CleanUp };

/** Follows the motion that the browser gives a scroll view's content after a lift. */
export class BrowserScroll {
  readonly #scroller: Element;
  readonly #didStop: () => void;
  #state: State = { name: 'resting' };
  /** Present for the few frames that it takes to halt a fling. */
  #endHalt: CleanUp | undefined;

  constructor(scroller: Element, didStop: () => void) {
    this.#scroller = scroller;
    this.#didStop = didStop;
  }

  get isMoving(): boolean {
    return this.#state.name === 'moving';
  }

  didLift(clock: Clock, touched: Element | undefined): void {
    const scroller = this.#scroller;
    const coast = coastOf(scroller) ?? (this.#willSnap(touched) ? new Coast(scroller, clock, 'browser', 0) : undefined);
    if (coast) this.#follow(coast, clock);
  }

  didScroll(): void {
    if (this.#state.name !== 'caught') return;
    const { clock, run } = this.#state;
    if (run + 1 < SHORTEST_RUN) this.#awaitFlick(clock, run + 1, COASTING_GAP);
    else this.#follow(new UnseenCoast(this.#scroller, clock, 'browser', 0), clock);
  }

  /** Stops following. The browser's own motion is not affected. */
  stop(): void {
    coastOf(this.#scroller)?.stop();
    this.#enter({ name: 'resting' });
  }

  /** Stops the browser's own motion too. */
  halt(): void {
    const scroller = this.#scroller;
    if (this.isMoving && hasLayout(scroller)) {
      const stopWaiting = afterCatchingUp(realClock, windowOf(scroller), 0, () => this.release());
      this.#endHalt = together(stopWaiting, holdStill(scroller));
    }
    this.stop();
  }

  /** Stops following, and lets a scroller that is being halted scroll again. */
  release(): void {
    this.#endHalt?.();
    this.#endHalt = undefined;
    this.stop();
  }

  #follow(coast: Coast, clock: Clock): void {
    this.#enter({ name: 'moving' });
    coast.didStop = (hasStalled) => {
      if (hasStalled) this.#awaitFlick(clock, 0, LONGEST_COAST);
      else this.#enter({ name: 'resting' });
      this.#didStop();
    };
  }

  #awaitFlick(clock: Clock, run: number, patience: number): void {
    this.#enter({ name: 'caught', clock, run, stopTimer: clock(() => this.#enter({ name: 'resting' }), patience) });
  }

  #enter(state: State): void {
    if (this.#state.name === 'caught') this.#state.stopTimer();
    this.#state = state;
  }

  #willSnap(landmark: Element | undefined): boolean {
    const scroller = this.#scroller;
    if (!hasLayout(scroller)) return false;
    const snapping = { scroller, snapType: styleOf(scroller).scrollSnapType, landmark };
    return AXES.some((axis) => {
      const offset = scrollOffsetOf(scroller)[axis];
      const goal = snapAim(snapping, axis, { from: offset, landing: offset, velocity: 0 })?.();
      return goal !== undefined && Math.abs(goal - offset) >= 1;
    });
  }
}

/** No call stops a fling, but a scroller that cannot scroll loses its speed. Returns the undo. */
function holdStill(scroller: Element): CleanUp {
  halted.set(scroller, scrollOffsetOf(scroller));
  return together(
    // Undoing the shorthand would also remove an inline `overflow-y` of the page's.
    ...AXES.map((axis) => overrideStyle(scroller, `overflow-${axis}`, 'hidden')),
    // The compositor goes on until it hears of the style, and Chromium then adds that distance to any new offset.
    hearScroll(scroller, 'scroll', () => jumpTo(scroller, halted.get(scroller)!)),
    () => halted.delete(scroller),
  );
}
