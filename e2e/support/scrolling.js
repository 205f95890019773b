// Markup and moves for scenes with scroll views. `in-page.js` has the helpers that run in the page.

/** Rows of 100 px, with the ids r0, r1 and so on. `styleOf` gives each more CSS. */
export const rows = (count, styleOf = () => '') =>
  Array.from(
    { length: count },
    (_, index) => `<div id="r${index}" style="flex:none;height:100px;${styleOf(index)}">Row ${index}</div>`,
  ).join('');

/** A scroller of 400 by 600. */
export const port = (content, style = '') =>
  `<div id="list" style="position:relative;width:400px;height:600px;overflow:auto;scrollbar-width:none;${style}">${content}</div>`;

/** One whose rows are pages side by side. */
export const pager = (count, { style = '', page = '' } = {}) =>
  port(
    rows(count, () => `width:100%;height:100%;${page}`),
    `display:flex;${style}`,
  );

export const snappingPager = (count, page = '') =>
  pager(count, { style: 'scroll-snap-type:x mandatory', page: `scroll-snap-align:start;${page}` });

export const MIDDLE = { x: 200, y: 300 };

/** A drag that ends at rest. */
export const slowly = (x, y) => ({ by: { x, y }, duration: 150, holdAfter: 150 });

/** Resolves with the offset of the page's `scrollView`, once that is at rest. */
export const atRest = (page) => page.evaluate('atRest()');
