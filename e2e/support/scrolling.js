// Markup for scenes with scroll views. `in-page.js` has the helpers that run in the page.

/** Rows of 100 px, with the ids r0, r1 and so on. `styleOf` gives each more CSS. */
export const rows = (count, styleOf = () => '') =>
  Array.from(
    { length: count },
    (_, index) => `<div id="r${index}" style="flex:none;height:100px;${styleOf(index)}">Row ${index}</div>`,
  ).join('');

/** Thirty rows, each placed by itself. */
export const positioned = rows(30, (index) => `position:absolute;top:${index * 100}px;width:100%`);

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

/** Resolves with the offset of the page's `scrollView`, once that is at rest. */
export const atRest = (page) => page.evaluate('atRest()');
