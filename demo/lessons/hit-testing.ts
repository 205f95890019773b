import { View } from 'touchchain';
import type { Step } from '../page/player.js';
import markup from './hit-testing.html?raw';
import type { Lesson } from './lesson.js';
import './hit-testing.css';

const SLOP = 24;

/** In the coordinates of an upper view: the corner that lies over the lower one. */
const OVERLAP = { x: 18, y: 17 };

/** The view may well refuse the touch, which is the point, so the synthesizer is told not to mind. */
const tap = (caption: string, selector: string, position = OVERLAP): Step => [
  caption,
  (touch) => touch.tap(selector, { position, force: true }),
];

export const hitTesting: Lesson<'overflow' | 'passThrough' | 'slop' | 'hidden' | 'transparent'> = {
  id: 'hit-testing',
  title: 'Hit testing',
  shortTitle: 'Hit testing',
  summary:
    'A touch belongs to the deepest view that contains it. `hitTest` asks subviews from front to back, and skips any that is hidden, transparent, or outside its superview at that point.',
  prompt: 'Touch any shape, or just beside one.',
  markup,
  switches: {
    overflow: ['`parent` accepts its overflow', false],
    passThrough: ['`glass` passes touches through', true],
    slop: [`\`dot\` has ${SLOP} px of slop`, true],
    hidden: ['`lid` is hidden', false],
    transparent: ['`fog` is transparent', false],
  },
  inspector: { sections: ['hitPath'] },
  steps: [
    tap('Where two views overlap.', '#front'),
    tap('On the part of child that overflows its parent.', '#child', { x: 50, y: 46 }),
    tap('On glass, over the map.', '#glass'),
    tap('Just beside the dot.', '#dot', { x: 34, y: 9 }),
    tap('On the lid, over the jar.', '#lid'),
    tap('On the fog, over the hill.', '#fog'),
  ],

  code: (on) =>
    [
      on.overflow
        ? `parent.pointInside = (point) =>
  inBounds(parent, point) ||
  child.pointInside(
    parent.convertPoint(point, child),
  );`
        : '// parent keeps its own pointInside.',
      on.passThrough ? 'glass.hitTest = () => null;' : '// glass keeps its own hitTest.',
      `dot.hitSlop = ${on.slop ? SLOP : 0};`,
      `lid.element.style.visibility = '${on.hidden ? 'hidden' : ''}';`,
      `fog.element.style.opacity = '${on.transparent ? 0 : 1}';`,
    ].join('\n'),

  mount({ win, view, report }, on) {
    const [parent, child, glass] = [view('parent'), view('child'), view('glass')];
    parent.pointInside = (point) =>
      View.prototype.pointInside.call(parent, point) ||
      (on.overflow && child.pointInside(parent.convertPoint(point, child)));
    glass.hitTest = (point, event) => (on.passThrough ? null : View.prototype.hitTest.call(glass, point, event));
    // No view here stops a touch, so each one climbs to the window.
    win.touchesBegan = ([touch]) =>
      report(
        touch?.view === win ? 'No view took it, so it hit the `window`.' : `It hit \`${touch?.view.element.id}\`.`,
      );

    return () => {
      view('dot').hitSlop = on.slop ? SLOP : 0;
      view('lid').element.style.visibility = on.hidden ? 'hidden' : '';
      view('fog').element.style.opacity = on.transparent ? '0' : '1';
    };
  },
};
