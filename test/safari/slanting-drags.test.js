// Drags that go mostly sideways, and scroll a vertical list all the same.
import { Control, ScrollView } from 'touchchain';
import { expect, test } from 'vitest';
import { $, element, hearControl, list, log, slowly, take } from '../support/mount.js';
import { onSafari } from './helpers.js';

const scene = (touchAction) => list('#list', element('#go', `0 200 400 200 touch-action:${touchAction}`));

test('a control is cancelled, though no pointercancel comes', async () => {
  const { touch } = onSafari(scene('manipulation'));
  hearControl(new Control($('go')), 'touchUpInside touchCancel');
  await touch.drag('#go', slowly(-80, -60));
  expect([take(), $('list').scrollTop > 0]).toEqual([['touchCancel'], true]);
});

test('a script’s scroll does not cancel a drag that is nearly level', async () => {
  const { touch } = onSafari(scene('pan-y'));
  hearControl(new Control($('go')), 'touchUpInside touchCancel');
  const finger = await touch.down('#go');
  await finger.moveBy({ x: -80, y: -15 });
  $('list').scrollTop = 5;
  $('list').dispatchEvent(new Event('scroll'));
  await finger.up();
  expect(take()).toEqual(['touchUpInside']);
});

test.each(['auto', 'manipulation'])('a scroll view hears of the drag under touch-action: %s', async (touchAction) => {
  const { touch } = onSafari(scene(touchAction));
  new ScrollView($('list')).delegate = {
    scrollViewWillBeginDragging: () => log('began'),
    scrollViewDidEndDragging: () => log('ended'),
  };
  await touch.drag('#go', slowly(-80, -60, { duration: 600 }));
  expect(take()).toEqual(['began', 'ended']);
});
