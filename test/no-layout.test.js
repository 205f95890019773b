// Targets whose frames are partly or wholly unknown.
import { TapGestureRecognizer } from 'touchchain';
import { setFrame } from 'touchchain/testing';
import { expect, test, vi } from 'vitest';
import { $, element, hear, mount, recognize, take, view } from './support/mount.js';

const rows = (style, content = () => '') =>
  ['a', 'b', 'c'].map((id) => `<div id="${id}" data-view style="${style}">${content(id)}</div>`).join('');

test.each([
  'height:60px',
  'width:300px',
  'width:300px;height:60px',
  'width:100%;height:4rem',
  'height:60px;width:auto',
  'position:absolute;top:0;height:60px',
  'position:absolute;left:0;top:0;width:100%;height:35px;transform:translateY(70px)',
])('each row with the style "%s" takes its own tap, and none a double one', async (style) => {
  const { touch } = mount(`<div id="list" data-view>${rows(style)}</div>`);
  for (const id of ['a', 'b', 'c']) recognize(id, TapGestureRecognizer, id);
  recognize('list', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
  for (const id of ['a', 'b', 'c']) await touch.tap($(id));
  expect(take()).toEqual(['a: ended', 'b: ended', 'c: ended']);
});

test('placed buttons in rows that are not placed do not cover each other', async () => {
  const { touch } = mount(rows('height:60px', (id) => element(`button#${id}-button`, '0 0 60 60')));
  for (const id of ['a', 'b', 'c']) hear(`${id}-button`, 'click');
  for (const id of ['a', 'b', 'c']) await touch.tap(`#${id}-button`);
  expect(take()).toEqual(['click at a-button', 'click at b-button', 'click at c-button']);
});

test('the bounds and the scrolling of its ancestors do not stop a row whose place is unknown', async () => {
  const { touch } = mount(
    view('#outer', '0 0 100 20', view('#list', '0 0 100 20 overflow-y:auto', rows('height:600px'))),
  );
  recognize('b', TapGestureRecognizer, 'b');
  await touch.tap('#b');
  $('list').scrollTop = 2000;
  await touch.tap('#b');
  expect(take()).toEqual(['b: ended', 'b: ended']);
});

test.each([
  ['style="display:none"', /is hidden \(display: none on div#list\)\. Fix .* there\.$/],
  ['data-view data-user-interaction="false"', /div#list has interaction off\. Fix .* there\.$/],
])('an ancestor with %s still does, and layout is not blamed', async (attributes, message) => {
  const { touch } = mount(`<div id="list" ${attributes}>${rows('height:60px')}</div>`);
  await expect(touch.tap('#a')).rejects.toThrow(message);
});

test('a sibling covers a row once both are placed, and the message names setFrame', async () => {
  const { touch } = mount(rows('height:60px'));
  const frame = { x: 0, y: 0, width: 300, height: 60 };
  setFrame($('b'), frame);
  await touch.tap('#a');
  setFrame($('a'), frame);
  await expect(touch.tap('#a')).rejects.toThrow(/covered by div#b.*has no layout.*setFrame/);
});

test('a drag between two rows at one point is refused', async () => {
  const { touch } = mount(rows('height:60px'));
  await expect(touch.drag('#a', { to: '#c' })).rejects.toThrow(
    /from div#a to div#c, since both are at one point.*setFrame/,
  );
});

test('a DOM that cannot carry an event says so', async () => {
  const { touch } = mount(rows('height:60px'));
  for (const name of ['PointerEvent', 'MouseEvent']) vi.stubGlobal(name, undefined);
  const outcome = await touch.tap('#a').catch((error) => error.message);
  vi.unstubAllGlobals();
  expect(outcome).toMatch(/cannot carry a PointerEvent, since it has no PointerEvent or MouseEvent/);
});
