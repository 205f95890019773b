// Touches on views and windows that are made, replaced and disposed of.
import { attach, TapGestureRecognizer, View, ViewController } from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { $, element, hitIds, log, mount, nested, recognize, take, viewOf, watch } from '../support/mount.js';

describe('the tree', () => {
  test('takes a view that was made before its element was in the page, and before attach', async () => {
    const early = document.createElement('div');
    View.for(early).addGestureRecognizer(new TapGestureRecognizer(() => log('tap')));
    expect(View.for(early).window).toBeNull();
    const { touch } = mount('');
    document.body.append(early);
    await touch.tap(early);
    expect(take()).toEqual(['tap']);
  });
});

describe('one view for each element', () => {
  test('an explicit view takes over from the library’s, with its recognizers, settings and controller', async () => {
    const { touch } = mount(nested);
    const tap = recognize('inner', TapGestureRecognizer, 'tap');
    const controller = new ViewController(Object.assign(viewOf('inner'), { hitSlop: 4, isExclusiveTouch: true }));
    const explicit = new View($('inner'));
    await touch.tap('#inner');
    expect([viewOf('inner'), tap.view, controller.view].every((each) => each === explicit)).toBe(true);
    expect([explicit.hitSlop, explicit.isExclusiveTouch, take()]).toEqual([4, true, ['tap: ended']]);
  });

  test('dispose cancels the view’s touch and removes its recognizers', async () => {
    const { touch } = mount(nested);
    const inner = watch('inner');
    const tap = recognize('inner', TapGestureRecognizer, 'tap');
    const finger = await touch.down('#inner');
    inner.dispose();
    await finger.up();
    expect([take(), tap.view]).toEqual([['inner began', 'inner cancelled'], null]);
  });
});

describe('attach', () => {
  test('refuses a root that overlaps another, which goes on working', async () => {
    const { touch } = mount(nested);
    watch('inner');
    for (const root of [document.body, $('outer'), document.documentElement]) {
      expect(() => attach(root)).toThrow(/overlaps <body>.*detach\(\)/);
    }
    await touch.tap('#inner');
    expect(take()).toEqual(['inner began', 'inner ended']);
  });

  test('keeps disjoint roots apart, under one application', async () => {
    document.body.innerHTML =
      element('#a', '0 0 100 100') + element('#b', '100 0 100 100') + element('#neither', '200 0 100 100');
    const [a, b] = ['a', 'b'].map((id) => watch(id, { responder: attach($(id)) }));
    onTestFinished(() => b.detach());
    const touch = createSynthesizer(a);
    for (const id of ['a', 'neither', 'b']) await touch.tap($(id));
    expect([a.application === b.application, ...hitIds(a, [150, 50])]).toEqual([true, null]);
    a.detach();
    for (const id of ['a', 'b']) await touch.tap($(id));
    expect(take()).toEqual(['a began', 'a ended', 'b began', 'b ended', 'b began', 'b ended']);
  });
});
