// Runs in the page: plays one plan of `random-scrolling.spec.js` on a virtual clock, and returns what went wrong.

const FRAME = 16;

/** Pixels by which the browser's rounding may put a row off. */
const ROUNDING = 2;

const LAYOUTS = {
  flow: {},
  wrapped: { wrapper: 'min-height:1px' },
  positioned: { isPositioned: true },
  sticky: { extra: '<div style="position:sticky;top:0;height:30px"></div>' },
  fixed: {
    wrapper: 'min-height:1px',
    extra: '<div id="bar" style="position:fixed;left:0;bottom:0;width:50px;height:20px"></div>',
  },
  snapping: { list: 'scroll-snap-type:y proximity', row: 'scroll-snap-align:start' },
  reversed: { list: 'display:flex;flex-direction:column-reverse', sign: -1 },
  sideways: { list: 'display:flex', axis: 'x' },
  'right to left': { list: 'display:flex;direction:rtl', axis: 'x', sign: -1 },
  carousel: {
    list: 'display:flex;scroll-snap-type:x mandatory',
    row: 'scroll-snap-align:start',
    axis: 'x',
    mustSnap: true,
  },
  paged: { list: 'display:flex', axis: 'x', options: { isPagingEnabled: true }, pageLength: 360, mustSnap: true },
};

export const LAYOUT_NAMES = Object.keys(LAYOUTS);

/** A list whose page corrects the offset for each change of its own, as chats and virtual lists do. */
class LiveList {
  rows = [];

  constructor({ layout, lengths, correction, options }) {
    this.layout = { axis: 'y', sign: 1, ...LAYOUTS[layout] };
    this.correction = correction;
    const { list = '', wrapper, extra = '' } = this.layout;
    const style = `position:relative;width:360px;height:500px;overflow:auto;scrollbar-width:none;overflow-anchor:none;${list}`;
    document.body.innerHTML = `<div id="list" style="${style}">${wrapper ? `<div style="${wrapper}">${extra}</div>` : extra}</div>`;
    this.element = $('list');
    this.parent = wrapper ? this.element.firstChild : this.element;
    for (const length of lengths) this.insert(this.rows.length, length);
    this.view = new ScrollView(this.element, { scrolling: 'driven', ...options, ...this.layout.options });
  }

  get offset() {
    return this.view.contentOffset[this.layout.axis];
  }

  placeOf(row) {
    return row.getBoundingClientRect()[this.layout.axis];
  }

  /** The row nearest to the middle of the list. */
  get middleRow() {
    const gap = (row) => Math.abs(this.placeOf(row) + row.length / 2 - 200);
    return [...this.rows].sort((a, b) => gap(a) - gap(b))[0];
  }

  insert(index, length) {
    const row = block(`min-width:1px;${this.layout.row ?? ''}`);
    this.parent.insertBefore(row, this.rows[index] ?? null);
    this.rows.splice(index, 0, row);
    this.resize(row, length);
  }

  remove(index) {
    const [row] = this.rows.splice(index, 1);
    row.remove();
    this.#position();
    return row.length;
  }

  resize(row, wanted) {
    const length = this.layout.pageLength ?? wanted;
    row.length = length;
    row.style[this.layout.axis === 'x' ? 'width' : 'height'] = `${length}px`;
    this.#position();
  }

  /** Makes a change before the rows in sight. It returns how much longer it made them. */
  correctFor(change) {
    const { axis, sign } = this.layout;
    const [property, side] = axis === 'x' ? ['scrollLeft', 'left'] : ['scrollTop', 'top'];
    const [own, views] = [this.element[property], this.view.contentOffset];
    const shift = sign * change();
    if (this.correction === 'contentOffset') this.view.contentOffset = { ...views, [axis]: views[axis] + shift };
    else if (this.correction === 'scrollTo') this.element.scrollTo({ [side]: own + shift });
    else this.element[property] = own + shift;
  }

  /** Whether a row lies well out of sight. */
  isUnseen(row) {
    return this.placeOf(row) + row.length < -50 || this.placeOf(row) > 550;
  }

  #position() {
    if (!this.layout.isPositioned) return;
    let top = 0;
    for (const row of this.rows) {
      Object.assign(row.style, { position: 'absolute', width: '100%', top: `${top}px` });
      top += row.length;
    }
  }
}

/** None of these may move a row that is in sight. */
const CHANGES = {
  append: (list, length) => list.insert(list.rows.length, length),
  prepend: (list, length) => list.correctFor(() => (list.insert(0, length), list.rows[0].length)),
  'remove the first': (list) => list.isUnseen(list.rows[0]) && list.correctFor(() => -list.remove(0)),
  'remove the last': (list) =>
    list.isUnseen(list.rows.at(-2)) &&
    list.rows.at(-2) !== list.rows[0] &&
    list.middleRow !== list.rows.at(-1) &&
    list.remove(list.rows.length - 1),
  recycle(list) {
    if (!list.isUnseen(list.rows[0])) return;
    list.correctFor(() => {
      const length = list.remove(0);
      list.insert(list.rows.length, length);
      return -length;
    });
  },
  measure(list, length) {
    const [first] = list.rows;
    if (!list.isUnseen(first) || length < first.length) return;
    const before = first.length;
    list.correctFor(() => (list.resize(first, length), first.length - before));
  },
  inset(list, length) {
    // Sideways, an inset would be no part of a page or a slide.
    if (list.layout.axis === 'y') list.view.contentInset = { top: length % 70, bottom: length % 50 };
  },
};

export const CHANGE_NAMES = Object.keys(CHANGES);

export async function playLiveList(plan) {
  const list = new LiveList(plan);
  const { view, element, layout } = list;
  const { axis } = layout;
  const touch = createSynthesizer(win);
  const faults = [];
  const expectNear = (actual, expected, what) =>
    Math.abs(actual - expected) <= ROUNDING || faults.push(`${what}: ${actual}, not ${expected}`);
  const lengthOf = (of) => (axis === 'x' ? element[`${of}Width`] : element[`${of}Height`]);
  const totalLength = () => list.rows.reduce((sum, row) => sum + row.length, layout.extra?.includes('sticky') ? 30 : 0);
  const isWithinRange = () => {
    const { top, bottom } = view.contentInset;
    const [before, after] = layout.sign > 0 ? [top, bottom] : [bottom, top];
    const way = list.offset * layout.sign;
    return way > -before && way < totalLength() - lengthOf('client') + after;
  };

  const offsetAt = (share) => {
    const unit = layout.pageLength ?? 1;
    return { x: 0, y: 0, [axis]: layout.sign * unit * Math.round((share * totalLength()) / unit) };
  };
  view.contentOffset = offsetAt(plan.start);
  const style = element.getAttribute('style');
  const barPlace = $('bar')?.getBoundingClientRect().y;
  let finger;
  /** The time that the plan has waited, and that at which its last animation is over. */
  let [now, animationEnd] = [0, -Infinity];

  /** The rows are drawn where the offset says, and a fixed bar stays put, whenever a frame could be painted. */
  const checkDrawing = (when) => {
    const row = list.middleRow;
    const before = list.rows
      .slice(0, list.rows.indexOf(row))
      .reduce((sum, each) => sum + each.length, totalLength() - list.rows.reduce((sum, each) => sum + each.length, 0));
    const inContent = layout.sign > 0 ? before : lengthOf('client') - before - row.length;
    expectNear(list.placeOf(row), inContent - list.offset, `the drawing ${when}`);
    if ($('bar')) expectNear($('bar').getBoundingClientRect().y, barPlace, `the bar ${when}`);
  };

  const STEPS = {
    async drag({ pixels, frames }) {
      if (!finger) {
        finger = await touch.down({ x: 180, y: 250 });
        await finger.moveBy({ x: 0, y: 0, [axis]: Math.sign(pixels) * 20 });
      }
      for (let count = 0; count < frames; count++) {
        const [row, wasWithinRange] = [list.middleRow, isWithinRange()];
        const before = list.placeOf(row);
        await finger.moveBy({ x: 0, y: 0, [axis]: pixels });
        if (wasWithinRange && isWithinRange()) {
          expectNear(list.placeOf(row) - before, pixels, 'the row under the finger');
        }
      }
    },
    async lift() {
      await finger?.up();
      finger = undefined;
    },
    async tap() {
      if (finger) return;
      await touch.tap({ x: 180, y: 250 });
      animationEnd = -Infinity;
    },
    async animate({ share }) {
      if (finger) return;
      view.setContentOffset(offsetAt(share), { animated: true });
      animationEnd = now + 300;
    },
    async wait({ frames }) {
      let lastStep;
      for (let count = 0; count < frames; count++) {
        const row = list.middleRow;
        const before = list.placeOf(row);
        await touch.wait(FRAME);
        // An animation is as abrupt as its way is long.
        if ((now += FRAME) <= animationEnd + FRAME) continue;
        const step = list.placeOf(row) - before;
        if (Math.abs(step - (lastStep ?? step)) > 30 + Math.abs(lastStep) / 2) {
          faults.push(`a step of ${step} after one of ${lastStep}`);
        }
        lastStep = step;
      }
    },
    async change({ change, length }) {
      // At rest the browser has the list, and its own snapping would answer a change.
      const isDriven =
        finger || view.isDecelerating || (now < animationEnd - FRAME && !layout.row && change !== 'inset');
      if (!isDriven) return;
      const row = list.middleRow;
      const [before, wasGliding] = [list.placeOf(row), view.isDecelerating && isWithinRange()];
      CHANGES[change](list, length);
      // Observers have their turn before a frame is painted.
      await Promise.resolve();
      expectNear(list.placeOf(row), before, `a row in sight, after "${change}"`);
      if (wasGliding && !view.isDecelerating) faults.push(`"${change}" ended the glide`);
    },
  };

  for (const [index, step] of plan.steps.entries()) {
    await STEPS[step.kind](step);
    checkDrawing(`after step ${index}`);
  }
  await STEPS.lift();
  await touch.wait(8000);
  checkDrawing('at rest');
  if (view.contentInset.top + view.contentInset.bottom > 0) view.contentInset = {};

  if (view.isDragging || view.isDecelerating) faults.push('it is still moving');
  expectNear(list.offset, axis === 'x' ? element.scrollLeft : element.scrollTop, 'the offset at rest');
  expectNear(lengthOf('scroll'), Math.max(lengthOf('client'), totalLength()), 'the length at rest');
  const isSnapped = !isWithinRange() || list.rows.some((row) => Math.abs(list.placeOf(row)) <= ROUNDING);
  if (layout.mustSnap && !isSnapped) faults.push('it rests between two snap points');
  const attributes = element.getAttributeNames().join();
  const leftOver = document.getAnimations().length + document.adoptedStyleSheets.length + Object.keys(element).length;
  const normalized = (text) => Object.assign(document.createElement('p'), { style: text }).style.cssText;
  if (leftOver || attributes !== 'id,style' || element.style.cssText !== normalized(style)) {
    faults.push('something is left behind');
  }

  touch.dispose();
  view.dispose();
  return faults;
}
