// Each contender puts a tap and a pan on every row, with its default settings, and counts what it reports.
import { DragGesture } from '@use-gesture/vanilla';
import Hammer from 'hammerjs';
import interact from 'interactjs';
import { attach, PanGestureRecognizer, TapGestureRecognizer, View } from '../dist/index.js';

export const contenders = {
  touchchain(rows, counts) {
    attach(document.body);
    for (const row of rows) {
      const view = View.for(row);
      view.addGestureRecognizer(new TapGestureRecognizer(() => counts.taps++));
      view.addGestureRecognizer(
        new PanGestureRecognizer((pan) => pan.state === 'changed' && pan.translation().x && counts.moves++),
      );
    }
  },

  hammerjs(rows, counts) {
    for (const row of rows) {
      const manager = new Hammer.Manager(row, { recognizers: [[Hammer.Pan], [Hammer.Tap]] });
      manager.on('tap', () => counts.taps++);
      manager.on('panmove', ({ deltaX }) => deltaX && counts.moves++);
    }
  },

  '@use-gesture/vanilla'(rows, counts) {
    const report = ({ tap, active, movement }) => (tap ? counts.taps++ : active && movement[0] && counts.moves++);
    for (const row of rows) new DragGesture(row, report, { filterTaps: true });
  },

  interactjs(rows, counts) {
    for (const row of rows) {
      interact(row)
        .draggable({ listeners: { move: ({ dx }) => dx && counts.moves++ } })
        .on('tap', () => counts.taps++);
    }
  },

  /** The cost of making and dispatching the events, which every contender pays too. */
  'a bare listener'(rows, counts) {
    for (const row of rows) {
      row.addEventListener('pointermove', ({ clientX }) => clientX && counts.moves++);
      row.addEventListener('pointerup', ({ clientX }) => clientX === 100 && counts.taps++);
    }
  },
};
