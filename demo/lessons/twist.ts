import type { Recording, Step } from 'touchchain/testing';

/** Pixels from the middle at which the fingers land, and how much they then spread and turn. */
const RADIUS = 50;
const SCALE = 2;
const ANGLE = 1.4;

const MOVES = 60;
const FRAME = 16;

/** Two fingers that spread and turn at once, about an element's middle. A verb does only one or the other. */
export function twistOn(element: Element): Recording {
  const { x, y, width, height } = element.getBoundingClientRect();
  const stepAt = (move: number, action: Step['action']): Step => {
    const radius = RADIUS * SCALE ** (move / MOVES);
    const angle = (ANGLE * move) / MOVES;
    const fingers = [-radius, radius].map((reach, id) => ({
      id,
      x: x + width / 2 + reach * Math.cos(angle),
      y: y + height / 2 + reach * Math.sin(angle),
    }));
    return { time: move * FRAME, action, fingers };
  };
  const moves = Array.from({ length: MOVES }, (_, index) => stepAt(index + 1, 'move'));
  return { format: 'touchchain-recording', version: 1, steps: [stepAt(0, 'down'), ...moves, stepAt(MOVES, 'up')] };
}
