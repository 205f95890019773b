import { guard } from './guard.js';

/** Runs tasks one at a time, first in, first out. A task that finds the queue idle runs at once. */
export class EventQueue {
  readonly #tasks: (() => void)[] = [];

  get isBusy(): boolean {
    return this.#tasks.length > 0;
  }

  run(task: () => void): void {
    if (this.#tasks.push(task) > 1) return;
    for (let next; (next = this.#tasks[0]); this.#tasks.shift()) guard(next);
  }
}
