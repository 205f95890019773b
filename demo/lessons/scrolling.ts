import { PanGestureRecognizer, rubberBand, ScrollView, View } from 'touchchain';
import { make } from '../page/elements.js';
import type { Lesson } from './lesson.js';
import markup from './scrolling.html?raw';
import { createTallies } from './tally.js';
import './scrolling.css';

const ROWS = 30;

export const scrolling: Lesson<'sideways' | 'together' | 'driven'> = {
  id: 'scrolling',
  title: 'Scrolling against gestures',
  shortTitle: 'Scrolling',
  summary:
    'Scrolling is one more recognizer. A row’s pan is deeper, so it wins any drag that it accepts, and its `axis` leaves the rest to the list. A delegate lets both have the finger. A driven list is moved by script, and stretches as on iOS.',
  prompt: 'Drag a row sideways, then up.',
  markup,
  switches: {
    sideways: ["The rows’ pans have `axis: 'x'`", true],
    together: ['Their delegate lets them run together', false],
    driven: ["`scrolling: 'driven'`", false],
  },
  inspector: { sections: ['timeline'], outlines: false },
  steps: [
    ['Sideways.', (touch) => touch.drag('#shelf', { by: { x: -90, y: 0 }, duration: 500 })],
    [
      'Up, and a little sideways.',
      (touch) => touch.drag('#shelf', { by: { x: 40, y: -80 }, duration: 500, holdAfter: 150 }),
    ],
  ],

  code: (on) => `const list = new ScrollView(shelf, {
  scrolling: '${on.driven ? 'driven' : 'native'}',
});
row.addGestureRecognizer(
  new PanGestureRecognizer(slide, {
    axis: '${on.sideways ? 'x' : 'both'}',
    delegate: {
      shouldRecognizeSimultaneously: () => ${on.together},
    },
  }),
);`,

  mount(stage, on) {
    const count = createTallies(stage);
    const list = new ScrollView(stage.view('shelf').element);
    list.delegate = { scrollViewWillBeginDragging: () => count('scroll') };
    list.panGestureRecognizer.allowedTouchTypes = ['touch', 'pen', 'mouse'];

    const slide = (pan: PanGestureRecognizer): void => {
      const { element } = pan.view!;
      const isDragging = pan.state === 'began' || pan.state === 'changed';
      if (pan.state === 'began') count('row pan');
      element.toggleAttribute('data-highlighted', isDragging);
      element.style.translate = isDragging ? `${rubberBand(pan.translation().x, list.bounds.width)}px` : '';
    };
    const delegate = { shouldRecognizeSimultaneously: (): boolean => on.together };
    const pans = Array.from({ length: ROWS }, (_, index) => {
      const row = make('li', { className: 'box' }, `row ${index + 1}`);
      const pan = new PanGestureRecognizer(slide, { name: 'row pan', delegate });
      list.element.firstElementChild!.append(row);
      View.for(row).addGestureRecognizer(pan);
      return pan;
    });

    return () => {
      list.scrolling = on.driven ? 'driven' : 'native';
      for (const pan of pans) pan.axis = on.sideways ? 'x' : 'both';
    };
  },
};
