import { make, makeButton } from './elements.js';

/**
 * - `folded`: one button.
 * - `compact`: a third of the screen at most, with what does not fit cut off. Touches pass through it.
 * - `expanded`: as large as it needs to be. It scrolls, and so takes touches.
 */
type Size = 'folded' | 'compact' | 'expanded';

/** A panel that floats over the page. Its toolbar has `tools`, and the buttons that change its size. */
export function makeFloatingPanel(sections: HTMLElement, tools?: HTMLElement): HTMLElement {
  let size: Size = 'compact';
  const expand = makeButton('', () => resize(size === 'expanded' ? 'compact' : 'expanded'));
  const fold = makeButton('', () => resize(size === 'folded' ? 'compact' : 'folded'));
  const panel = make('section', '', make('div', 'toolbar', tools, expand, fold), sections);
  panel.setAttribute('aria-label', 'touchchain inspector');

  function resize(newSize: Size): void {
    size = newSize;
    panel.className = `panel floating ${size}`;
    expand.textContent = size === 'expanded' ? 'Less' : 'More';
    fold.textContent = size === 'folded' ? 'Inspector' : 'Fold';
    fold.setAttribute('aria-expanded', String(size !== 'folded'));
    for (const part of [sections, expand, tools]) if (part) part.hidden = size === 'folded';
    // So that keys can scroll it.
    if (size === 'expanded') sections.tabIndex = 0;
    else sections.removeAttribute('tabindex');
    sections.scrollTop = 0;
  }

  resize(size);
  return panel;
}
