import { checkAmount, checkNames } from '../core/checks.js';
import type { GestureAction, GestureRecognizer } from '../core/gesture-recognizer.js';
import { applyOptions } from '../core/options.js';
import type { Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { EDGE_WIDTH } from '../core/thresholds.js';
import type { Touch } from '../core/touch.js';
import { directionOf, type Direction } from './direction.js';
import { PanGestureRecognizer, type PanGestureRecognizerOptions } from './pan.js';

/** `'leading'` is the left edge, or the right one where the view's text runs from right to left. */
export type Edge = 'left' | 'right' | 'top' | 'bottom' | 'leading' | 'trailing';

type Side = Exclude<Edge, 'leading' | 'trailing'>;

export interface ScreenEdgePanGestureRecognizerOptions<
  Recognizer = GestureRecognizer,
> extends PanGestureRecognizerOptions<Recognizer> {
  /**
   * The edges of the window at which the pan may start.
   * @default 'leading'
   */
  edges?: Edge | readonly Edge[] | undefined;
  /**
   * Pixels from the edge in which it may start.
   * @default 24
   */
  edgeWidth?: number | undefined;
}

const INWARD = { left: 'right', right: 'left', top: 'down', bottom: 'up' } as const;

/** A pan that starts at an edge of the window and moves away from it. It ignores any finger that lands later. */
export class ScreenEdgePanGestureRecognizer extends PanGestureRecognizer {
  #edges: Edge | readonly Edge[] = 'leading';
  #edgeWidth = EDGE_WIDTH;
  /** The directions that lead away from the edges at which the touch landed. */
  #inward: Direction[] = [];

  constructor(
    action?: GestureAction<ScreenEdgePanGestureRecognizer> | null,
    options?: ScreenEdgePanGestureRecognizerOptions<ScreenEdgePanGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, ScreenEdgePanGestureRecognizer);
  }

  get edges(): Edge | readonly Edge[] {
    return this.#edges;
  }

  set edges(edges: Edge | readonly Edge[]) {
    checkNames('edges', edges, ['left', 'right', 'top', 'bottom', 'leading', 'trailing']);
    this.#edges = edges;
  }

  get edgeWidth(): number {
    return this.#edgeWidth;
  }

  set edgeWidth(value: number) {
    this.#edgeWidth = checkAmount('edgeWidth', value);
  }

  override touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    if (this.numberOfTouches > this.minimumNumberOfTouches) return touches.forEach((touch) => this.ignore(touch));
    if (this.numberOfTouches === touches.length) {
      this.#inward = this.#sidesNear(this.location()).map((side) => INWARD[side]);
    }
    if (this.#inward.length) super.touchesBegan(touches, event);
    else this.fail('not-at-edge');
  }

  protected override acceptsDirection(movement: Point): boolean {
    return this.#inward.includes(directionOf(movement)) && super.acceptsDirection(movement);
  }

  #sidesNear({ x, y }: Point): Side[] {
    const bounds = this.view?.window?.bounds;
    if (!bounds) return [];
    const gaps = {
      left: x - bounds.x,
      right: bounds.x + bounds.width - x,
      top: y - bounds.y,
      bottom: bounds.y + bounds.height - y,
    };
    const [leading, trailing]: [Side, Side] =
      this.view.layoutDirection === 'rtl' ? ['right', 'left'] : ['left', 'right'];
    const sides = { leading, trailing, left: 'left', right: 'right', top: 'top', bottom: 'bottom' } as const;
    return [this.edges]
      .flat()
      .map((edge) => sides[edge])
      .filter((side) => gaps[side] <= this.edgeWidth);
  }
}
