// Runs in the page: plays one layout plan of `random-scrolling.spec.js`, and returns what went wrong. A twin of the
// scroller gets the same changes and no scroll view, and shows what the page is like by itself.

const row = (height, style = '') => `<div class="row" style="flex:none;height:${height}px;${style}"></div>`;
const placed = (height, index) => row(height, `position:absolute;width:100%;top:${index * 150}px`);
const page = () => '<div class="row" style="flex:none;width:100%;height:100%"></div>';

/** The scroller's style, what is around its rows, how a row is made, and what the view is for. */
const PAGES = {
  flow: {},
  flex: { style: 'display:flex;flex-direction:column' },
  reversed: { style: 'display:flex;flex-direction:column-reverse' },
  'content box': { style: 'box-sizing:content-box;border:3px solid' },
  'as tall as its rows': { style: 'height:auto;max-height:500px' },
  'wrapper of 100%': { wrapper: 'height:100%' },
  positioned: { make: placed },
  pager: { style: 'display:flex', make: page, pages: true },
  'pager from right to left': { style: 'display:flex;direction:rtl', make: page, pages: true },
  document: { wrapper: '', zooms: true },
  'document from right to left': { style: 'direction:rtl', wrapper: '', zooms: true },
  photo: { style: 'display:grid;grid-template:100%/100%', wrapper: 'width:80%;margin:auto', zooms: true },
};

export const PAGE_NAMES = Object.keys(PAGES);

export async function playLiveLayout({ kind, heights, steps }) {
  const { style = '', wrapper, make = (height) => row(height), pages = false, zooms = false } = PAGES[kind];
  const rows = heights.map(make).join('');
  const content = wrapper === undefined ? rows : `<div style="${wrapper}">${rows}</div>`;
  const box = `position:absolute;top:0;left:0;width:360px;height:500px;overflow:auto;scrollbar-width:none;${style}`;
  document.body.innerHTML = ['twin', 'list'].map((id) => `<div id="${id}" style="${box}">${content}</div>`).join('');
  const [twin, list] = [$('twin'), $('list')];
  const parentIn = (scroller) => (wrapper === undefined ? scroller : scroller.firstChild);
  const view = new ScrollView(list, {
    isPagingEnabled: pages,
    ...(zooms && { minimumZoomScale: 0.25, maximumZoomScale: 4, delegate: { viewForZooming: () => list.firstChild } }),
  });
  const faults = [];
  const draw = () => frame().then(frame);
  const inBoth = (change) => [twin, list].forEach((scroller) => change(parentIn(scroller), scroller));

  const STEPS = {
    inset: ({ sides }) => (view.contentInset = sides),
    zoom: ({ scale }) => (view.zoomScale = scale),
    scroll: ({ share }) => (view.contentOffset = { x: 900 * share, y: 900 * share }),
    add: ({ height }) =>
      inBoth((parent) => parent.insertAdjacentHTML('beforeend', make(height, parent.children.length))),
    remove: () => inBoth((parent) => parent.children.length > 1 && parent.lastChild.remove()),
    grow: ({ height }) => pages || inBoth((parent) => (parent.lastChild.style.height = `${height}px`)),
    resize: ({ width }) => inBoth((_, scroller) => (scroller.style.width = `${width}px`)),
    async hide() {
      const { display } = list.style;
      list.style.display = 'none';
      await draw();
      list.style.display = display;
    },
  };

  function check(when) {
    const expectNear = (actual, expected, what) =>
      Math.abs(actual - expected) <= 1.5 || faults.push(`${what} ${when}: ${actual}, not ${expected}`);
    const { contentInset, contentOffset, zoomScale } = view;
    const boxesIn = (scroller) =>
      [...(zooms ? scroller.children : scroller.querySelectorAll('.row'))].map((each) => each.getBoundingClientRect());

    for (const [Side, side, axis, first, last] of [
      ['Width', 'width', 'x', 'left', 'right'],
      ['Height', 'height', 'y', 'top', 'bottom'],
    ]) {
      expectNear(list[`offset${Side}`], twin[`offset${Side}`], `the view's ${side}`);
      const extentOf = (boxes) =>
        Math.max(...boxes.map((each) => each[last])) - Math.min(...boxes.map((each) => each[first]));
      const own = extentOf(boxesIn(twin)) * zoomScale;
      // Other content may be laid out as under padding.
      if (pages || zooms || axis === 'y') expectNear(extentOf(boxesIn(list)), own, `the content's ${side}`);
      const length = extentOf(boxesIn(list)) + contentInset[first] + contentInset[last];
      const port = list[`client${Side}`];
      // A wrapper of 100% is content too, where no padding has made it smaller.
      const wrapped = wrapper === 'height:100%' && axis === 'y' ? list.firstChild.offsetHeight : 0;
      const range = Math.max(port, length, wrapped && wrapped + contentInset[first] + contentInset[last]);
      expectNear(list[`scroll${Side}`], range, `the range's ${side}`);
      if (length <= port || wrapped) continue;

      const edge = list.getBoundingClientRect()[first] + list.clientLeft;
      view.contentOffset = { ...contentOffset, [axis]: -1e12 };
      expectNear(
        Math.min(...boxesIn(list).map((each) => each[first])) - edge,
        contentInset[first],
        `the room at the ${first}`,
      );
      view.contentOffset = { ...contentOffset, [axis]: 1e12 };
      expectNear(
        edge + port - Math.max(...boxesIn(list).map((each) => each[last])),
        contentInset[last],
        `the room at the ${last}`,
      );
      view.contentOffset = contentOffset;
    }
  }

  for (const step of steps) {
    await STEPS[step.kind](step);
    await draw();
    check(`after "${step.kind}"`);
    if (faults.length) break;
  }

  view.dispose();
  const stylesIn = (scroller) =>
    [scroller, ...scroller.querySelectorAll('*')].map((each) =>
      [...each.style].sort((a, b) => a.localeCompare(b)).join(),
    );
  const isAsItWas = stylesIn(list).join(';') === stylesIn(twin).join(';') && list.attributes.length === 2;
  if (!isAsItWas || document.adoptedStyleSheets.length) faults.push('something is left behind');
  return faults;
}
