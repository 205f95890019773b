import {
  PanGestureRecognizer,
  PinchGestureRecognizer,
  RotationGestureRecognizer,
  type GestureRecognizer,
  type GestureRecognizerDelegate,
  type Point,
} from 'touchchain';
import { find } from '../page/elements.js';
import { handleKeys } from '../page/keys.js';
import type { Lesson } from './lesson.js';
import markup from './pinch-and-rotate.html?raw';
import { AT_REST, moved, QUARTER_TURN, settled, twisted, type Pose } from './pose.js';
import { twistOn } from './twist.js';
import './pinch-and-rotate.css';

const KEY_SCALE = 1.5;
const KEY_PIXELS = 40;
const CENTRE = { x: 0, y: 0 };

export const pinchAndRotate: Lesson<'together'> = {
  id: 'pinch-and-rotate',
  title: 'Pinch and rotate together',
  shortTitle: 'Pinch and rotate',
  summary:
    'The first recognizer to win fails the others. A delegate with `shouldRecognizeSimultaneously` lets a pinch, a rotation and a pan share two fingers. With a mouse, hold Alt for the second one.',
  prompt: 'Pinch the print and turn it, in one gesture.',
  markup,
  switches: { together: ['Their delegate lets them run together', true] },
  inspector: { sections: ['timeline'], outlines: false },
  steps: [
    ['Spread two fingers and turn them, both at once.', (touch) => touch.replay(twistOn(find(document, '#table')))],
  ],

  code: (on) => `const delegate = {
  shouldRecognizeSimultaneously: () => ${on.together},
};
for (const recognizer of [
  new PinchGestureRecognizer(zoom, { delegate }),
  new RotationGestureRecognizer(turn, { delegate }),
  new PanGestureRecognizer(move, { delegate }),
]) {
  table.addGestureRecognizer(recognizer);
}`,

  mount(stage, on) {
    const table = stage.view('table');
    const print = find<SVGElement>(table.element, '.print');
    const active = new Set<GestureRecognizer>();
    let pose = AT_REST;

    const show = (next: Pose): void => {
      pose = active.size ? next : settled(next, table.bounds);
      const { x, y, scale, angle } = pose;
      const degrees = ((Math.round((angle * 180) / Math.PI) % 360) + 360) % 360;
      table.element.toggleAttribute('data-dragging', active.size > 0);
      print.style.transform = `translate(${x}px, ${y}px) rotate(${angle}rad) scale(${scale})`;
      if (!active.size) stage.report(`${scale.toFixed(1)}× · ${degrees}°`);
    };

    const pivotOf = (recognizer: GestureRecognizer): Point => {
      const { x, y } = recognizer.location(table);
      return { x: x - table.bounds.width / 2, y: y - table.bounds.height / 2 };
    };

    /** The print settles only when the last of the recognizers has finished. */
    const follow = (recognizer: GestureRecognizer, next: Pose): void => {
      if (recognizer.state === 'began' || recognizer.state === 'changed') active.add(recognizer);
      else active.delete(recognizer);
      show(next);
    };

    const delegate: GestureRecognizerDelegate = { shouldRecognizeSimultaneously: () => on.together };
    // Each action uses up its recognizer's value, so that the three changes add up in any order.
    const pinch = new PinchGestureRecognizer(
      () => {
        follow(pinch, twisted(pose, pivotOf(pinch), pinch.scale, 0));
        pinch.scale = 1;
      },
      { name: 'pinch', delegate },
    );
    const rotation = new RotationGestureRecognizer(
      () => {
        follow(rotation, twisted(pose, pivotOf(rotation), 1, rotation.rotation));
        rotation.rotation = 0;
      },
      { name: 'rotation', delegate },
    );
    // One finger is left to scroll the page.
    const pan = new PanGestureRecognizer(
      () => {
        follow(pan, moved(pose, pan.translation()));
        pan.setTranslation(CENTRE);
      },
      { name: 'pan', minimumNumberOfTouches: 2, delegate },
    );
    for (const recognizer of [pinch, rotation, pan]) table.addGestureRecognizer(recognizer);

    stage.beforePlay(() => show(AT_REST));

    const twist = (scale: number, angle: number) => (): void => show(twisted(pose, CENTRE, scale, angle));
    const nudge = (x: number, y: number) => (): void => show(moved(pose, { x: x * KEY_PIXELS, y: y * KEY_PIXELS }));
    handleKeys(table, {
      '+': twist(KEY_SCALE, 0),
      '=': twist(KEY_SCALE, 0),
      '-': twist(1 / KEY_SCALE, 0),
      r: twist(1, QUARTER_TURN),
      0: () => show(AT_REST),
      ArrowLeft: nudge(-1, 0),
      ArrowRight: nudge(1, 0),
      ArrowUp: nudge(0, -1),
      ArrowDown: nudge(0, 1),
    });
  },
};
