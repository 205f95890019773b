import { PanGestureRecognizer, rubberBand, ScrollView, View } from 'touchchain';
import { make } from '../page/elements.js';
import { EVERY_POINTER } from '../page/motion.js';
import type { Lesson } from './lesson.js';
import markup from './scrolling.html?raw';
import { createTallies, onNewGesture } from './tally.js';
import './scrolling.css';

const ROWS = 30;

export const scrolling: Lesson<'sideways' | 'together' | 'driven'> = {
  id: 'scrolling',
  title: 'Scrolling against gestures',
  shortTitle: 'Scrolling',
  summary:
    'Scrolling is one more recognizer. A row’s pan is deeper, so it wins any drag that it accepts, unless a delegate lets both have the finger. With an `axis`, it accepts no drag that the list wants. A driven list is moved by script, and stretches as on iOS.',
  prompt: 'Drag a row up and a little sideways. Pull the first one down.',
  markup,
  switches: {
    together: ['The rows’ pans run together with the list’s', true],
    sideways: ["They have `axis: 'x'`", false],
    driven: ["`scrolling: 'driven'`", false],
  },
  inspector: { sections: ['timeline'], outlines: false },
  steps: [
    [
      'Down from the top, where only a driven list can move.',
      (touch) => touch.drag('#shelf', { by: { x: 0, y: 90 }, duration: 600, holdAfter: 300 }),
    ],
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
    let fired = '';
    let hasStretched = false;
    const report = (outcome: string): void => {
      fired = outcome;
      stage.report(hasStretched ? `${fired} The list stretched.` : fired);
    };
    onNewGesture(stage.win, () => {
      hasStretched = false;
      report('Nothing has fired.');
    });
    const count = createTallies({ ...stage, report });
    const list = new ScrollView(stage.view('shelf').element);
    list.delegate = {
      scrollViewWillBeginDragging: () => count('scroll'),
      scrollViewDidScroll({ contentOffset: { y }, contentSize, bounds }) {
        const isInRange = y >= 0 && y <= contentSize.height - bounds.height + 1;
        if (isInRange || hasStretched) return;
        hasStretched = true;
        report(fired);
      },
    };
    stage.beforePlay(() => (list.contentOffset = { x: 0, y: 0 }));
    list.panGestureRecognizer.allowedTouchTypes = EVERY_POINTER;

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
