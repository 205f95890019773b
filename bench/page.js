// The measurements, which run in the page. Each checks that the work was really done, and returns milliseconds.
import { attach, PanGestureRecognizer, TapGestureRecognizer, View } from '../dist/index.js';
import { contenders } from './contenders.js';

const LAYOUTS = {
  list: () => 'height:40px',
  grid: (index) =>
    `position:absolute;left:${(index % 100) * 8}px;top:${Math.floor(index / 100) * 6}px;width:8px;height:6px`,
};

function makeRows(count, layout = 'list', attributes = '') {
  const rows = Array.from(
    { length: count },
    (_, index) => `<div ${attributes} style="touch-action:none;${LAYOUTS[layout](index)}"></div>`,
  );
  document.body.innerHTML = rows.join('');
  document.body.getBoundingClientRect();
  return [...document.body.children];
}

function send(target, type, clientX, clientY) {
  const init = {
    bubbles: true,
    cancelable: true,
    pointerId: 1,
    pointerType: 'touch',
    isPrimary: true,
    clientX,
    clientY,
    buttons: +(type !== 'pointerup'),
  };
  target.dispatchEvent(new PointerEvent(type, init));
}

function timeEach(count, task) {
  const start = performance.now();
  for (let index = 0; index < count; index++) task(index);
  return (performance.now() - start) / count;
}

/** Runs a task untimed first, so that the compiler has seen it. */
const timeWarm = (count, task) => (timeEach(count, task), timeEach(count, task));

function confirm(isTrue, claim) {
  if (!isTrue) throw new Error(`The measurement is void: it is not true that ${claim}.`);
}

const centreOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
};

globalThis.measure = {
  gestures(name, count) {
    const rows = makeRows(count);
    const counts = { taps: 0, moves: 0 };
    const setUp = timeEach(1, () => contenders[name](rows, counts));
    const [row] = rows;
    for (const type of ['pointerdown', 'pointerup']) send(row, type, 100, 20);
    confirm(counts.taps === 1, `${name} reported the tap`);

    let sent = 0;
    const moveFor = (most, duration) => {
      const batches = [];
      for (const end = performance.now() + duration; batches.length * 200 < most && performance.now() < end;) {
        batches.push(timeEach(200, () => send(row, 'pointermove', 150 + (sent++ % 200), 20)));
      }
      return batches.reduce((sum, time) => sum + time) / batches.length;
    };
    send(row, 'pointerdown', 100, 20);
    const coldMove = moveFor(28_000, 1500);
    const move = moveFor(Infinity, 300);
    send(row, 'pointerup', 349, 20);
    confirm(counts.moves >= sent - 5 && counts.taps === 1, `${name} reported the pan (${counts.moves} moves)`);
    return { setUp, coldMove, move };
  },

  hitTest(count, layout) {
    const rows = makeRows(count, layout, 'data-view');
    const win = attach(document.body);
    for (const row of rows) View.for(row).addGestureRecognizer(new TapGestureRecognizer());
    if (layout === 'list') rows[count / 2].scrollIntoView();
    const targets = Array.from(
      { length: 97 },
      (_, index) => rows[layout === 'list' ? count / 2 + (index % 14) : (index * 103) % count],
    );
    const points = targets.map(centreOf);
    const browser = timeWarm(97, (index) =>
      confirm(document.elementsFromPoint(points[index].x, points[index].y)[0] === targets[index], 'the browser hit'),
    );
    const ours = timeWarm(97, (index) =>
      confirm(win.hitTest(points[index], null).element === targets[index], 'hitTest hit'),
    );
    return { ours, browser };
  },

  tap(count, { changesDom = false, slop = false }) {
    const rows = makeRows(count, 'list', slop ? 'data-view data-hit-slop="8"' : 'data-view');
    const counts = { taps: 0 };
    contenders.touchchain(rows, counts);
    const tap = timeWarm(100, (index) => {
      // The layout that the change forces is in the figure too.
      if (changesDom) document.body.lastChild.replaceWith(rows.at(-1).cloneNode());
      for (const type of ['pointerdown', 'pointerup']) send(rows[index % 10], type, 100, 20 + 40 * (index % 10));
    });
    confirm(counts.taps === 200, 'every tap was reported');
    return { tap };
  },

  /** Each row is round by an override of `pointInside`, so the hit test has to ask them all. */
  overrides(count) {
    class Round extends View {
      pointInside({ x, y }) {
        return Math.hypot(x - 100, y - 20) <= 20;
      }
    }
    const rows = makeRows(count);
    const counts = { taps: 0 };
    for (const row of rows) new Round(row);
    contenders.touchchain(rows, counts);
    const tap = timeWarm(20, (index) => {
      for (const type of ['pointerdown', 'pointerup']) send(rows[index % 10], type, 100, 20 + 40 * (index % 10));
    });
    confirm(counts.taps === 40, 'every tap was reported');
    return { tap };
  },

  /** Taps on a page of 30,000 elements. Each comes after a change to the page, and after the frame that drew it. */
  async busyPage(viewCount, shape) {
    const card = `<li style="height:60px;border-radius:8px"><a><i></i><b>Title</b></a><p style="margin:0">${'<span>word </span>'.repeat(5)}</p></li>`;
    const lists = {
      'one list': `<ul style="margin:0">${card.repeat(3000)}</ul>`,
      '30 lists': `<ul style="margin:0">${card.repeat(100)}</ul>`.repeat(30),
    };
    document.body.innerHTML = `<main>${lists[shape]}</main><footer></footer>`;
    const cards = [...document.querySelectorAll('li')];
    const counts = { taps: 0 };
    contenders.touchchain(cards.slice(0, viewCount), counts);

    const times = { ours: [], browser: [] };
    for (let round = 0; round < 80; round++) {
      document.querySelector('footer').replaceChildren(document.createElement('p'));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const [target, y] = [cards[round % 9], 50 + 60 * (round % 9)];
      const tap = () => ['pointerdown', 'pointerup'].forEach((type) => send(target, type, 300, y));
      if (round % 2) times.ours.push(timeEach(1, tap));
      else times.browser.push(timeEach(1, () => confirm(document.elementsFromPoint(300, y)[0] === target, 'it hit')));
    }
    confirm(counts.taps === (viewCount ? 40 : 0), 'every tap on a view was reported');
    const meanOfLater = (list) => list.slice(10).reduce((sum, time) => sum + time) / (list.length - 10);
    return { ours: meanOfLater(times.ours), browser: meanOfLater(times.browser) };
  },

  depth(count) {
    document.body.replaceChildren();
    let deepest = document.body;
    let taps = 0;
    attach(document.body);
    for (let level = 0; level < count; level++) {
      deepest = deepest.appendChild(Object.assign(document.createElement('div'), { style: 'height:100px' }));
      View.for(deepest).addGestureRecognizer(new TapGestureRecognizer(() => taps++));
      View.for(deepest).addGestureRecognizer(new PanGestureRecognizer());
    }
    const tap = timeWarm(20, () => ['pointerdown', 'pointerup'].forEach((type) => send(deepest, type, 100, 50)));
    confirm(taps === 40, 'every tap was reported once');
    return { tap };
  },

  /** Counts the timers and frames that are asked for while nothing happens, after a tap and a pan. */
  async idle() {
    this.gestures('touchchain', 10);
    let requests = 0;
    const wait = new Promise((resolve) => setTimeout(resolve, 500));
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
      globalThis[name] = () => requests++;
    }
    await wait;
    return { requests };
  },
};
