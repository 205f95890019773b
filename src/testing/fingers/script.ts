import type { Point } from '../../core/point.js';
import type { TouchType } from '../../core/touch.js';

export type Action = 'down' | 'move' | 'up' | 'cancel';

/** One link of a locator. It looks inside the element that the link before it has found. */
export interface Query {
  readonly by: 'testId' | 'role' | 'label' | 'placeholder' | 'altText' | 'text' | 'title' | 'css';
  /** The test id, role, whole text or selector. */
  readonly value: string;
  /** With a role: the whole accessible name. */
  readonly name?: string | undefined;
  /** Keeps the elements that have this text somewhere in them. */
  readonly hasText?: string | undefined;
  /** Keeps the elements that hold another whose whole text this is. */
  readonly holdsText?: string | undefined;
  /** Picks one of several, counting from 0. */
  readonly nth?: number | undefined;
  /** Whether the element is an iframe, in whose document the next link looks. */
  readonly isFrame?: boolean | undefined;
}

/** A place on an element, as a recording notes it. `x` and `y` are in the element's own coordinates. */
export interface Place extends Point {
  readonly locator: readonly Query[];
  /** The element's `clientWidth`. */
  readonly width: number;
  /** The element's `clientHeight`. */
  readonly height: number;
  /** How far the place is from where a verb lands by default. Missing if something else would get that touch. */
  readonly fromMiddle?: Point | undefined;
  /** Whether one part of the element is as good as another, as on a button and unlike on a map. */
  readonly isUniform?: boolean | undefined;
  readonly isDisabled?: boolean | undefined;
}

/** What a recording notes of the page, for `writeTest`. A replay goes by coordinates alone. */
export interface Notes {
  /** At `down`: what the finger landed on. */
  readonly target?: Place | undefined;
  /** At the `down` of a further finger: the middle of all that are down, on the element that holds them all. */
  readonly group?: Place | undefined;
  /** At `up`: the element onto which the finger has carried what it landed on. */
  readonly drop?: readonly Query[] | undefined;
}

/** Where one finger is, in viewport coordinates. */
export interface FingerState extends Point, Notes {
  /** Tells the fingers of one script apart. */
  readonly id: number;
  /**
   * Read when the finger goes down.
   * @default 'touch'
   */
  readonly type?: TouchType | undefined;
  /** Pressure from 0 to 1. */
  readonly force?: number | undefined;
}

/** Something that one or more fingers do at the same moment. */
export interface Step {
  /** Milliseconds from the start of the script. */
  readonly time: number;
  readonly action: Action;
  readonly fingers: readonly FingerState[];
}

/** A gesture as plain data, in order of time. Every verb is one, and every back end plays them. */
export type Script = readonly Step[];
