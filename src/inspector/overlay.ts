import type { TouchWindow, View } from '../core/host.js';
import { listen, together, windowOf, type CleanUp } from '../dom/listen.js';
import { makeSvg } from './elements.js';
import { renderOutlines } from './outlines.js';

/** The outlines of a window's views, over the page. */
export class Overlay {
  readonly element: SVGElement = makeSvg('svg', { 'aria-hidden': 'true' });
  readonly window: TouchWindow;
  readonly dispose: CleanUp;
  readonly #renderSoon: () => void;

  /** `renderSoon` is called whenever the views may have moved. */
  constructor(window: TouchWindow, renderSoon: () => void) {
    this.window = window;
    this.#renderSoon = renderSoon;
    const page = windowOf(window.element);
    const observer = new page.MutationObserver(renderSoon);
    observer.observe(window.element, { subtree: true, childList: true, attributes: true });
    this.dispose = together(
      listen(page, 'scroll resize transitionrun animationstart input change', renderSoon, { passive: true }),
      () => observer.disconnect(),
      () => this.element.remove(),
    );
  }

  render(hit: View | undefined): void {
    const { x, y, width, height } = this.window.bounds;
    const [right, bottom] = [x + width, y + height];
    this.element.style.clipPath = `polygon(${x}px ${y}px, ${right}px ${y}px, ${right}px ${bottom}px, ${x}px ${bottom}px)`;
    this.element.replaceChildren(...renderOutlines(this.window, hit));
    // An animation moves views without any event.
    const animations = this.window.element.getAnimations?.({ subtree: true }) ?? [];
    if (animations.some(({ playState }) => playState === 'running')) this.#renderSoon();
  }
}
