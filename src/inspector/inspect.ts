import { check, checkNames } from '../core/checks.js';
import { tracers } from '../core/trace.js';
import { listen, together, windowOf } from '../dom/listen.js';
import type { TouchWindow } from '../dom/touch-window.js';
import { isElement } from '../dom/tree/flat-tree.js';
import { checkWindow } from '../testing/diagnosis/check-window.js';
import { make, makeSvg } from './elements.js';
import { Journal } from './journal.js';
import { renderOutlines } from './outlines.js';
import { renderPanel, SECTION_NAMES, type Section } from './panel.js';
import { STYLES } from './styles.js';

export interface InspectOptions {
  /** An element to lay the panel out in, in its colour scheme. Without one, the panel floats over the page. */
  container?: Element | undefined;
  /**
   * The parts of the panel, in order.
   * @default ['hitPath', 'chain', 'timeline']
   */
  sections?: readonly Section[] | undefined;
  /**
   * Whether views and their slop are outlined.
   * @default true
   */
  outlines?: boolean | undefined;
}

export interface Inspector {
  /** The element that holds the overlay, in its open shadow root. */
  readonly element: HTMLElement;
  /** Takes the overlay away, as `detach()` on the window also does. */
  remove(): void;
}

/** Shows a window's views, and the path that each touch takes through them. It only watches. */
export function inspect(
  win: TouchWindow,
  { container, sections = ['hitPath', 'chain', 'timeline'], outlines = true }: InspectOptions = {},
): Inspector {
  checkWindow(win, 'inspect');
  check(container === undefined || isElement(container), 'container', 'an Element', container);
  const shown = checkNames('a section', sections, SECTION_NAMES);
  const page = windowOf(win.element);
  const svg = makeSvg('svg', { 'aria-hidden': 'true' });
  const panel = make('div', container ? 'panel' : 'panel floating');
  const element = make('touchchain-inspector', '');
  element.attachShadow({ mode: 'open' }).append(make('style', '', STYLES), svg, panel);
  if (!container) element.setAttribute('aria-hidden', 'true');
  (container ?? page.document.documentElement).append(element);

  let frame: number | undefined;
  const render = (): void => {
    frame = undefined;
    panel.replaceChildren(...renderPanel(journal, shown));
    if (!outlines) return;
    const { x, y, width, height } = win.bounds;
    svg.style.clipPath = `polygon(${x}px ${y}px, ${x + width}px ${y}px, ${x + width}px ${y + height}px, ${x}px ${y + height}px)`;
    svg.replaceChildren(...renderOutlines(win, journal.hit?.view));
    // An animation moves views without any event.
    if (win.element.getAnimations?.({ subtree: true }).some(({ playState }) => playState === 'running')) renderSoon();
  };
  const renderSoon = (): void => {
    frame ??= page.requestAnimationFrame(render);
  };

  const journal = new Journal(win, renderSoon);
  const observer = new page.MutationObserver(renderSoon);
  if (outlines) observer.observe(win.element, { subtree: true, childList: true, attributes: true });
  tracers.add(journal);
  render();

  const remove = together(
    outlines
      ? listen(page, 'scroll resize transitionrun animationstart input change', renderSoon, { passive: true })
      : undefined,
    () => observer.disconnect(),
    () => tracers.delete(journal),
    () => page.cancelAnimationFrame(frame ?? 0),
    () => element.remove(),
  );
  win.onDetach(remove);
  return { element, remove };
}
