// A view that a later one has taken over still speaks for its element, and `for` gives a view of its own class.
import { Control, ScrollView, TapGestureRecognizer, View, ViewController } from 'touchchain';
import { expect, test } from 'vitest';
import { $, halves, log, mount, nested, recognize, take, viewOf, watch } from './support/mount.js';

test('what is added to the earlier view, or set on it, reaches the later one', async () => {
  const { win, touch } = mount(nested);
  const early = viewOf('inner');
  const later = new ScrollView($('inner'));
  const tap = new TapGestureRecognizer(() => log(`tap at ${tap.location(early).x}`), { cancelsTouchesInView: false });
  early.addGestureRecognizer(tap);
  Object.assign(early, { hitSlop: 6, isMultipleTouchEnabled: true });
  early.touchesEnded = (_touches, event) => log(`${event.touchesFor(early).length} ended`);
  await touch.tap('#inner');
  early.removeGestureRecognizer(tap);
  await touch.tap('#inner');
  expect(take()).toEqual(['tap at 150', '1 ended', '1 ended']);
  expect([later.hitSlop, later.isMultipleTouchEnabled, early.hitSlop]).toEqual([6, true, 6]);
  expect([early.window === win, new ViewController(early).view === later]).toEqual([true, true]);
  expect([later.isDescendantOf(early), early instanceof View]).toEqual([true, true]);
});

test('it speaks for whichever view the element has, and disposes none', async () => {
  const { touch } = mount(nested);
  const early = viewOf('inner');
  new Control($('inner')).dispose();
  const third = new View($('inner'));
  early.addGestureRecognizer(new TapGestureRecognizer((tap) => log(tap.view === third)));
  early.dispose();
  await touch.tap('#inner');
  expect(take()).toEqual(['true']);
});

test('a touch that began with the earlier view is cancelled there, and the later one hears none of it', async () => {
  const { touch } = mount(nested);
  watch('outer');
  watch('inner');
  const finger = await touch.down('#inner');
  watch('later', { responder: new View($('inner')) });
  await finger.up();
  expect(take()).toEqual(['inner began', 'outer began', 'inner cancelled', 'outer cancelled']);
});

test('for() on a subclass makes one of that class, once, and keeps the recognizers', async () => {
  const { touch } = mount(halves);
  recognize('left', TapGestureRecognizer, 'tap');
  const [scrollView, control] = [ScrollView.for($('left')), Control.for($('right'))];
  expect([scrollView instanceof ScrollView, control instanceof Control]).toEqual([true, true]);
  // oxlint-disable-next-line typescript/unbound-method -- It needs no `this`.
  expect([ScrollView.for($('left')) === scrollView, [$('right')].map(View.for)[0] === control]).toEqual([true, true]);
  expect(() => Control.for($('left'))).toThrow(/<div#left> already has a view/);
  await touch.tap('#left');
  expect(take()).toEqual(['tap: ended']);
});
