import {
  PanGestureRecognizer,
  PinchGestureRecognizer,
  RotationGestureRecognizer,
  TapGestureRecognizer,
  View,
  type GestureRecognizer,
  type GestureRecognizerDelegate,
  type Point,
} from 'touchchain';
import { find } from '../page/elements.js';
import { handleKeys, type Keys } from './keys.js';
import { AT_REST, moved, QUARTER_TURN, settled, twisted, type Pose } from './pose.js';
import './photo.css';

const DOUBLE_TAP_SCALE = 2.5;
const KEY_SCALE = 1.5;
const KEY_PIXELS = 40;
const CENTRE = { x: 0, y: 0 };

/** Lets the photo be pinched, turned and dragged at once, or double-tapped. Returns a function that resets it. */
export function createPhotoViewer(tab: HTMLElement): () => void {
  const viewer = View.for(find(tab, '#viewer'));
  const active = new Set<GestureRecognizer>();
  let pose = AT_REST;

  const show = (next: Pose): void => {
    pose = active.size ? next : settled(next, viewer.bounds);
    const { x, y, scale, angle } = pose;
    const degrees = ((Math.round((angle * 180) / Math.PI) % 360) + 360) % 360;
    const readout = find(tab, '.readout');
    viewer.element.toggleAttribute('data-dragging', active.size > 0);
    find(tab, '.print').style.transform = `translate(${x}px, ${y}px) rotate(${angle}rad) scale(${scale})`;
    readout.ariaBusy = String(active.size > 0);
    readout.textContent = `${scale.toFixed(1)}× · ${degrees}°`;
  };

  const pivotOf = (recognizer: GestureRecognizer): Point => {
    const { x, y } = recognizer.location(viewer);
    return { x: x - viewer.bounds.width / 2, y: y - viewer.bounds.height / 2 };
  };

  /** The photo settles only when the last of the recognizers has finished. */
  const follow = (recognizer: GestureRecognizer, next: Pose): void => {
    if (recognizer.state === 'began' || recognizer.state === 'changed') active.add(recognizer);
    else active.delete(recognizer);
    show(next);
  };

  const delegate: GestureRecognizerDelegate = {
    shouldRecognizeSimultaneously: (_, other) => other.delegate === delegate,
    // One finger on a photo that fits has nothing to move, and is left to scroll the page.
    shouldBegin: (recognizer) => recognizer !== pan || pose.scale > 1 || pan.numberOfTouches > 1,
  };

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
  const pan: PanGestureRecognizer = new PanGestureRecognizer(
    () => {
      follow(pan, moved(pose, pan.translation()));
      pan.setTranslation(CENTRE);
    },
    { name: 'pan', delegate },
  );
  const doubleTap = new TapGestureRecognizer(
    (tap) => show(twisted(pose, pivotOf(tap), pose.scale > 1 ? 1 / pose.scale : DOUBLE_TAP_SCALE, 0)),
    { name: 'double tap', numberOfTapsRequired: 2 },
  );
  for (const recognizer of [pinch, rotation, pan, doubleTap]) viewer.addGestureRecognizer(recognizer);

  const reset = (): void => show(AT_REST);
  const twist = (scale: number, angle: number) => (): void => show(twisted(pose, CENTRE, scale, angle));
  const nudge = (x: number, y: number) => (): void => show(moved(pose, { x: x * KEY_PIXELS, y: y * KEY_PIXELS }));
  const keys: Keys = {
    '+': twist(KEY_SCALE, 0),
    '=': twist(KEY_SCALE, 0),
    '-': twist(1 / KEY_SCALE, 0),
    r: twist(1, QUARTER_TURN),
    0: reset,
    ArrowLeft: nudge(1, 0),
    ArrowRight: nudge(-1, 0),
    ArrowUp: nudge(0, 1),
    ArrowDown: nudge(0, -1),
  };
  handleKeys(View.for(tab), keys);
  for (const button of tab.querySelectorAll<HTMLElement>('[data-key]')) {
    button.addEventListener('click', () => keys[button.dataset.key!]?.());
  }

  reset();
  return reset;
}
