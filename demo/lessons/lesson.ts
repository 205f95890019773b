import type { TouchWindow, View } from 'touchchain';
import type { InspectOptions } from 'touchchain/inspector';
import type { Step } from '../page/player.js';

/** The positions of a lesson's switches. It is one object, which changes as they do. */
export type Switches<Name extends string> = Readonly<Record<Name, boolean>>;

/** Where a lesson takes place: a window of its own. */
export interface Stage {
  readonly win: TouchWindow;
  /** The view of the element with this id. */
  readonly view: (id: string) => View;
  /** Says what came of a touch, in the line under the stage. */
  readonly report: (outcome: string) => void;
  /** Has `reset` run before Play, whose script expects the stage as it was at first. */
  readonly beforePlay: (reset: () => void) => void;
}

export interface Lesson<Name extends string = string> {
  readonly id: string;
  readonly title: string;
  /** Its name in the contents bar. */
  readonly shortTitle: string;
  /** Backticks mark code, here and in the switches' labels. */
  readonly summary: string;
  /** What the line under the stage says before any touch. */
  readonly prompt: string;
  readonly markup: string;
  readonly switches: Readonly<Record<Name, readonly [label: string, isOn: boolean]>>;
  readonly inspector: Omit<InspectOptions, 'container'>;
  readonly steps: readonly Step[];
  /** The lines that do what the switches say. */
  code(on: Switches<Name>): string;
  /** Sets the stage. A function that it returns runs at once, and after each change of a switch. */
  mount(stage: Stage, on: Switches<Name>): (() => void) | void;
}
