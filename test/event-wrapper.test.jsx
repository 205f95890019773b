import { DndContext, PointerSensor, TouchSensor, useDraggable, useDroppable, useSensor } from '@dnd-kit/core';
import { act, cleanup, render } from '@testing-library/react';
import { TapGestureRecognizer } from 'touchchain';
import { createSynthesizer, setFrame } from 'touchchain/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { $, hear, log, mount, recognize, take, view } from './support/mount.js';

afterEach(cleanup);

test('each event, each change of focus and each timer runs inside the wrapper', async () => {
  let depth = 0;
  const eventWrapper = (task) => (depth++, task(), depth--);
  const { touch } = mount(view('#card', '0 0 100 100', '<input id="field">'), {}, { eventWrapper });
  const double = recognize('card', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
  const single = recognize('card', TapGestureRecognizer, 'single');
  single.requireToFail(double);
  single.addTarget(() => log(`depth ${depth}`));
  for (const type of ['pointerdown', 'touchend', 'focus']) {
    $('field').addEventListener(type, () => log(`${type} ${depth}`));
  }

  await touch.tap('#field');
  expect(take()).toEqual(['pointerdown 1', 'touchend 1', 'focus 1']);
  $('field').remove();
  await touch.tap('#card');
  await touch.wait(400);
  expect(take()).toEqual(['single: ended', 'depth 1']);
});

test('a wrapper that puts its task off is refused', async () => {
  const { touch } = mount(view('#card', '0 0 100 100'), {}, { eventWrapper: () => {} });
  hear('card', 'pointerdown');
  await expect(touch.tap('#card')).rejects.toThrow(/eventWrapper ran its task 0 times.*at once/);
  expect(() => createSynthesizer(document, { eventWrapper: 'act' })).toThrow(/eventWrapper must be a function/);
});

function Card() {
  const { setNodeRef, listeners } = useDraggable({ id: 'card' });
  return <div id="card" ref={setNodeRef} {...listeners} />;
}

function Bin() {
  return <div id="bin" ref={useDroppable({ id: 'bin' }).setNodeRef} />;
}

function Board({ Sensor, activationConstraint }) {
  const sensors = [useSensor(Sensor, { activationConstraint })];
  return (
    <DndContext sensors={sensors} onDragEnd={({ over }) => log(`dropped on ${over?.id}`)}>
      <Card />
      <Bin />
    </DndContext>
  );
}

test.each([
  ['at once', PointerSensor, undefined, vi.advanceTimersByTime],
  ['after a delay', TouchSensor, { delay: 250, tolerance: 5 }, vi.advanceTimersByTime],
  [
    'after a delay, on timers that move asynchronously',
    TouchSensor,
    { delay: 250, tolerance: 5 },
    vi.advanceTimersByTimeAsync,
  ],
])('dnd-kit lifts a card %s, and drops it', async (_, Sensor, activationConstraint, advanceTimers) => {
  vi.useFakeTimers();
  document.body.replaceChildren();
  const errors = vi.spyOn(console, 'error');
  render(<Board Sensor={Sensor} activationConstraint={activationConstraint} />);
  setFrame($('card'), { x: 0, y: 0, width: 100, height: 50 });
  setFrame($('bin'), { x: 0, y: 300, width: 100, height: 100 });
  const touch = createSynthesizer(document, { eventWrapper: act, advanceTimers });
  await touch.drag('#card', { to: '#bin', holdBefore: 300 });
  await touch.wait(100);
  touch.dispose();
  expect([take(), errors.mock.calls]).toEqual([['dropped on bin'], []]);
});
