// Runs the recipes that need no layout, from the manual's own text.
import { act, cleanup, render, screen } from '@testing-library/react';
import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as touchchain from 'touchchain';
import * as hooks from 'touchchain/react';
import { createSynthesizer, setFrame } from 'touchchain/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { $, by, element, hear, hitIds, list, log, mount, recognize, take, view } from './support/mount.js';
import { markupUnder, recipeUnder } from './support/recipe.js';

const MODULES = { touchchain, react, 'react/jsx-runtime': jsxRuntime, 'touchchain/react': hooks };

async function load(heading, others) {
  // oxlint-disable-next-line typescript/no-implied-eval -- The code is this project's own documentation.
  return new Function(`return ${await recipeUnder(heading)}`)()({ ...MODULES, ...others });
}

test('a double tap is not also a single one, which comes late', async () => {
  const { addTaps } = await load('Tell a tap from a double tap');
  const { touch } = mount(element('#photo', '0 0 400 400'));
  addTaps($('photo'));
  for (const play of [
    () => touch.doubleTap('#photo'),
    () => touch.wait(400),
    () => touch.tap('#photo'),
    () => touch.wait(350),
  ]) {
    await play();
    log($('photo').className);
  }
  expect(take()).toEqual(['liked', 'liked', 'liked', 'liked selected']);
});

test('a tap beside the fields dismisses the keyboard, and one on a field does not', async () => {
  const { dismissKeyboardOnTap } = await load('Dismiss the keyboard with a tap');
  const fields = element('input#to', '0 0 400 40') + element('input#subject', '0 100 400 40');
  const { win, touch } = mount(fields + element('#paper', '0 200 400 400'));
  dismissKeyboardOnTap(win);
  for (const target of ['#to', '#to', '#subject', '#paper']) {
    await touch.tap(target);
    log(document.activeElement.id || 'nothing');
  }
  expect(take()).toEqual(['to', 'to', 'subject', 'nothing']);
});

test('a tap on another row closes the open one, and follows no link', async () => {
  const { closeRowOnTap } = await load('Close an open row with a tap anywhere');
  const first = element('#first class="open"', '0 0 400 60', element('button#delete', '300 0 100 60'));
  const { touch } = mount(list('#list', first, element('a#second href="#"', '0 60 400 60')));
  closeRowOnTap($('list'));
  hear('delete', 'click');
  hear('second', 'click');
  for (const target of ['#delete', '#second', '#second']) {
    await touch.tap(target);
    log($('first').className || 'closed');
  }
  expect(take()).toEqual(['click at delete', 'open', 'closed', 'click at second', 'closed']);
});

test('the spring takes over the finger’s speed, and a finger can catch it', async () => {
  // Motion keeps the `requestAnimationFrame` that it finds as it loads.
  vi.useFakeTimers();
  const { springBack } = await load('Hand a drag over to a spring', { motion: await import('motion') });
  const { touch } = mount(element('#card', '0 0 400 400'));
  springBack($('card'));
  const placeAfter = async (duration) => {
    await vi.advanceTimersByTimeAsync(duration);
    return parseFloat($('card').style.translate);
  };

  await touch.drag('#card', by(110, 0, { holdAfter: 150 }));
  expect(await placeAfter(0)).toBeCloseTo(100);
  expect(await placeAfter(32)).toBeLessThan(100);
  expect(await placeAfter(2000)).toBe(0);

  await touch.swipe('#card', 'right', { distance: 110, velocity: 3000 });
  const caught = await placeAfter(32);
  expect(caught).toBeGreaterThan(110);
  const finger = await touch.down('#card');
  await finger.moveBy({ x: 60, y: 0 });
  const held = await placeAfter(0);
  expect(held - caught).toBeCloseTo(50);
  expect(await placeAfter(500)).toBe(held);
  await finger.cancel();
  expect(await placeAfter(2000)).toBe(0);
});

test('a held row is dragged, and one that is not held scrolls its list', async () => {
  const { holdToDrag } = await load('Hold a row, then drag it');
  const { touch } = mount(list('#list', element('#row', '0 300 400 100')));
  holdToDrag($('row'), (distance) => log(`dropped at ${Math.round(distance)}`));
  await touch.drag('#row', by(0, -100, { holdBefore: 600 }));
  expect([take(), $('list').scrollTop, $('row').style.translate]).toEqual([['dropped at -100'], 0, '']);
  await touch.drag('#row', by(0, -100));
  expect([take(), $('list').scrollTop]).toEqual([[], 85]);
});

test('one gesture pinches and rotates, and the next goes on from there', async () => {
  const { pinchAndRotate } = await load('Pinch and rotate at once');
  const { touch } = mount(element('#sticker', '0 0 400 400'));
  pinchAndRotate($('sticker'));
  const { style } = $('sticker');
  const look = () => [style.scale, style.rotate].map((value) => parseFloat(value).toFixed(2)).join(' ');
  const fingers = [await touch.down({ x: 150, y: 200 }), await touch.down({ x: 200, y: 200 })];
  await fingers[1].moveTo({ x: 150, y: 300 });
  for (const finger of fingers) await finger.up();
  log(look());
  await touch.pinch({ x: 200, y: 200 }, { scale: 1.5 });
  await touch.rotate({ x: 200, y: 200 }, { angle: -1 });
  log(look());
  expect(take()).toEqual(['2.00 1.57', '3.00 0.57']);
});

test('the round button ignores its corners', async () => {
  const { RoundButton } = await load('Make a round button ignore its corners');
  const { win } = mount(element('button#knob', '0 0 100 100'));
  new RoundButton($('knob'));
  expect(hitIds(win, [50, 50], [50, 2], [5, 5])).toEqual(['knob', 'knob', 'window']);
});

test('the button that sticks out of its bar is clicked, and the page beside it is not blocked', async () => {
  const { TabBar } = await load('Touch a button that sticks out of its bar');
  const { win, touch } = mount(view('#bar', '0 500 400 60', view('button#add', '170 -30 60 60')));
  hear('add', 'click');
  expect(hitIds(win, [200, 480])).toEqual(['window']);
  new TabBar($('bar'));
  await touch.tap({ x: 200, y: 480 });
  expect([take(), hitIds(win, [50, 480], [50, 520])]).toEqual([['click at add'], ['window', 'bar']]);
});

test('the overlay lets touches through, except on its own views', async () => {
  const { passThrough } = await load('Let touches through an overlay');
  const overlay = element('#overlay', '0 0 400 600', view('button#close', '0 0 50 50'));
  const { touch } = mount(element('button#behind', '0 0 400 200') + overlay);
  passThrough($('overlay'));
  for (const id of ['behind', 'close']) hear(id, 'click');
  await touch.tap({ x: 200, y: 100 });
  await touch.tap({ x: 20, y: 20 });
  expect(take()).toEqual(['click at behind', 'click at close']);
});

test.each(['tap', 'click()'])('the command reaches the editor from a %s', async (input) => {
  const { addEditor } = await load('Send a command to whoever can handle it');
  const { touch } = mount('<div id="editor"><textarea id="text"></textarea><button id="save">Save</button></div>');
  addEditor($('editor'));
  await touch.tap('#text');
  if (input === 'tap') await touch.tap('#save');
  else $('save').click();
  expect([$('save').disabled, document.activeElement.id]).toEqual([true, 'text']);
});

test('a shake undoes, once it has been allowed', async () => {
  const { shakeToUndo } = await load('Shake to undo');
  const { win, touch } = mount('<button id="allow">Allow</button>');
  shakeToUndo(win, $('allow'), () => log('undo'));
  vi.useFakeTimers();
  function shake() {
    for (const x of [20, -20, 20]) {
      window.dispatchEvent(Object.assign(new Event('devicemotion'), { acceleration: { x, y: 0, z: 0 } }));
    }
    vi.advanceTimersByTime(400);
  }
  shake();
  log('allowing');
  await touch.tap('#allow');
  await touch.tap('#allow');
  shake();
  expect(take()).toEqual(['allowing', 'undo']);
});

test('the check mark is recognized in a list, which other strokes still scroll', async () => {
  const { CheckMarkGestureRecognizer } = await load('Recognize a shape of your own');
  const { touch } = mount(list('#list', view('#pad', '0 0 400 600')));
  recognize('pad', CheckMarkGestureRecognizer, 'check mark');
  const stroke = (...points) => touch.drag({ x: 100, y: 300 }, { path: points.map(([x, y]) => ({ x, y })) });
  await stroke([140, 350], [240, 250]);
  expect(take()).toEqual(['check mark: ended']);
  await stroke([140, 350], [160, 320]);
  await stroke([140, 350], [40, 250]);
  await stroke([100, 200]);
  expect([take(), $('list').scrollTop]).toEqual([[], 85]);
});

test('a second pull does not load twice, and a refresh that fails puts its spinner away', async () => {
  const { pullToRefresh } = await load('Pull to refresh');
  const { touch } = mount(markupUnder('Pull to refresh'));
  const inbox = document.querySelector('.inbox');
  setFrame(inbox, { x: 0, y: 0, width: 400, height: 600 });
  vi.spyOn(console, 'error').mockImplementation(log);
  let fail;
  const scrollView = pullToRefresh(inbox, () => new Promise((_, reject) => (log('loading'), (fail = reject))));
  const pull = () => touch.drag(inbox, by(0, 250));
  async function failLoading() {
    fail('offline');
    await vi.waitFor(() => expect(scrollView.contentInset.top).toBe(0));
  }
  for (const step of [pull, pull, failLoading]) {
    await step();
    await touch.wait(1000);
    log(scrollView.contentOffset.y);
  }
  expect(take()).toEqual(['loading', '-56', '-56', 'offline', '0']);
});

function renderWithTouch(component) {
  render(component);
  const touch = createSynthesizer(document, { eventWrapper: act });
  onTestFinished(() => {
    touch.dispose();
    cleanup();
  });
  return touch;
}

test('React’s card goes on from where it was left', async () => {
  const { Card } = await load('Drag a card in React');
  const touch = renderWithTouch(<Card />);
  const card = screen.getByText('Drag me');
  await touch.drag(card, by(110, 0));
  await touch.drag(card, by(-40, 0));
  expect(parseFloat(card.style.translate)).toBeCloseTo(70);
});

async function renderPager(titles) {
  const { Pager } = await load('Page a `ScrollView` in React');
  const touch = renderWithTouch(<Pager titles={titles} />);
  const pager = screen.getByText('One').parentElement;
  setFrame(pager, { x: 0, y: 0, width: 400, height: 300 });
  Object.defineProperty(pager, 'scrollWidth', { value: 400 * titles.length });
  return { touch, pager, swipe: (way) => touch.swipe({ x: 200, y: 150 }, way), next: () => touch.tap('button') };
}

test('React’s pager is turned by a swipe and by its button, and stops at its last page', async () => {
  const { touch, pager, swipe, next } = await renderPager(['One', 'Two', 'Three']);
  for (const play of [() => swipe('left'), next, next, () => swipe('right')]) {
    await play();
    await touch.wait(1000);
    log(`${screen.getByRole('status').textContent} at ${pager.scrollLeft}`);
  }
  expect(take()).toEqual(['2 of 3 at 400', '3 of 3 at 800', '3 of 3 at 800', '2 of 3 at 400']);
});

test('React’s pager counts from where it is bound, whatever sent it there', async () => {
  const { touch, pager, swipe, next } = await renderPager(['One', ...'23456789']);
  const shortSwipe = () => touch.swipe({ x: 200, y: 150 }, 'left', { distance: 40 });
  const catchIt = () => touch.tap({ x: 200, y: 150 });
  const rest = () => touch.wait(1000);
  const scrollToStart = async () =>
    act(() => {
      pager.scrollLeft = 0;
      pager.dispatchEvent(new Event('scroll'));
    });
  for (const steps of [
    [next, next, next, next],
    [shortSwipe, next],
    [scrollToStart, next],
    [next, catchIt, rest, next],
    [() => swipe('right')],
  ]) {
    for (const step of [...steps, rest]) await step();
    log(screen.getByRole('status').textContent);
  }
  expect(take()).toEqual(['5 of 9', '7 of 9', '2 of 9', '3 of 9', '2 of 9']);
});

test('the directive and the action add a recognizer, and take it away', async () => {
  const { vGesture, gesture } = await load('Vue and Svelte');
  const { touch } = mount(element('#card', '0 0 100 100'));
  const value = new touchchain.TapGestureRecognizer(() => log('tap'));
  let action;
  const steps = {
    mounted: () => vGesture.mounted($('card'), { value }),
    unmounted: () => vGesture.unmounted($('card'), { value }),
    used: () => (action = gesture($('card'), value)),
    destroyed: () => action.destroy(),
  };
  for (const [name, step] of Object.entries(steps)) {
    log(name);
    step();
    await touch.tap('#card');
  }
  expect(take()).toEqual(['mounted', 'tap', 'unmounted', 'used', 'tap', 'destroyed']);
});

test('a module that runs twice gets one window', async () => {
  const { appWindow } = await load('Hot reloading and Turbo');
  onTestFinished(() => appWindow.detach());
  expect((await load('Hot reloading and Turbo')).appWindow).toBe(appWindow);
});
