import type { Point } from 'touchchain';
import type { Synthesizer } from 'touchchain/testing';
import { find } from '../page/elements.js';
import { atRest } from '../page/motion.js';
import type { Step } from '../page/player.js';

const row = (name: string): string => `.row[data-view="${name}"]`;

/** The screen is anything from a phone on its side to a tall one, so long drags are given as shares of it. */
const across = (share: number): Point => ({ x: share * find(document, '#screen').offsetWidth, y: 0 });
const down = (share: number): Point => ({ x: 0, y: share * find(document, '#screen').offsetHeight });

/** On a row, clear of the raised button. */
const ON_PICTURE = { x: 40, y: 24 };

/** Runs some moves, with a pause after each in which the app's animations end. */
const inTurn =
  (...moves: Step[1][]) =>
  async (touch: Synthesizer): Promise<void> => {
    for (const [index, move] of moves.entries()) {
      if (index) await touch.wait(650);
      await atRest(find(document, '#screen'));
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
    (touch) =>
      touch.drag(row('Marrakesh'), {
        position: ON_PICTURE,
        by: { x: 0, y: -124 },
        holdBefore: 700,
        duration: 600,
        holdAfter: 200,
      }),
  ],
  [
    'Open a place, and swipe back from the edge.',
    inTurn(
      (touch) => touch.tap(row('Marrakesh')),
      (touch) => touch.drag('#detail', { position: { x: 8, y: 120 }, by: across(0.7), duration: 700 }),
    ),
  ],
  [
    'Tap the raised button, and drag the sheet.',
    inTurn(
      (touch) => touch.tap('#add', { position: { x: 30, y: 10 } }),
      (touch) => touch.drag('#sheet-title', { by: down(-0.38), duration: 500 }),
      (touch) => touch.drag('.grabber', { by: down(0.84), duration: 700 }),
    ),
  ],
  [
    'Turn a photo, pinch it, double-tap, and drag it away.',
    inTurn(
      (touch) => touch.tap('#photo-tab'),
      (touch) => touch.tap('.album li:first-child button'),
      (touch) => touch.swipe('#pager', 'left', { velocity: 600, distance: 120 }),
      (touch) => touch.pinch('#pager', { scale: 2.2, duration: 600 }),
      (touch) => touch.doubleTap('#pager'),
      (touch) => touch.drag('#pager', { by: down(0.4), duration: 600 }),
    ),
  ],
  [
    'Pull the list to refresh it.',
    inTurn(
      (touch) => touch.tap('#places-tab'),
      (touch) => touch.drag(row('Marrakesh'), { by: down(0.6), duration: 700, holdAfter: 200 }),
    ),
  ],
];
