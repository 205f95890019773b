import { find } from '../page/elements.js';
import './links.css';

/** Lights the responders of a stage, marked `data-link`, in the order in which a message reached them. */
export class Links {
  readonly #stage: Element;
  #names: string[] = [];

  constructor(stage: Element) {
    this.#stage = stage;
  }

  clear(): void {
    this.#names = [];
    for (const link of this.#stage.querySelectorAll('[data-lit]')) link.removeAttribute('data-lit');
    // Reading the layout ends the transitions, so that a link that is lit again waits its turn again.
    this.#stage.getBoundingClientRect();
  }

  /** Delivery takes no time, so the style sheet delays each link by its place in the order. */
  light(name: string, how: 'passed' | 'kept'): void {
    const link = find(this.#stage, `[data-link="${name}"]`);
    link.style.setProperty('--order', String(this.#names.length));
    link.dataset.lit = how;
    this.#names.push(name);
  }

  /** The lit links, as prose. */
  get path(): string {
    return this.#names.map((name) => `\`${name}\``).join(' → ');
  }
}
