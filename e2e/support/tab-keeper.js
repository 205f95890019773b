/**
 * Keeps one tab for all of a worker's tests, since opening one takes longer than most of them. Each test loads a
 * document of its own, which ends the listeners, timers, fling and zoom of the one before.
 */
export class TabKeeper {
  #browser;
  #tab;
  #settings;

  constructor(browser) {
    this.#browser = browser;
  }

  /** A tab that `isSpoiled` has been left with something that outlives a document, and is replaced. */
  async lend(settings) {
    if (this.#tab && !this.#tab.isSpoiled && this.#settings === JSON.stringify(settings)) return this.#tab;
    await this.#tab?.close();
    this.#settings = JSON.stringify(settings);
    this.#tab = await this.#browser.newTab(settings);
    return this.#tab;
  }
}

/** Marks a tab as spoiled once any of some methods is called. */
export function spoilBy(tab, owner, ...names) {
  for (const name of names) {
    const method = owner[name].bind(owner);
    owner[name] = (...parameters) => {
      tab.isSpoiled = true;
      return method(...parameters);
    };
  }
}
