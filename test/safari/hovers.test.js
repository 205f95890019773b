// The tap that stays a hover, in the model of iOS Safari.
import { expect, test, vi } from 'vitest';
import { $, element, hear, log, take } from '../support/mount.js';
import { plainPage } from './helpers.js';

const MENU = element('a#menu href="#"', '0 200 100 100 display:none');

const showMenu = () => ($('menu').style.display = 'block');

/** A page whose `#it` does something when the mouse comes over it. */
function hoverPage({ head = '#it', menu = MENU, onHover = showMenu, ...options } = {}) {
  const touch = plainPage(element(head, '0 0 100 100') + menu, options);
  $('it').addEventListener('mouseover', onHover);
  hear('it', 'mouseover mouseout click');
  return touch;
}

test.each([0, 32, 300])('a tap that brings up a link only hovers, with a clickDelay of %i', async (clickDelay) => {
  const touch = hoverPage({ clickDelay });
  await touch.tap('#it');
  log('again');
  await touch.tap('#it');
  expect(take()).toEqual(['mouseover at it', 'again', 'click at it']);
});

test('an element that is added with a click listener counts', async () => {
  const onHover = () => {
    document.body.insertAdjacentHTML('beforeend', '<p id="item">Item</p>');
    hear('item', 'click');
  };
  await hoverPage({ onHover }).tap('#it');
  expect(take()).toEqual(['mouseover at it']);
});

test.each([
  ['is not clickable', element('#menu', '0 200 100 100 display:none')],
  ['was in sight before', element('a#menu href="#"', '0 200 100 100')],
  ['is a pixel high', element('a#menu href="#"', '0 200 100 1 display:none')],
  ['is off the screen', element('a#menu href="#"', '-500 200 100 100 display:none')],
  ['is still transparent', element('a#menu href="#"', '0 200 100 100 display:none;opacity:0')],
])('a tap clicks if what it brings up %s', async (_, menu) => {
  await hoverPage({ menu }).tap('#it');
  expect(take()).toEqual(['mouseover at it', 'click at it']);
});

test.each(['button#it', 'input#it', '#it role="button"', '#it role="switch"'])('%s is always clicked', async (head) => {
  await hoverPage({ head }).tap('#it');
  expect(take()).toEqual(['mouseover at it', 'click at it']);
});

test('a hold is never only a hover', async () => {
  await hoverPage().longPress('#it');
  expect(take()).toEqual(['mouseover at it', 'click at it']);
});

test.each([
  [20, ['mouseover at it']],
  [50, ['mouseover at it', 'click at it']],
])('a timer of %i ms brings up the link', async (delay, expected) => {
  vi.useFakeTimers();
  const touch = hoverPage({ onHover: () => setTimeout(showMenu, delay), advanceTimers: vi.advanceTimersByTime });
  await touch.tap('#it');
  expect(take()).toEqual(expected);
});

test('the mouse moves on to a link that comes up under it', async () => {
  const touch = hoverPage({ menu: element('a#menu href="#"', '0 0 100 100 display:none') });
  hear('menu', 'mouseover click');
  await touch.tap('#it');
  expect(take()).toEqual(['mouseover at it', 'mouseout at it', 'mouseover at menu']);
});
