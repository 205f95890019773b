// One set of scripts, to be played in jsdom, in the page and as trusted input.
import { element, list, view } from './markup.js';

const card = view('#card', '0 0 400 600', element('button#go', '100 100 200 100'), view('#pad', '50 250 300 300'));
const rows = list('#card', view('#pad', '0 200 400 200', element('button#go', '0 0 80 80')));
const by = (x, y) => ({ by: { x, y }, duration: 96, holdAfter: 150 });

/** Each is markup, the recognizers on `#card` and `#pad` as `[id, kind, options]`, and verbs with their arguments. */
export const SCRIPTS = {
  'a tap on a button': [card, [['card', 'Tap']], [['tap', '#go']]],
  'a recognized tap': [card, [['card', 'Tap']], [['tap', '#pad', { position: { x: 10, y: 20 } }]]],
  'a double tap, then a lone tap': [
    card,
    [['card', 'Tap', { numberOfTapsRequired: 2, maximumTapInterval: 900 }]],
    [
      ['doubleTap', '#pad'],
      ['wait', 600],
      ['tap', '#go'],
      ['wait', 1200],
    ],
  ],
  'a two-finger tap': [card, [['pad', 'Tap', { numberOfTouchesRequired: 2 }]], [['tap', '#pad', { fingers: 2 }]]],
  'a delayed long press': [
    card,
    [['card', 'LongPress', { delaysTouchesBegan: true }]],
    [
      ['longPress', '#pad'],
      ['tap', '#go'],
    ],
  ],
  'a pan': [card, [['card', 'Pan']], [['drag', '#pad', by(48, 0)]]],
  'a pan that does not cancel': [
    card,
    [['card', 'Pan', { cancelsTouchesInView: false }]],
    [['drag', '#pad', by(0, 48)]],
  ],
  'a swipe': [card, [['pad', 'Swipe', { direction: 'left', maximumDuration: 2000 }]], [['swipe', '#pad', 'left']]],
  'a pinch': [card, [['pad', 'Pinch']], [['pinch', '#pad', { scale: 2, duration: 96 }]]],
  'a rotation': [card, [['pad', 'Rotation']], [['rotate', '#pad', { angle: 1, duration: 96 }]]],
  'a row in a list': [
    rows,
    [['pad', 'Pan', { axis: 'x' }]],
    [
      ['drag', '#pad', by(-60, 0)],
      ['drag', '#pad', by(0, -54)],
    ],
  ],
};

/** Sets a script's scene up with the package `library`, and returns the log that it will fill. */
export function trace(library, body, recognizers) {
  const log = [];
  const pad = library.View.for(body.querySelector('#pad'));
  const at = ({ x, y }) => `${Math.round(x)},${Math.round(y)}`;
  for (const method of ['touchesBegan', 'touchesMoved', 'touchesEnded', 'touchesCancelled']) {
    pad[method] = (touches) =>
      log.push(`${method} ${touches.map((touch) => `${at(touch.location(pad))} ×${touch.tapCount}`).join(' ')}`);
  }
  for (const [id, kind, options] of recognizers) {
    const report = (r) =>
      log.push(
        `${kind} ${r.state} ${at(r.translation?.() ?? r.location())} ${(r.scale ?? r.rotation ?? 0).toFixed(2)}`,
      );
    library.View.for(body.querySelector(`#${id}`)).addGestureRecognizer(
      new library[`${kind}GestureRecognizer`](report, options),
    );
  }
  for (const type of 'pointerdown pointermove pointerup pointercancel touchstart touchend touchcancel mousedown focusin mouseup click'.split(
    ' ',
  )) {
    body.addEventListener(type, (event) => log.push(`${type} at ${event.target.id}`));
  }
  return log;
}

export async function play(touch, verbs) {
  for (const [verb, ...parameters] of verbs) await touch[verb](...parameters);
}
