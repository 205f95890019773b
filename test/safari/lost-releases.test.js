// The library where iOS Safari is reported to lose a finger's release, and under VoiceOver.
import { Control, PanGestureRecognizer, TapGestureRecognizer } from 'touchchain';
import { describe, expect, onTestFinished, test } from 'vitest';
import { $, hear, hearControl, mount, pointer, recognize, take, view, watch } from '../support/mount.js';

const html = view('#card', '0 0 400 300') + view('button#go', '0 400 200 100');

describe.each(['pointer-first', 'touch-first'])('%s', (eventOrder) => {
  /** `lose` plays a release that the page never hears of, and gives its touch event. */
  function scene() {
    let lost;
    const swallow = (event) => {
      if (!lost) return;
      lost.push(event);
      event.stopImmediatePropagation();
    };
    for (const type of ['pointerup', 'pointercancel', 'touchend', 'touchcancel']) {
      addEventListener(type, swallow, true);
      onTestFinished(() => removeEventListener(type, swallow, true));
    }
    async function lose(release) {
      const events = (lost = []);
      await release();
      lost = undefined;
      return events.find(({ type }) => type.startsWith('touch'));
    }
    return { ...mount(html, undefined, { device: 'ios-safari', eventOrder }), lose };
  }

  test('after a callout, the next touch cancels the lost one and is the only finger', async () => {
    const { touch, lose } = scene();
    watch('card');
    const finger = await touch.down('#card');
    await touch.wait(800);
    await lose(() => finger.cancel());
    recognize('card', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    await touch.tap('#card');
    expect(take()).toEqual(['card began', 'card cancelled', 'card began', 'tap: ended', 'card ended']);
  });

  test('after a callout on a control, the next tap on it counts once', async () => {
    const { touch, lose } = scene();
    hearControl(new Control($('go')), 'touchDown touchCancel touchUpInside');
    hear('go', 'click');
    const finger = await touch.down('#go');
    await touch.wait(800);
    await lose(() => finger.cancel());
    await touch.tap('#go');
    expect(take()).toEqual(['touchDown', 'touchCancel', 'touchDown', 'touchUpInside', 'click at go']);
  });

  test.each([
    ['before', 'pan: ended'],
    ['after', 'pan: cancelled'],
  ])('after an abandoned swipe back, the touchend comes %s the next finger lands', async (when, ending) => {
    const { touch, lose } = scene();
    recognize('card', PanGestureRecognizer, 'pan');
    recognize('card', TapGestureRecognizer, 'tap');
    const swipe = await touch.down({ x: 2, y: 100 });
    await swipe.moveBy({ x: 60, y: 0 }, { duration: 64 });
    const touchEnd = await lose(() => swipe.up());
    await touch.wait(2000);
    if (when === 'before') $('card').dispatchEvent(touchEnd);
    const next = await touch.down('#card');
    if (when === 'after') $('card').dispatchEvent(touchEnd);
    await next.up();
    expect(take()).toEqual(['pan: began', ending, 'tap: ended']);
  });
});

test('a touchstart that omits a finger does not end it, if the pointerdown before it was not primary', async () => {
  const { touch } = mount(html, undefined, { device: 'ios-safari', eventOrder: 'pointer-first' });
  recognize('card', PanGestureRecognizer, 'pan');
  const first = await touch.down({ x: 100, y: 100 });
  await first.moveBy({ x: 60, y: 0 }, { duration: 64 });
  const omit = (event) => Object.defineProperty(event, 'touches', { value: event.changedTouches });
  const dispatch = $('card').dispatchEvent.bind($('card'));
  $('card').dispatchEvent = (event) => dispatch(event.type === 'touchstart' ? omit(event) : event);
  const second = await touch.down({ x: 300, y: 100 });
  await second.up();
  await first.up();
  expect(take()).toEqual(['pan: began', 'pan: ended']);
});

describe('a pointer of no size', () => {
  const sizeless = { width: 0, height: 0, isPrimary: true };

  test.each([
    ['at the corner of the screen', [0, 0], [0, 0]],
    ['over another view', [200, 100], [200, 100]],
    ['on its target', [100, 450], [100, 450]],
    ['on its target, and then far away', [100, 450], [390, 10]],
  ])('that VoiceOver puts %s activates its target once', (_, down, up) => {
    mount(html);
    recognize('card', TapGestureRecognizer, 'tap');
    hearControl(new Control($('go')), 'primaryActionTriggered');
    hear('go', 'click');
    pointer('go', 'down', ...down, sizeless);
    pointer('go', 'up', ...up, sizeless);
    $('go').dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1, clientX: up[0], clientY: up[1] }));
    expect(take()).toEqual(['primaryActionTriggered', 'click at go']);
  });

  test('that is an Android finger still drags', () => {
    mount(html);
    recognize('card', PanGestureRecognizer, 'pan');
    pointer('card', 'down', 100, 100, sizeless);
    pointer('card', 'move', 160, 100, sizeless);
    pointer('card', 'up', 160, 100, sizeless);
    expect(take()).toEqual(['pan: began', 'pan: ended']);
  });
});
