import {
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  Responder,
  TapGestureRecognizer,
  ViewController,
} from 'touchchain';
import { describe, expect, test } from 'vitest';
import {
  $,
  element,
  halves,
  hear,
  log,
  mount,
  nested,
  pointer,
  recognize,
  take,
  takeErrors,
  takeRuns,
  view,
  viewOf,
  watch,
} from '../support/mount.js';

const boom = () => {
  throw new Error('boom');
};

describe('a touch', () => {
  test('is one object that keeps its view wherever it goes', async () => {
    const { touch } = mount(halves);
    const seen = new Set();
    for (const method of ['touchesBegan', 'touchesMoved', 'touchesEnded']) {
      viewOf('left')[method] = ([each], event) => {
        seen.add(each);
        log(
          `${each.phase} ${each.previousLocation().x}>${each.location().x} right:${each.location(viewOf('right')).x} t:${event.timestamp}`,
        );
      };
    }
    await touch.drag('#left', { by: { x: 200, y: 0 }, duration: 32 });
    expect(take()).toEqual([
      'began 100>100 right:-100 t:1000',
      'moved 100>200 right:0 t:1016',
      'moved 200>300 right:100 t:1032',
      'ended 300>300 right:100 t:1032',
    ]);
    expect([...seen].map(({ view, type }) => [view.element.id, type])).toEqual([['left', 'touch']]);
  });

  test('counts taps that are near in time and place', async () => {
    const { touch } = mount(nested);
    viewOf('inner').touchesBegan = ([{ tapCount }]) => log(tapCount);
    await touch.tap('#inner', { count: 3 });
    await touch.wait(351);
    await touch.tap('#inner');
    await touch.wait(349);
    await touch.tap('#inner');
    await touch.tap('#inner', { position: { x: 10, y: 10 } });
    expect(take()).toEqual(['1', '2', '3', '1', '2', '1']);
  });

  test('reports force, radius and coalesced readings', () => {
    mount(nested);
    viewOf('inner').touchesMoved = ([each], event) => {
      log(`${each.force} ${each.majorRadius}`);
      for (const reading of event.coalescedTouches(each)) {
        log(`${reading.previousLocation().x}>${reading.location().x}`);
      }
    };
    pointer('inner', 'down', 100, 200);
    const move = new PointerEvent('pointermove', {
      bubbles: true,
      pointerId: 1,
      pointerType: 'touch',
      clientX: 106,
      clientY: 200,
      pressure: 0.25,
      width: 30,
      height: 10,
    });
    move.getCoalescedEvents = () =>
      [103, 106].map((clientX) => new PointerEvent('pointermove', { clientX, clientY: 200 }));
    $('inner').dispatchEvent(move);
    expect(take()).toEqual(['0.25 15', '100>103', '103>106']);
  });
});

describe('the responder chain', () => {
  test('runs from the view to the app delegate', async () => {
    const { win, touch } = mount(nested, { delegate: { touchesBegan: () => log('delegate began') } });
    watch('inner');
    watch('controller', { responder: new ViewController(viewOf('inner')) });
    watch('outer');
    watch('window', { responder: win });
    watch('application', { responder: win.application });
    await touch.down('#inner');
    expect(take()).toEqual(
      ['inner', 'controller', 'outer', 'window', 'application', 'delegate'].map((name) => `${name} began`),
    );
  });

  test('goes from a presented controller to its presenter', async () => {
    const { touch } = mount(nested + view('#other', '0 600 9 9'));
    watch('outer');
    new ViewController(viewOf('inner')).presentingViewController = watch('presenter', {
      responder: new ViewController(viewOf('other')),
    });
    await touch.tap('#inner');
    expect(take()).toEqual(['presenter began', 'presenter ended']);
  });

  test('stops at a responder that skips super, and follows an assigned nextResponder', async () => {
    const { touch } = mount(nested);
    watch('outer');
    viewOf('inner').nextResponder = watch('detour', { responder: new Responder() });
    await touch.tap('#inner');
    expect(take()).toEqual(['detour began', 'detour ended']);
  });

  test('reports a cycle once, and the next touch works', async () => {
    const { win, touch } = mount(nested);
    watch('inner');
    watch('outer').nextResponder = viewOf('inner');
    await touch.tap('#inner');
    expect(take()).toEqual(['inner began', 'outer began', 'inner ended', 'outer ended']);
    expect(takeErrors()).toEqual([expect.stringMatching(/nextResponder forms a cycle/)]);
    expect(win.application.sendAction('nothing', { from: viewOf('inner') })).toBe(false);
    expect(takeErrors()).toEqual([expect.stringMatching(/nextResponder forms a cycle/)]);
    viewOf('outer').nextResponder = undefined;
    await touch.tap('#inner');
    expect(take()).toHaveLength(4);
  });

  test('stops at a native control', async () => {
    const { touch } = mount(
      view(
        '#card',
        '0 0 400 400',
        element('button#plain', '0 0 100 100'),
        view('a#link href="#"', '200 0 100 100', view('#icon', '0 0 100 100')),
      ),
    );
    for (const id of ['card', 'link', 'icon']) watch(id);
    await touch.tap('#plain');
    await touch.down('#icon');
    expect(take()).toEqual(['icon began', 'link began']);
  });
});

describe('every beginning gets one end', () => {
  test('when the view is removed, all the way up the chain that it had', async () => {
    const { touch } = mount(nested);
    watch('inner');
    watch('outer');
    recognize('outer', PanGestureRecognizer, 'pan');
    recognize('inner', LongPressGestureRecognizer, 'press');
    const finger = await touch.down('#inner');
    $('inner').remove();
    await touch.wait(600);
    await finger.moveBy({ x: 50, y: 0 });
    await finger.up();
    expect(take()).toEqual([
      'inner began',
      'outer began',
      'inner cancelled',
      'outer cancelled',
      'pan: began',
      'pan: ended',
    ]);
  });

  test('but a view that only moves within the window keeps its touch', async () => {
    const { touch } = mount(nested);
    watch('inner');
    watch('outer');
    const finger = await touch.down('#inner');
    document.body.append($('inner'));
    await finger.up();
    expect(take()).toEqual(['inner began', 'outer began', 'inner ended', 'outer ended']);
  });

  test('when a responder throws before calling super', async () => {
    const { touch } = mount(nested);
    watch('outer');
    viewOf('inner').touchesEnded = boom;
    await touch.tap('#inner');
    expect([take(), takeErrors()]).toEqual([['outer began', 'outer ended'], ['boom']]);
  });

  test('when sendEvent drops the lift', async () => {
    const { win, touch } = mount(nested);
    watch('inner');
    const finger = await touch.down('#inner');
    win.sendEvent = () => {};
    await finger.up();
    await touch.tap('#inner');
    expect(take()).toEqual(['inner began', 'inner cancelled']);
  });

  test('when a move that a new finger sets off detaches the window', () => {
    const { win } = mount(halves);
    viewOf('left').touchesMoved = () => win.detach();
    pointer('left', 'down', 100, 100);
    pointer('left', 'down', 100, 200, { pointerId: 2 });
    pointer('left', 'move', 110, 100);
    watch('right');
    pointer('right', 'down', 300, 100, { pointerId: 3 });
    expect([take(), win.window]).toEqual([[], null]);
  });

  test.each(['touchesBegan', 'touchesMoved'])('when %s detaches the window', async (method) => {
    const { win, touch } = mount(nested);
    viewOf('outer')[method] = () => win.detach();
    watch('inner');
    await touch.drag('#inner', { by: { x: 50, y: 0 } });
    expect(take()).toEqual(['inner began', 'inner cancelled']);
  });
});

describe('the event queue', () => {
  test('passes each event through the application and then the window', async () => {
    const { win, touch } = mount(nested);
    for (const [name, responder] of Object.entries({ application: win.application, window: win })) {
      const original = responder.sendEvent.bind(responder);
      responder.sendEvent = (event) => {
        log(`${name} ${event.allTouches[0].phase} ${event.touchesFor(viewOf('inner')).length}`);
        original(event);
      };
    }
    watch('inner');
    await touch.tap('#inner');
    expect(take()).toEqual([
      'application began 1',
      'window began 1',
      'inner began',
      'application ended 1',
      'window ended 1',
      'inner ended',
    ]);
  });

  test('makes an event sent during another wait its turn', () => {
    mount(halves);
    watch('right');
    viewOf('left').touchesBegan = () => {
      pointer('right', 'down', 300, 100, { pointerId: 2 });
      pointer('right', 'up', 300, 100, { pointerId: 2 });
      log('left is done');
    };
    pointer('left', 'down', 100, 100);
    expect(take()).toEqual(['left is done', 'right began', 'right ended']);
  });

  test('carries on after an action throws', async () => {
    const { touch } = mount(nested);
    watch('inner');
    const tap = new TapGestureRecognizer(boom);
    tap.addTarget(() => log('second action'));
    viewOf('outer').addGestureRecognizer(tap);
    await touch.tap('#inner');
    expect([take(), takeErrors()]).toEqual([['inner began', 'second action', 'inner cancelled'], ['boom']]);
  });
});

describe('several fingers', () => {
  test('a view gets its first only, while recognizers and the page get them all', async () => {
    const { touch } = mount(nested);
    watch('inner');
    hear('inner', 'pointerdown');
    recognize('inner', TapGestureRecognizer, 'two', { numberOfTouchesRequired: 2, cancelsTouchesInView: false });
    await touch.tap('#inner', { fingers: 2 });
    expect(take()).toEqual([
      'inner began',
      'pointerdown at inner',
      'pointerdown at inner',
      'two: ended',
      'inner ended',
    ]);
  });

  test('a multi-touch view gets those that move together in one call', async () => {
    const { touch } = mount(nested);
    Object.assign(viewOf('inner'), { isMultipleTouchEnabled: true, touchesMoved: (touches) => log(touches.length) });
    await touch.drag('#inner', { by: { x: 60, y: 0 }, fingers: 3 });
    expect(takeRuns()).toEqual(['3']);
  });

  test.each(['left', 'right'])('an exclusive view on the %s keeps the later finger out', async (exclusive) => {
    const { touch } = mount(halves);
    watch('left');
    watch('right');
    hear('right', 'pointerdown click');
    viewOf(exclusive).isExclusiveTouch = true;
    const finger = await touch.down('#left');
    await touch.tap('#right');
    await finger.up();
    await touch.tap('#right');
    expect(take()).toEqual([
      'left began',
      'left ended',
      'right began',
      'pointerdown at right',
      'right ended',
      'click at right',
    ]);
  });
});

test('where there is no reportError, an error reaches the page’s error event', async () => {
  const { touch } = mount(nested);
  delete globalThis.reportError;
  viewOf('inner').touchesBegan = boom;
  window.addEventListener('error', (event) => (log(event.error.message), event.preventDefault()), { once: true });
  await touch.tap('#inner');
  expect(take()).toEqual(['boom']);
});

test.each([
  ['has interaction off', (win) => (win.isUserInteractionEnabled = false), []],
  ['is only transparent', () => (document.body.style.opacity = 0), ['pointerdown at inner']],
])('a window that %s routes nothing, and the page gets %j', async (_, change, expected) => {
  const { win, touch } = mount(nested);
  watch('inner');
  hear('inner', 'pointerdown');
  change(win);
  await touch.tap({ x: 200, y: 300 });
  document.body.style.opacity = '';
  expect(take()).toEqual(expected);
});

test('touchesFor a window gives all its touches', async () => {
  const { win, touch } = mount(nested);
  viewOf('inner').touchesBegan = (_, event) =>
    log([win, viewOf('inner'), viewOf('outer')].map((each) => event.touchesFor(each).length));
  await touch.down('#inner');
  expect(take()).toEqual(['1,1,0']);
});

test('a controller that is the first responder gets no touches, and resigns with its view', async () => {
  const { win, touch } = mount('<div id="canvas" data-view></div><p id="other"></p>');
  const controller = Object.assign(new ViewController(viewOf('canvas')), {
    canBecomeFirstResponder: true,
    touchesBegan: () => log('touched'),
  });
  controller.becomeFirstResponder();
  await touch.tap('#other');
  expect([win.firstResponder === controller, take()]).toEqual([true, []]);
  $('canvas').remove();
  expect([win.firstResponder, controller.becomeFirstResponder()]).toEqual([null, false]);
});
