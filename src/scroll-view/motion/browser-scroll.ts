import type { Clock } from '../../core/clock.js';
import { COASTING_GAP, LONGEST_COAST } from '../../core/thresholds.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { Coast, coastOf } from '../../dom/scrolling/coasting.js';
import { scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { AXES } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import { restyle } from '../layout/restyling.js';
import { afterScrollEvents, hearScroll } from './hear-scroll.js';
import { jumpTo } from './jump.js';
import { snapAim, type SnappingScroller } from './snapping.js';

type Host = Pick<Coordinator, 'element' | 'reporter' | 'lastOffset' | 'settleOnPage'>;

/** Scroll events in a row that tell a flick from a jump by script. */
const SHORTEST_RUN = 3;

/** One that no finger was seen to start. It may be a script's, so it costs nobody a tap. */
class UnseenCoast extends Coast {
  override absorbsTouch(): boolean {
    return false;
  }
}

const enum Phase {
  Resting,
  /** The browser is coasting or snapping. */
  Coasting,
  /**
   * It stopped at speed with no touch reported. Safari and Firefox hide a finger that stops a scroller. Scroll events
   * that come back then mean that this finger has flicked.
   */
  Caught,
}

type State =
  | { readonly name: Phase.Resting | Phase.Coasting }
  | { readonly name: Phase.Caught; readonly clock: Clock; readonly run: number; readonly stopTimer: CleanUp };

/** Follows the motion that the browser gives a scroll view's content after a lift. */
export class BrowserScroll {
  readonly #host: Host;
  readonly #scroller: Element;
  #state: State = { name: Phase.Resting };
  /** Whether a finger has ever scrolled it natively. From then on, any scroll may be a coast that nobody saw start. */
  #wasFlung = false;
  /** Present while scrolls keep coming that the view has not made. */
  #stopAwaitingRest: CleanUp | undefined;
  /** Present for the few frames that it takes to halt a fling. */
  #endHalt: CleanUp | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#scroller = host.element;
  }

  get isCoasting(): boolean {
    return this.#state.name === Phase.Coasting;
  }

  /** Whether there is anything for `release` to end. */
  get isActive(): boolean {
    return this.#state.name !== Phase.Resting || !!this.#endHalt;
  }

  didLift(clock: Clock, touched: Element | undefined): void {
    const scroller = this.#scroller;
    this.#wasFlung = true;
    const coast = coastOf(scroller) ?? (this.#willSnap(touched) ? new Coast(scroller, clock, 'browser', 0) : undefined);
    if (coast) this.#follow(coast, clock);
  }

  /** Something else than the view has scrolled it. */
  didScroll(): void {
    this.#stopAwaitingRest?.();
    if (this.#wasFlung && hasLayout(this.#scroller)) {
      const didRest = (): void => (this.#stopAwaitingRest = undefined);
      this.#stopAwaitingRest = afterScrollEvents(this.#scroller, COASTING_GAP, didRest);
    }
    if (this.#state.name !== Phase.Caught) return;
    const { clock, run } = this.#state;
    if (run + 1 < SHORTEST_RUN) this.#awaitFlick(clock, run + 1, COASTING_GAP);
    else this.#follow(new UnseenCoast(this.#scroller, clock, 'browser', 0), clock);
  }

  /** Stops following. The browser's own motion is not affected. */
  stop(): void {
    coastOf(this.#scroller)?.stop();
    this.#enter({ name: Phase.Resting });
  }

  /** Stops the browser's own motion too. No call stops a fling, but a scroller that cannot scroll loses its speed. */
  halt(): void {
    const scroller = this.#scroller;
    if ((this.isCoasting || this.#stopAwaitingRest) && hasLayout(scroller)) {
      this.release();
      this.#endHalt = together(
        afterScrollEvents(scroller, 0, () => this.release()),
        // Undoing the shorthand would also remove an inline `overflow-y` of the page's.
        ...AXES.map((axis) => restyle(scroller, `overflow-${axis}`, 'hidden')),
        // The compositor goes on until it hears of the style, and Chromium then adds that distance to any new offset.
        hearScroll(scroller, 'scroll', () => jumpTo(scroller, this.#host.lastOffset)),
      );
    }
    this.stop();
  }

  /** Stops following, and lets a scroller that is being halted scroll again. */
  release(): void {
    this.#endHalt?.();
    this.#stopAwaitingRest?.();
    this.#endHalt = this.#stopAwaitingRest = undefined;
    this.stop();
  }

  #follow(coast: Coast, clock: Clock): void {
    this.#enter({ name: Phase.Coasting });
    coast.didStop = (hasStalled) => {
      if (hasStalled) this.#awaitFlick(clock, 0, LONGEST_COAST);
      else this.#enter({ name: Phase.Resting });
      this.#host.reporter.change(() => this.#host.settleOnPage());
    };
  }

  #awaitFlick(clock: Clock, run: number, patience: number): void {
    this.#enter({
      name: Phase.Caught,
      clock,
      run,
      stopTimer: clock(() => this.#enter({ name: Phase.Resting }), patience),
    });
  }

  #enter(state: State): void {
    if (this.#state.name === Phase.Caught) this.#state.stopTimer();
    this.#state = state;
  }

  #willSnap(landmark: Element | undefined): boolean {
    const scroller = this.#scroller;
    if (!hasLayout(scroller)) return false;
    const snapping: SnappingScroller = { scroller, snapType: styleOf(scroller).scrollSnapType, landmark };
    return AXES.some((axis) => {
      const offset = scrollOffsetOf(scroller)[axis];
      const goal = snapAim(snapping, axis, { from: offset, landing: offset, velocity: 0 })?.();
      return goal !== undefined && Math.abs(goal - offset) >= 1;
    });
  }
}
