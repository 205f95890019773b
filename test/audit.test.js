// The audit and `toBeTouchable` where there is no layout.
import { matchers, setFrame } from 'touchchain/testing';
import { describe, expect, test } from 'vitest';
import { $, element, hear, mount, take, view, viewOf } from './support/mount.js';

expect.extend(matchers);

describe('the audit', () => {
  test('judges controls that have frames', async () => {
    const { touch } = mount(
      element('button#large', '0 0 44 44') +
        element('button#small', '100 0 20 20') +
        view('button#roomy data-hit-slop="12"', '200 50 20 20') +
        view('#bar', '0 300 400 60', view('button#add', '100 -80 60 60')),
    );
    const findings = await touch.audit();
    expect(findings.map(({ rule, element: name }) => `${rule} ${name}`)).toEqual([
      'too-small button#small',
      'unreachable button#add',
    ]);
  });

  test('does not pass controls that have none, and names them', async () => {
    const { touch } = mount(['a', 'b', 'c', 'd', 'e'].map((id) => `<button id="${id}"></button>`).join(''));
    setFrame($('a'), { x: 0, y: 0, width: 50, height: 50 });
    await expect(touch.audit()).rejects.toThrow(
      /audit\(\) cannot judge button#b, button#c, button#d and 1 more, since this DOM has no layout.*browser.*setFrame/,
    );
    expect(await touch.audit({ within: '#a' })).toEqual([]);
  });
});

describe('toBeTouchable', () => {
  const scene = view('#card', '0 0 100 100') + element('#curtain', '0 0 60 100');

  test('fails in the words of the tap, for each kind of target, and touches nothing', async () => {
    const { touch } = mount(scene);
    hear('card', 'pointerdown');
    const { message } = await touch.tap('#card').catch((error) => error);
    for (const target of ['#card', $('card'), viewOf('card')]) {
      expect(() => expect(target).toBeTouchable()).toThrow(message);
      expect(target).toBeTouchable({ position: { x: 80, y: 50 } });
    }
    expect(() => expect('#curtain').not.toBeTouchable()).toThrow('a tap would reach div#curtain');
    expect(take()).toEqual([]);
  });

  test('judges a size only if it is asked to, and can', () => {
    mount(element('button#small', '0 0 20 30') + '<button id="unframed"></button>');
    expect('#small').toBeTouchable();
    expect('#unframed').toBeTouchable();
    expect(() => expect('#small').toBeTouchable({ minimumSize: 44 })).toThrow(/an area about 20 px wide/);
    expect(() => expect('#unframed').not.toBeTouchable({ minimumSize: 44 })).toThrow(/cannot judge button#unframed/);
  });

  test('tries again if it has a timeout', async () => {
    mount(scene);
    await expect(expect('#card').toBeTouchable({ timeout: 1 })).rejects.toThrow(/covered by div#curtain/);
    setTimeout(() => $('curtain').remove(), 20);
    await expect('#card').toBeTouchable({ timeout: 4000 });
  });

  test('takes what is not there for untouchable, and refuses what is no target', () => {
    mount(scene);
    expect('#gone').not.toBeTouchable();
    expect(() => expect(document.createElement('p')).toBeTouchable()).toThrow('p is not in the page');
    expect(() => expect('div').not.toBeTouchable()).toThrow('matches 2 elements');
    for (const target of [null, { x: 1, y: 1 }]) {
      expect(() => expect(target).not.toBeTouchable()).toThrow('the target must be an element');
    }
  });
});
