import { guard } from './guard.js';

/** Runs tasks one at a time, first in, first out. A task that finds the queue idle runs at once. */
export class EventQueue {
  #tasks: (() => void)[] = [];

  /** Runs `work` now. The tasks that it adds wait until it is done, so no callback of theirs can interrupt it. */
  hold(work: () => void): void {
    if (this.#tasks.length) work();
    else this.run(work);
  }

  run(task: () => void): void {
    const isBusy = this.#tasks.length > 0;
    this.#tasks.push(task);
    if (isBusy) return;
    // The loop also reaches the tasks that are added as it goes.
    for (const next of this.#tasks) guard(next);
    this.#tasks = [];
  }
}
