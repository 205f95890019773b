import { readFile } from 'node:fs/promises';
import axe from 'axe-core';
import { withoutTimers } from '../support/timers.js';
import { DESKTOP, expect, test } from './demo.js';

const TARGET = '#stage .target';
const drag = (x, y, more) => (touch) => touch.drag(TARGET, { by: { x, y }, holdAfter: 150, ...more });

/** Locks the phone and unlocks it, as the page hears of that. */
function hideAndShow() {
  for (const hidden of [true, false]) {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  }
}

const BUSY = 'A scroll on a busy page';

/** What a person would do at each step. */
const GESTURES = {
  'A tap': (touch) => touch.tap(TARGET),
  'A tap in a row that swipes': (touch) => touch.drag(TARGET, { by: { x: 3, y: 0 }, duration: 32 }),
  'A tap in the slop': (touch) => touch.tap('.ring', { position: { x: 12, y: 60 }, force: true }),
  'A double tap': (touch) => touch.doubleTap(TARGET),
  'A swipe in a list': drag(-100, 0),
  'A scroll from a button': drag(0, -100),
  'Hold, then drag': drag(0, -80, { holdBefore: 800 }),
  'A tap that stops a coast': (touch, page) =>
    withoutTimers(page, async () => {
      await touch.swipe({ x: 200, y: 420 }, 'up', { velocity: 5000, distance: 240 });
      await page.waitForFunction(() => document.querySelector('.list').scrollTop > 400);
      await touch.tap({ x: 200, y: 300 });
    }),
  'A sheet': drag(0, 90),
  'A pinch': (touch) => touch.pinch(TARGET, { scale: 2 }),
  'A swipe from the edge': drag(120, 0),
  [BUSY]: async (touch, page) => {
    await drag(0, -100)(touch);
    await page.getByRole('button', { name: 'Yes' }).click();
  },
  'A lost release': async (touch, page) => {
    const finger = await touch.down(TARGET);
    await page.evaluate(hideAndShow);
    await finger.cancel();
  },
  'A screen reader': (_, page) => page.locator(TARGET).evaluate((button) => button.click()),
};

const reportOf = async (page) => JSON.parse(await page.locator('#report').inputValue());

async function perform(page, touch, name, gesture = GESTURES[name]) {
  await expect(page.locator('#stage')).toHaveAttribute('data-step', name);
  await gesture(touch, page);
  await expect(page.locator(`#stage[data-step="${name}"]`)).toBeHidden();
}

async function skipTheRest(page) {
  while (await page.locator('#skip').isVisible()) await page.locator('#skip').click();
}

/** Opens the check, and skips to a step. */
async function openAt(page, name = 'A tap') {
  await page.goto(new URL('check.html', page.url()).href);
  await page.evaluate((step) => {
    const [stage, skip] = ['#stage', '#skip'].map((selector) => document.querySelector(selector));
    while (stage.dataset.step !== step && !stage.hidden) skip.click();
  }, name);
}

/** Skips the steps that are left, and gives the result of one. */
async function resultOf(page, name) {
  await skipTheRest(page);
  return (await reportOf(page)).results.find((result) => result.name === name);
}

// The next test gets the same tab.
test.afterEach(({ page }) => page.evaluate('globalThis.sessionStorage.clear()'));

for (const [input, touchOptions] of Object.entries({
  'trusted input': {},
  'the Safari device': { device: 'ios-safari' },
})) {
  test.describe(() => {
    test.use({ touchOptions });

    test(`every step passes with ${input}, and the report holds the raw events`, async ({ page, touch }) => {
      test.slow();
      await page.getByRole('link', { name: 'device check' }).click();
      for (const name of Object.keys(GESTURES)) await perform(page, touch, name);

      const { browser, results } = await reportOf(page);
      expect(
        results.map(({ name, verdict, happened }) => (verdict === 'passed' ? name : `${name}: ${happened}`)),
      ).toEqual(Object.keys(GESTURES));
      expect(browser.userAgent).toBe(await page.evaluate('navigator.userAgent'));
      expect(results[0].events.map(({ type }) => type).join(' ')).toBe(
        'pointerdown touchstart pointerup touchend mousedown mouseup click',
      );
      await expect(page.locator('#summary')).toHaveText('14 passed, 0 failed, 0 skipped');
    });
  });
}

test('a wrong gesture is asked for again, and a fault is reported, copied and saved', async ({
  page,
  touch,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openAt(page);
  await page.evaluate(axe.source);
  const violations = () => page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id));
  expect(await violations()).toEqual([]);
  await GESTURES['A sheet'](touch);
  await expect(page.locator('#hint')).toContainText('try again');

  // A browser that loses the click.
  await page.evaluate(() => document.addEventListener('touchend', (event) => event.preventDefault()));
  await perform(page, touch, 'A tap');
  await skipTheRest(page);
  await expect(page.locator('#summary')).toHaveText('0 passed, 1 failed, 13 skipped');
  await expect(page.locator('#verdicts small')).toHaveText('Expected activation, click. Got activation.');
  expect(await violations()).toEqual([]);

  await page.locator('#copy').click();
  await expect(page.locator('#copy')).toHaveText('Copied');
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator('#save').click()]);
  const copies = [
    await page.evaluate(() => navigator.clipboard.readText()),
    await readFile(await download.path(), 'utf8'),
  ];
  for (const text of copies) expect(JSON.parse(text)).toEqual(await reportOf(page));
});

/** Plays fingers at exact times. A step is `[time, action, ...fingers]`, and a finger `[id, x, y]` from the target's middle. */
const fingers =
  (...steps) =>
  async (touch, page) => {
    const { x, y, width, height } = await page.locator(TARGET).boundingBox();
    const place = ([id, dx, dy]) => ({ id, x: x + width / 2 + dx, y: y + height / 2 + dy });
    const recording = {
      format: 'touchchain-recording',
      version: 1,
      steps: steps.map(([time, action, ...each]) => ({ time, action, fingers: each.map(place) })),
    };
    await withoutTimers(page, () => touch.replay(recording));
  };

const tapAt = (time, x, y) => [
  [time, 'down', [0, x, y]],
  [time + 50, 'up', [0, x, y]],
];

/** Two fingers that land 60 px apart, in one event, and end at `x` to either side, `y` lower down. */
const twoFingers = (x, y) => [
  [0, 'down', [0, -30, 0], [1, 30, 0]],
  [50, 'move', [0, -(30 + x) / 2, y / 2], [1, (30 + x) / 2, y / 2]],
  [100, 'move', [0, -x, y], [1, x, y]],
  [200, 'up', [0, -x, y], [1, x, y]],
];

const IN_LIST = { x: 200, y: 420 };

/** For some steps, gestures that are not the one asked for, each under the words that must answer it. */
const SLIPS = {
  'A tap in a row that swipes': [
    [
      'moved too far',
      fingers([0, 'down', [0, 0, 0]], [40, 'move', [0, 30, 0]], [80, 'move', [0, 0, 0]], [120, 'up', [0, 0, 0]]),
    ],
  ],
  'A tap in the slop': [
    ['beside', fingers(...tapAt(0, 0, 0))],
    ['beside', fingers(...tapAt(0, 20, 0))],
    ['beside', fingers(...tapAt(0, 55, 55))],
  ],
  'A double tap': [
    ['beside', fingers(...tapAt(0, 0, 70), ...tapAt(150, 0, 95))],
    ['same spot', fingers(...tapAt(0, -40, 0), ...tapAt(150, 40, 0))],
    ['too late', fingers(...tapAt(0, 0, 0), ...tapAt(450, 0, 0))],
    [
      'moved too far',
      fingers(...tapAt(0, 0, 0), [150, 'down', [0, 0, 0]], [180, 'move', [0, 30, 0]], [200, 'up', [0, 30, 0]]),
    ],
    ['one finger', (touch) => touch.doubleTap(TARGET, { fingers: 2 })],
  ],
  'Hold, then drag': [['Hold still', drag(0, -80)]],
  'A tap that stops a coast': [
    ['Flick harder', (touch) => touch.drag(IN_LIST, { by: { x: 0, y: -200 }, duration: 100, holdAfter: 300 })],
    ['Tap sooner', (touch) => touch.swipe(IN_LIST, 'up', { velocity: 700 })],
  ],
  'A pinch': [
    ['Spread', fingers(...twoFingers(30, 40))],
    [
      'both fingers',
      fingers(
        [0, 'down', [0, 0, 0]],
        [20, 'down', [1, 0, 260]],
        [80, 'move', [0, 0, -80]],
        [120, 'up', [0, 0, -80]],
        [160, 'up', [1, 0, 260]],
      ),
    ],
    ['two fingers', drag(80, 0)],
  ],
  'A swipe from the edge': [
    [
      'straight right',
      fingers([0, 'down', [0, 0, 0]], [40, 'move', [0, 2, 20]], [80, 'move', [0, 140, 20]], [200, 'up', [0, 140, 20]]),
    ],
    ['beside', fingers([0, 'down', [0, 16, 0]], [40, 'move', [0, 140, 0]], [200, 'up', [0, 140, 0]])],
    ['took that touch', fingers([0, 'down', [0, 0, 0]], [40, 'move', [0, 30, 0]], [80, 'cancel', [0, 30, 0]])],
  ],
  'A lost release': [['Keep holding', (touch) => touch.tap(TARGET)]],
  'A screen reader': [
    ['screen reader', (touch) => touch.tap(TARGET)],
    ['screen reader', (_, page) => page.locator(TARGET).click()],
    ['screen reader', (_, page) => page.locator(TARGET).press('Enter')],
  ],
};

for (const [name, slips] of Object.entries(SLIPS)) {
  test(`"${name}" is asked for again after a slip, and then passes`, async ({ page, touch }) => {
    await openAt(page, name);
    for (const [words, gesture] of slips) {
      await page.locator('#hint').evaluate((hint) => hint.replaceChildren());
      await gesture(touch, page);
      await expect(page.locator('#hint')).toHaveText(new RegExp(`${words}.* Please try again`));
    }
    await perform(page, touch, name);
    const { verdict, retries } = await resultOf(page, name);
    expect([verdict, retries.length]).toEqual(['passed', Math.min(3, slips.length)]);
  });
}

/** Spreads two fingers that land in one event, as they can in Safari. Chromium and the synthesizer send one for each. */
function spreadFromOneEvent(target) {
  const { x, y, width, height } = target.getBoundingClientRect();
  for (const [pointerEvent, touchEvent, gap] of [
    ['pointerdown', 'touchstart', 30],
    ['pointermove', 'touchmove', 60],
    ['pointermove', 'touchmove', 90],
    ['pointerup', 'touchend', 90],
  ]) {
    const places = [-gap, gap].map((offset) => ({ clientX: x + width / 2 + offset, clientY: y + height / 2 }));
    const both = places.map((place, identifier) => new Touch({ ...place, identifier, target }));
    const isDown = touchEvent !== 'touchend';
    const shared = { bubbles: true, cancelable: true, pointerType: 'touch', buttons: Number(isDown) };
    for (const [index, place] of places.entries()) {
      target.dispatchEvent(
        new PointerEvent(pointerEvent, { ...shared, ...place, pointerId: 10 + index, isPrimary: !index }),
      );
    }
    target.dispatchEvent(new TouchEvent(touchEvent, { ...shared, changedTouches: both, touches: isDown ? both : [] }));
    // Each event needs a time of its own.
    for (const end = performance.now() + 5; performance.now() < end;);
  }
}

test('two fingers that land in one event make a pinch', async ({ page, touch }) => {
  await openAt(page, 'A pinch');
  await perform(page, touch, 'A pinch', () => page.locator(TARGET).evaluate(spreadFromOneEvent));
  expect(await resultOf(page, 'A pinch')).toMatchObject({ verdict: 'passed' });
});

test('the busy page does not make its scroll wait, and the verdict is what the person saw', async ({ page, touch }) => {
  // No locator comes before the drag, since Playwright then adds a listener that makes every scroll wait.
  await openAt(page, BUSY);
  await touch.drag(IN_LIST, { by: { x: 0, y: -100 }, holdAfter: 150 });
  await page.getByRole('button', { name: 'No, it stuck' }).click();
  const { verdict, happened, events } = await resultOf(page, BUSY);
  expect([verdict, happened]).toEqual(['failed', ['scroll', 'a wait']]);
  // Chromium waits only for events that it lets the page prevent.
  const canPrevent = ['touchstart', 'touchmove'].map((type) => events.find((each) => each.type === type).cancelable);
  expect(canPrevent).toEqual([false, false]);
});

test('the verdicts outlast reloads, even one that comes as the phone is unlocked', async ({ page, touch }) => {
  await openAt(page);
  await perform(page, touch, 'A tap');
  await page.reload();
  await expect(page.locator('#progress .passed')).toHaveCount(1);

  await openAt(page, 'A lost release');
  // The step's own timer never runs out.
  await withoutTimers(page, async () => {
    await GESTURES['A lost release'](touch, page);
    await page.reload();
  });
  await expect(page.locator('#stage')).toHaveAttribute('data-step', 'A screen reader');
  await skipTheRest(page);
  const report = await reportOf(page);
  await page.reload();
  await expect(page.locator('#summary')).toHaveText('2 passed, 0 failed, 12 skipped');
  expect(await reportOf(page)).toEqual(report);

  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.locator('#instruction')).toBeFocused();
  await page.reload();
  await expect(page.locator('#stage')).toHaveAttribute('data-step', 'A tap');
});

test('a store that is short of room keeps the verdicts, and one that keeps nothing is owned up to', async ({
  page,
  touch,
}) => {
  const limitStore = (room) =>
    page.evaluate((most) => {
      const setItem = sessionStorage.setItem.bind(sessionStorage);
      Storage.prototype.setItem = (key, text) => {
        if (text.length > most) throw new DOMException('Full', 'QuotaExceededError');
        setItem(key, text);
      };
    }, room);
  await openAt(page);
  await limitStore(300);
  await perform(page, touch, 'A tap');
  await page.reload();
  await expect(page.locator('#progress .passed')).toHaveCount(1);
  await expect(page.locator('#no-storage')).toBeHidden();
  await limitStore(0);
  await page.locator('#skip').click();
  await expect(page.locator('#no-storage')).toBeVisible();
});

test('leaving the tab is no try at a step, and changes nothing once there is a report', async ({ page }) => {
  await page.clock.install();
  const leaveAndReturn = async () => {
    await page.evaluate(hideAndShow);
    await page.clock.runFor(5000);
  };
  await openAt(page);
  await leaveAndReturn();
  await expect(page.locator('#hint')).toBeEmpty();
  await skipTheRest(page);
  await leaveAndReturn();
  await expect(page.locator('#summary')).toHaveText('0 passed, 0 failed, 14 skipped');
});

test.describe(() => {
  test.use(DESKTOP);

  test('a mouse is told that the check needs a touch screen', async ({ page }) => {
    await openAt(page);
    await expect(page.locator('#no-touch')).toBeVisible();
    await page.locator(TARGET).click();
    await expect(page.locator('#hint')).toContainText('needs a touch screen');
  });
});

for (const viewport of [
  { width: 320, height: 568 },
  { width: 667, height: 320 },
]) {
  test.describe(() => {
    test.use({ viewport });

    test(`each step fits a screen of ${viewport.width} by ${viewport.height}`, async ({ page }) => {
      await openAt(page);
      await expect(page.locator('#no-touch')).toBeHidden();
      while (await page.locator('#skip').isVisible()) {
        for (const part of ['#instruction', '#stage', '#skip']) {
          await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
        }
        await page.locator('#skip').click();
      }
    });
  });
}
