// Runs in the page. Each contender scrolls the same markup, and tells a listener of every frame's position or scale.
import BetterScroll from 'better-scroll';
import { attach, ScrollView } from '../dist/index.js';

const INSET = { top: 56, bottom: 80 };

const CONTENDERS = {
  touchchain(port, start, report, zooms, contentInset) {
    port.style.overflow = 'auto';
    attach(document.body);
    if (zooms) {
      const delegate = {
        viewForZooming: () => port.firstChild,
        scrollViewDidZoom: ({ zoomScale }) => report(zoomScale),
      };
      return void new ScrollView(port, { maximumZoomScale: 16, contentInset, delegate });
    }
    const delegate = { scrollViewDidScroll: ({ contentOffset }) => report(contentOffset.y) };
    void new ScrollView(port, { scrolling: 'driven', contentOffset: { x: 0, y: start }, delegate });
  },

  'better-scroll'(port, start, report, zooms) {
    port.style.overflow = 'hidden';
    if (zooms) {
      const options = { zoom: { max: 16 }, freeScroll: true, scrollX: true, disableTouch: false };
      return void new BetterScroll(port, options).on('zooming', ({ scale }) => report(scale));
    }
    // It times a flick by the real clock, so a slow machine would never see one.
    new BetterScroll(port, { probeType: 3, startY: -start, momentumLimitTime: 1000, disableTouch: false }).on(
      'scroll',
      ({ y }) => report(-y),
    );
  },
};

globalThis.scene = {
  positions: [],

  setUp(name, gesture, count) {
    const rows = Array.from({ length: count }, (_, index) => `<div style="height:40px">Row ${index}</div>`).join('');
    document.body.innerHTML = `<div style="height:600px;scrollbar-width:none"><div>${rows}</div></div>`;
    CONTENDERS[name](
      document.body.firstChild,
      gesture === 'flick' ? 20 * count : 0,
      (y) => this.positions.push(y),
      gesture.startsWith('pinch'),
      gesture.endsWith('inset') ? INSET : undefined,
    );
  },

  /** The milliseconds from moving one of 1,000 positioned rows until the page is laid out and observers have run. */
  async moveRows(hasInset) {
    const row = (_, index) => `<div style="position:absolute;top:${40 * index}px;height:40px">Row ${index}</div>`;
    const rows = Array.from({ length: 1000 }, row).join('');
    document.body.innerHTML = `<div style="position:relative;height:600px;overflow:auto">${rows}</div>`;
    const port = document.body.firstChild;
    attach(document.body);
    void new ScrollView(port, hasInset ? { contentInset: INSET } : {});
    const times = [];
    for (let index = 0; index < 41; index++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      port.children[20 * index].style.top = `${40 * index + 7}px`;
      await Promise.resolve();
      void port.scrollHeight;
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b)[20];
  },

  /** Resolves once nothing has been reported for 100 ms. */
  async rest() {
    for (let count = -1; count !== this.positions.length;) {
      count = this.positions.length;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return this.positions.splice(0);
  },
};
