// The rules of the model of iOS Safari that need real layout. Each scene plays in the page, on virtual time.
import { element, expect, test } from '../support/test.js';

const VAST = '<div style="width:3000px;height:3000px"></div>';

const pad = (style = '') => element('#pad', `0 0 300 300 ${style}`);

/** Runs in the page. */
function startModel() {
  globalThis.safari = createSynthesizer(document, { device: 'ios-safari' });
  globalThis.slant = () => safari.drag({ x: 200, y: 200 }, { by: { x: -100, y: -100 }, holdAfter: 150 });
  globalThis.logAxes = ({ scrollLeft, scrollTop } = document.scrollingElement) =>
    log(`scrolled ${scrollLeft ? 'x' : '-'}${scrollTop ? 'y' : '-'}`);
}

function scene(name, html, play, expected) {
  test(name, async ({ open, page }) => {
    await open(html, startModel, { attach: false });
    await page.evaluate(play);
    expect(await page.evaluate('take()')).toEqual(expected);
  });
}

for (const [name, html, ending, axes] of [
  ['scrolls the page along both axes', pad() + VAST, 'pointercancel', 'xy'],
  ['is filtered by touch-action', pad('touch-action:pan-y') + VAST, 'pointercancel', '-y'],
  ['is cancelled with nothing to scroll', pad(), 'pointercancel', '--'],
  ['obeys the body from an absolute child', `<style>body{touch-action:none}</style>${pad()}${VAST}`, 'pointerup', '--'],
  [
    'obeys a parent from a fixed child',
    `<div style="touch-action:pan-x">${pad('position:fixed')}</div>${VAST}`,
    'pointercancel',
    'x-',
  ],
]) {
  const play = async () => {
    hear('pad', 'pointercancel pointerup');
    await slant();
    logAxes();
  };
  scene(`a slanting drag ${name}`, html, play, [`${ending} at pad`, `scrolled ${axes}`]);
}

scene(
  'a slanting drag scrolls one scroller, and not the page as well',
  element('#list', '0 0 300 300 overflow:hidden auto', VAST) + VAST,
  async () => {
    await safari.drag({ x: 200, y: 200 }, { by: { x: -70, y: -100 }, holdAfter: 150 });
    logAxes($('list'));
    logAxes();
  },
  ['scrolled -y', 'scrolled --'],
);

scene(
  'a second finger may zoom, though the first was forbidden to scroll',
  pad('touch-action:pinch-zoom'),
  async () => {
    hear('pad', 'pointerdown pointercancel');
    const first = await safari.down({ x: 100, y: 100 });
    await first.moveBy({ x: 0, y: 40 });
    const second = await safari.down({ x: 200, y: 100 });
    await second.moveBy({ x: 40, y: 0 });
  },
  ['pointerdown at pad', 'pointerdown at pad', 'pointercancel at pad', 'pointercancel at pad'],
);

scene(
  'a tap that unfolds a menu stays a hover',
  pad() + element('#menu', '0 320 100 100 max-height:0;overflow:hidden', '<a href="#">Item</a>'),
  async () => {
    $('pad').addEventListener('mouseover', () => ($('menu').style.maxHeight = '100px'));
    hear('pad', 'mousemove click');
    await safari.tap('#pad');
    await safari.tap('#pad');
  },
  ['mousemove at pad', 'mousemove at pad', 'click at pad'],
);

scene(
  'a tap outside a popover closes it just before the pointerup, and one inside does not',
  pad() + element('#menu popover', '0 320 100 100 margin:0'),
  async () => {
    $('menu').showPopover();
    addEventListener('pointerup', () => log($('menu').matches(':popover-open') ? 'open' : 'closed'));
    await safari.tap('#menu');
    await safari.tap('#pad');
  },
  ['open', 'closed'],
);

scene(
  'a hold on a link opens the callout, unless a long press wants it',
  element('a#link href="#" data-view', '0 0 100 100'),
  async () => {
    hear('link', 'touchcancel');
    await safari.longPress('#link');
    attach();
    recognize('link', LongPressGestureRecognizer, 'press', { cancelsTouchesInView: false });
    await safari.longPress('#link');
  },
  ['touchcancel at link', 'press: began', 'press: ended'],
);
