import type { Synthesizer } from 'touchchain/testing';
import type { Step } from '../page/player.js';

const row = (name: string): string => `.row[data-view="${name}"]`;

/** Runs some moves, with a pause after each in which the app's animations end. */
const inTurn =
  (...moves: Step[1][]) =>
  async (touch: Synthesizer): Promise<void> => {
    for (const [index, move] of moves.entries()) {
      if (index) await touch.wait(650);
      await move(touch);
    }
  };

/** Every gesture of the app, starting from its first state. */
export const TOUR: readonly Step[] = [
  [
    'Swipe a row, and delete it.',
    inTurn(
      (touch) => touch.drag(row('Kyoto'), { by: { x: -110, y: 0 } }),
      (touch) => touch.tap(`${row('Kyoto')} .delete`),
    ),
  ],
  [
    'Hold a row, then drag it.',
    (touch) => touch.drag(row('Lisbon'), { by: { x: 0, y: 124 }, holdBefore: 700, duration: 600, holdAfter: 200 }),
  ],
  [
    'Open a place, and swipe back from the edge.',
    inTurn(
      (touch) => touch.tap(row('Marrakesh')),
      (touch) => touch.drag('#detail', { position: { x: 8, y: 180 }, by: { x: 220, y: 0 }, duration: 700 }),
    ),
  ],
  [
    'Tap the raised button, and drag the sheet.',
    inTurn(
      (touch) => touch.tap('#add', { position: { x: 30, y: 10 } }),
      (touch) => touch.drag('#sheet-title', { to: '#list-scene .bar', duration: 500 }),
      (touch) => touch.drag('#suggestions li:first-child', { to: '#add', duration: 600 }),
    ),
  ],
  [
    'Open a photo, turn the page, pinch and double-tap. Then drag it away.',
    inTurn(
      (touch) => touch.tap('#photo-tab'),
      (touch) => touch.tap('.album li:first-child button'),
      (touch) => touch.swipe('#pager', 'left', { velocity: 600, distance: 120 }),
      (touch) => touch.pinch('#pager', { scale: 2.2, duration: 600 }),
      (touch) => touch.doubleTap('#pager'),
      (touch) => touch.drag('#pager', { by: { x: 0, y: 220 }, duration: 600 }),
    ),
  ],
  [
    'Pull the list to refresh it.',
    inTurn(
      (touch) => touch.tap('#places-tab'),
      (touch) => touch.drag(row('Reykjavík'), { by: { x: 0, y: 220 }, duration: 700, holdAfter: 200 }),
    ),
  ],
];
