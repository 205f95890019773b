// A list of TanStack Virtual's in `#list`, whose rows are all taller than it expects.
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';

const heightOf = (index) => 60 + 20 * (index % 4);

const [list, content] = ['list', 'content'].map((id) => document.getElementById(id));
const rows = new Map();

const virtualizer = new Virtualizer({
  count: 2000,
  estimateSize: () => 50,
  // More than a flick travels. After a long frame, a row that is first measured in sight would get no correction.
  overscan: 40,
  getScrollElement: () => list,
  observeElementRect,
  observeElementOffset,
  scrollToFn: elementScroll,
  onChange: () => queueMicrotask(draw),
});

function draw() {
  const items = virtualizer.getVirtualItems();
  content.style.height = `${virtualizer.getTotalSize()}px`;
  for (const [index, row] of rows) {
    if (items.some((item) => item.index === index)) continue;
    row.remove();
    rows.delete(index);
  }
  for (const { index, start } of items) {
    const isNew = !rows.has(index);
    if (isNew) rows.set(index, content.appendChild(document.createElement('div')));
    const row = rows.get(index);
    row.dataset.index = index;
    row.style.cssText = `position:absolute;width:100%;height:${heightOf(index)}px;translate:0 ${start}px`;
    if (isNew) virtualizer.measureElement(row);
  }
}

// oxlint-disable-next-line no-underscore-dangle -- Each framework's adapter calls these.
virtualizer._didMount();
virtualizer._willUpdate();
draw();

/** How far down the list is, by the real heights of all its rows. */
globalThis.trueOffset = () => {
  const [index, row] = [...rows].find(([, each]) => each.getBoundingClientRect().y > 200);
  const above = Array.from({ length: index }, (_, each) => heightOf(each)).reduce((sum, height) => sum + height);
  return above - row.getBoundingClientRect().y;
};
