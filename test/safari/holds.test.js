// What the model of iOS Safari makes of a hold.
import { Window } from 'happy-dom';
import { LongPressGestureRecognizer } from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { describe, expect, test, vi } from 'vitest';
import { $, element, hear, log, recognize, take, view } from '../support/mount.js';
import { onSafari, plainPage, prevent, row } from './helpers.js';

const link = view(
  '#card',
  '0 0 400 400',
  element('a#link href="#"', '0 0 100 100', element('span#text', '0 0 100 100')),
);

test('gives the click of a hold to the mouse, and never makes it part of a double click', async () => {
  const { touch } = onSafari(row);
  let finger;
  $('go').addEventListener('pointerdown', ({ pointerId }) => (finger = pointerId));
  $('go').addEventListener('click', ({ pointerId }) => log(pointerId === finger ? 'finger' : pointerId));
  hear('go', 'dblclick');
  await touch.longPress('#go');
  await touch.tap('#go');
  expect(take()).toEqual(['1', 'finger']);
});

test('the callout is turned off on the link around the touched element', async () => {
  const { touch } = onSafari(link);
  recognize('card', LongPressGestureRecognizer, 'press');
  for (const id of ['link', 'text']) {
    $(id).style.webkitTouchCallout = '';
    vi.spyOn($(id).style, 'setProperty').mockImplementation((name, value) => log(`${id} ${name} ${value}`));
  }
  await touch.down('#text');
  expect(take()).toEqual([
    'text -webkit-touch-callout none',
    'link -webkit-touch-callout none',
    'text -webkit-user-select none',
  ]);
});

describe('the callout', () => {
  const ENDINGS = 'pointercancel touchcancel pointerup touchend click';
  const RELEASE = ['pointerup at card', 'touchend at card', 'click at card'];

  test.each([
    ['a link', link],
    ['an image', element('#card', '0 0 400 400', element('img#text', '0 0 100 100'))],
  ])('cancels a hold on %s, and hides the rest of that touch', async (_, html) => {
    const touch = plainPage(html);
    hear('card', `${ENDINGS} touchmove`);
    const finger = await touch.down('#text');
    await touch.wait(499);
    log('499 ms');
    await touch.wait(1);
    await finger.moveBy({ x: 30, y: 0 });
    await finger.up();
    log('next');
    await touch.tap('#text');
    expect(take()).toEqual(['499 ms', 'pointercancel at card', 'touchcancel at card', 'next', ...RELEASE]);
  });

  test.each([
    ['in a style attribute', () => $('card').setAttribute('style', '-webkit-touch-callout: none')],
    ['by setProperty', () => $('link').style.setProperty('-webkit-touch-callout', 'none')],
    ['as React does', () => ($('link').style.WebkitTouchCallout = 'none')],
    [
      'in a style sheet',
      () => $('card').insertAdjacentHTML('afterend', '<style>a{-webkit-touch-callout:none}</style>'),
    ],
    ['perhaps, in a linked sheet', () => $('card').insertAdjacentHTML('afterend', '<link rel="stylesheet">')],
  ])('is turned off %s', async (_, turnOff) => {
    const touch = plainPage(link);
    turnOff();
    hear('card', ENDINGS);
    await touch.longPress('#text');
    expect(take()).toEqual(RELEASE);
  });

  test('is not turned off from inside the link', async () => {
    const touch = plainPage(link);
    $('text').style.setProperty('-webkit-touch-callout', 'none');
    hear('card', ENDINGS);
    await touch.longPress('#text');
    expect(take()).toEqual(['pointercancel at card', 'touchcancel at card']);
  });

  test('never opens in happy-dom, where nothing could turn it off', async () => {
    const page = new Window().document;
    page.body.innerHTML = link;
    const touch = createSynthesizer(page, { device: 'ios-safari' });
    const card = page.querySelector('#card');
    for (const type of ENDINGS.split(' ')) card.addEventListener(type, () => log(`${type} at card`));
    await touch.longPress('#text');
    touch.dispose();
    expect(take()).toEqual(RELEASE);
  });

  test('is lost to a prevented touchstart, as the click is', async () => {
    const touch = plainPage(link);
    $('link').addEventListener('touchstart', prevent);
    hear('card', ENDINGS);
    await touch.longPress('#text');
    expect(take()).toEqual(['pointerup at card', 'touchend at card']);
  });

  test.each(['pointer-first', 'touch-first'])('yields to a long press while that is on, %s', async (eventOrder) => {
    const { touch } = onSafari(link, { eventOrder });
    const press = recognize('card', LongPressGestureRecognizer, 'press', { cancelsTouchesInView: false });
    hear('card', 'touchcancel');
    await touch.longPress('#text');
    press.isEnabled = false;
    await touch.longPress('#text');
    expect(take()).toEqual(['press: began', 'press: ended', 'touchcancel at card']);
  });
});
