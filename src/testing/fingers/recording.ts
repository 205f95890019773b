import { TOUCH_TYPES, type TouchType } from '../../core/touch.js';
import type { Action, Script } from './script.js';

export const RECORDING_FORMAT = 'touchchain-recording';

export const RECORDING_VERSION = 1;

/** An hour of two fingers at 120 Hz is 432,000 steps, and about 50 million characters. */
const MOST_STEPS = 5_000_000;
const MOST_CHARACTERS = 400_000_000;

/** The most fingers that Chromium can hold down. */
const MOST_FINGERS = 16;

/** Input as `record` captures it. It is plain JSON, and `docs/recording.md` describes it. */
export interface Recording {
  readonly format: typeof RECORDING_FORMAT;
  readonly version: number;
  /** The viewport's size at the time. A replay at another size warns. */
  readonly viewport?: { readonly width: number; readonly height: number } | undefined;
  /** The page's address as the recording began. A test goes there first. */
  readonly url?: string | undefined;
  readonly steps: Script;
}

/** A recording, its JSON text, or the bytes of a file that holds that text. */
export type RecordingSource = Recording | string | Uint8Array;

const ACTIONS: readonly unknown[] = ['down', 'move', 'up', 'cancel'] satisfies Action[];

function refuse(cause: string): never {
  throw new Error(`touchchain: cannot use this recording: ${cause}.`);
}

export function expect(isValid: boolean, place: string, expected: string, value: unknown): asserts isValid {
  if (isValid) return;
  refuse(`${place} must be ${expected}, but is ${describe(value)}. Correct it, or record again`);
}

/** It never looks inside a value, which may be cyclic, or nested past what the stack can hold. */
function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  if (Array.isArray(value)) return value.length ? 'an array' : 'an empty array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isNumber = (value: unknown): value is number => Number.isFinite(value);

/** Checks the whole of a recording, so that a bad one is refused before any finger lands. It copies no step. */
export function readRecording(source: RecordingSource): Pick<Recording, 'steps' | 'viewport' | 'url'> {
  const recording: unknown = typeof source === 'string' || ArrayBuffer.isView(source) ? parse(source) : source;
  expect(isObject(recording), 'the recording', 'the result of record(win).stop(), or its JSON', recording);
  const { format, version, viewport, url, steps } = recording;
  expect(format === RECORDING_FORMAT, '"format"', `"${RECORDING_FORMAT}"`, format);
  expect(
    isNumber(version) && Number.isInteger(version) && version >= 1,
    '"version"',
    'a whole number from 1 up',
    version,
  );
  if (version > RECORDING_VERSION) {
    refuse(
      `its version is ${version}, which is newer than the ${RECORDING_VERSION} that this release reads. Upgrade touchchain`,
    );
  }
  expect(Array.isArray(steps), '"steps"', 'an array', steps);
  if (steps.length > MOST_STEPS) {
    refuse(`it is too large, with ${steps.length} steps where the limit is ${MOST_STEPS}. Split it`);
  }

  const down = new Set<number>();
  let time = 0;
  for (let index = 0; index < steps.length; index++) time = checkStep(steps[index], `steps[${index}]`, time, down);
  if (down.size) refuse(`finger ${[...down].join(' and ')} never lifts. Add an "up" step, or record again`);
  return { steps: steps as Script, viewport: sizeIn(viewport), url: typeof url === 'string' ? url : undefined };
}

/** A replay does not need the size, so one that makes no sense is passed over. */
function sizeIn(viewport: unknown): Recording['viewport'] {
  const { width, height } = isObject(viewport) ? viewport : ({} as Record<string, unknown>);
  return isNumber(width) && isNumber(height) ? { width, height } : undefined;
}

function parse(source: string | Uint8Array): unknown {
  if (source.length > MOST_CHARACTERS) {
    refuse(`it is too large, with ${source.length} characters where the limit is ${MOST_CHARACTERS}. Split it`);
  }
  const text = typeof source === 'string' ? source : new TextDecoder(encodingOf(source)).decode(source);
  try {
    return JSON.parse(text.replace(/^\uFEFF+/, ''));
  } catch (error) {
    return refuse(`it is not valid JSON (${(error as Error).message.replace(/\s+/g, ' ')}). ${remedyFor(text)}`);
  }
}

function remedyFor(text: string): string {
  if (!text.trim()) return 'It is empty: record again';
  if (text.includes('\0')) return "It looks like UTF-16 read as UTF-8: pass the file's bytes";
  return text.includes('{') ? 'Correct it, or record again' : "Pass the file's content, not its name";
}

/** JSON starts with an ASCII character, so UTF-16 shows in its first two bytes, with a byte-order mark or without. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Returns the step's time. */
function checkStep(step: unknown, place: string, earliest: number, down: Set<number>): number {
  expect(isObject(step), place, 'an object', step);
  const { time, action, fingers } = step;
  expect(isNumber(time) && time >= earliest, `${place}.time`, `a number of ${earliest} or more`, time);
  expect(ACTIONS.includes(action), `${place}.action`, `one of ${ACTIONS.join(', ')}`, action);
  expect(Array.isArray(fingers) && fingers.length > 0, `${place}.fingers`, 'an array of one finger or more', fingers);

  for (const [index, finger] of fingers.entries()) {
    const id = checkFinger(finger, `${place}.fingers[${index}]`);
    const expected = action === 'down' ? 'a finger that is not down yet' : 'a finger that is down';
    expect(down.has(id) !== (action === 'down'), `${place}.fingers[${index}].id`, expected, id);
    if (action === 'down') down.add(id);
    else if (action !== 'move') down.delete(id);
    expect(down.size <= MOST_FINGERS, `the number of fingers down at ${place}`, `${MOST_FINGERS} at most`, down.size);
  }
  return time;
}

/** Returns the finger's id. */
function checkFinger(finger: unknown, place: string): number {
  expect(isObject(finger), place, 'an object', finger);
  const { id, x, y, type, force } = finger;
  expect(isNumber(id), `${place}.id`, 'a number', id);
  expect(isNumber(x), `${place}.x`, 'a number', x);
  expect(isNumber(y), `${place}.y`, 'a number', y);
  expect(
    type === undefined || TOUCH_TYPES.includes(type as TouchType),
    `${place}.type`,
    `one of ${TOUCH_TYPES.join(', ')}`,
    type,
  );
  expect(
    force === undefined || (isNumber(force) && force >= 0 && force <= 1),
    `${place}.force`,
    'a number from 0 to 1',
    force,
  );
  return id;
}
