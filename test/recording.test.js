import { readFileSync } from 'node:fs';
import { PanGestureRecognizer } from 'touchchain';
import { createSynthesizer, record } from 'touchchain/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { $, element, halves, list, log, mount, nested, take, view, viewOf } from './support/mount.js';

// Released recordings must replay for ever, so this file never changes. A new version gets a new one.
const text = readFileSync('test/fixtures/recording-v1.json', 'utf8');

function scene(html = nested) {
  const { win, touch } = mount(html);
  const original = win.sendEvent.bind(win);
  win.sendEvent = (event) => {
    const changed = event.allTouches.filter(({ phase }) => phase !== 'stationary');
    log(
      `${event.timestamp - 1000}: ${changed.map((each) => `${each.type} ${each.phase} ${each.location().x} ${each.force}`).join(', ')}`,
    );
    original(event);
  };
  return { win, touch };
}

const EXPECTED = [
  '0: touch began 200 1',
  '600: touch moved 230.5 0.5',
  '616: touch began 100 1',
  '632: touch moved 240 0.5, touch moved 90 1',
  '648: touch ended 240 0.5',
  '664: touch cancelled 90 1',
  '900: mouse began 120 0.5',
  '950: mouse ended 120 0.5',
];

test.each([
  ['an object', JSON.parse(text)],
  ['text', text],
  ['text with a byte-order mark and CRLF line ends', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-8 bytes with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 bytes', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 bytes', Buffer.from(text, 'utf16le').swap16()],
])('a version 1 recording replays whole, from %s', async (_, recording) => {
  await scene().touch.replay(recording);
  expect(take()).toEqual(EXPECTED);
});

describe('record', () => {
  test('captures JSON that replays as it happened', async () => {
    const first = scene();
    const recorder = record(first.win);
    await first.touch.replay(text);
    const saved = JSON.stringify(recorder.stop());
    first.win.detach();
    take();
    await scene().touch.replay(saved);
    expect(take()).toEqual(EXPECTED);
  });

  test('follows a finger through a native scroll', async () => {
    const { win, touch } = scene(list('#list', view('#row', '0 200 400 200')));
    const recorder = record(win);
    await touch.drag('#row', { by: { x: 0, y: -100 } });
    const recording = recorder.stop();
    $('list').scrollTop = 0;
    await touch.replay(recording);
    expect([recording.steps.at(-1).action, $('list').scrollTop]).toEqual(['up', 85]);
  });

  test('leaves out a finger that was down before, and cancels one that is down after', async () => {
    const { win, touch } = scene();
    const early = await touch.down('#inner');
    const recorder = record(win);
    await early.up();
    await touch.down({ x: 1, y: 2 });
    const fingers = [{ id: 0, x: 1, y: 2, force: 1 }];
    expect(recorder.stop().steps).toEqual([
      { time: 0, action: 'down', fingers: [expect.objectContaining(fingers[0])] },
      { time: 0, action: 'cancel', fingers },
    ]);
  });
});

/** Each step, in short. Of a run of moves, only the last. */
const outline = ({ steps }) =>
  steps
    .filter(({ action }, index) => action !== 'move' || steps[index + 1].action !== 'move')
    .map(({ action, fingers }) => `${action} ${fingers.map(({ x, y }) => `${x},${y}`).join(' ')}`);

const DEVICES = [{}, { device: 'ios-safari' }, { device: 'ios-safari', eventOrder: 'touch-first' }];

describe.each(DEVICES)('record on %o', (device) => {
  function bare(html) {
    document.body.innerHTML = html;
    const touch = createSynthesizer(document, device);
    onTestFinished(() => touch.dispose());
    return touch;
  }

  test.each([
    ['a window', () => window],
    ['a document', () => document],
    ['an element', () => $('list')],
  ])('takes %s without the library, and follows a scroll', async (_, target) => {
    const touch = bare(list('#list', element('#row', '0 200 400 200')));
    const recorder = record(target());
    await touch.drag('#row', { by: { x: 0, y: -100 } });
    expect(outline(recorder.stop())).toEqual(['down 200,300', 'move 200,200', 'up 200,200']);
  });

  test('follows a finger whose element is removed', async () => {
    const touch = bare(list('#list', element('#row', '0 200 400 200')));
    const recorder = record(document);
    const finger = await touch.down('#row');
    await finger.moveBy({ x: 0, y: -50 }, { duration: 100 });
    $('row').remove();
    await finger.moveBy({ x: 0, y: -50 });
    await finger.up();
    expect(outline(recorder.stop())).toEqual(['down 200,300', 'move 200,200', 'up 200,200']);
  });

  test('leaves out other elements, and the inspector', async () => {
    const touch = bare(halves);
    $('left').innerHTML = element('touchchain-inspector#panel', '0 0 100 100');
    const recorder = record($('left'));
    for (const target of ['#right', '#panel', '#left']) await touch.tap(target);
    expect(outline(recorder.stop())).toEqual(['down 100,300', 'up 100,300']);
  });

  test('hears what the library holds back or keeps from the page, and none of its copies', async () => {
    const { win, touch } = mount(nested, undefined, device);
    viewOf('inner').addGestureRecognizer(new PanGestureRecognizer(null, { delaysTouchesBegan: true }));
    const recorder = record(win);
    await touch.tap('#inner');
    await touch.drag('#inner', { by: { x: 50, y: 0 } });
    expect(outline(recorder.stop())).toEqual([
      'down 200,300',
      'up 200,300',
      'down 200,300',
      'move 250,300',
      'up 250,300',
    ]);
  });
});

test('record takes a script’s bare events once, and ends at detach', () => {
  const { win } = mount(nested, { pointerTypes: ['touch'] });
  viewOf('inner').addGestureRecognizer(new PanGestureRecognizer(null, { delaysTouchesBegan: true }));
  const members = Object.getOwnPropertyDescriptors(Event.prototype);
  const recorder = record(win);
  const tap = (pointerType, clientX) => {
    for (const type of ['pointerdown', 'pointerup']) {
      $('inner').dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType, clientX, clientY: 300 }));
    }
  };
  tap('mouse', 100);
  tap('touch', 200);
  win.detach();
  tap('touch', 300);
  expect(Object.getOwnPropertyDescriptors(Event.prototype)).toEqual(members);
  expect(outline(recorder.stop())).toEqual(['down 200,300', 'up 200,300']);
});

test.each([undefined, '#inner', {}, document.implementation.createHTMLDocument()])(
  'record refuses what is no page: %#',
  (target) => {
    expect(() => record(target)).toThrow(/the argument of record must be a window, or a document or an element/);
  },
);

const cyclic = {};
cyclic.format = cyclic;

test.each(
  [
    [/not valid JSON.*not its name/, 'gesture.json'],
    [/not valid JSON.*is empty/, ''],
    [/not valid JSON/, text.slice(0, 400)],
    [/looks like UTF-16/, Buffer.from(text, 'utf16le').toString()],
    [/the recording must be .* but is null/, null],
    [/"format" must be "touchchain-recording", but is missing/, '{}'],
    [/version is 2, which is newer .* Upgrade/, text.replace('"version": 1', '"version": 2')],
    [/"version" must be a whole number/, text.replace('"version": 1', '"version": "1"')],
    [/steps\[2\]\.time must be a number of 600 or more, but is 6/, text.replace('616', '6')],
    [/steps\[5\]\.action must be one of/, text.replace('"cancel"', '"abort"')],
    [/steps\[1\]\.fingers\[0\]\.x must be a number, but is "230,5"/, text.replace('230.5', '"230,5"')],
    [/steps\[2\]\.fingers\[0\]\.id must be a finger that is not down yet/, text.replace('"id": 1', '"id": 0')],
    [/"version" must be .* but is a bigint/, { ...JSON.parse(text), version: 1n }],
    [/"format" must be .* but is an object/, cyclic],
    [/"format" must be .* but is an array/, `{ "format": ${'['.repeat(50_000)}${']'.repeat(50_000)} }`],
    [/finger 2 never lifts/, text.replace('950, "action": "up"', '950, "action": "move"')],
    [/too large, with 5000001 steps/, { ...JSON.parse(text), steps: Object.assign([], { length: 5_000_001 }) }],
    [/too large, with 400000001 characters/, ' '.repeat(400_000_001)],
  ].map(([message, recording]) => [message, () => recording]),
)('a bad recording is refused before any finger lands: %s', async (message, recording) => {
  await expect(scene().touch.replay(recording())).rejects.toThrow(message);
  expect(take()).toEqual([]);
});
