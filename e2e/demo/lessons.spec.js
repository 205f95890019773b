import { bringUp, expect, play, test } from './demo.js';

/** Scrolls to a lesson's stage, and returns its parts. */
async function open(page, id) {
  const chapter = page.locator(`#${id}`);
  const stage = chapter.locator('.stage');
  await bringUp(stage);
  return {
    chapter,
    outcome: chapter.locator('.outcome'),
    code: chapter.locator('.code'),
    inspector: chapter.locator('.inspector .panel'),
    tally: (name) => chapter.locator(`[data-tally="${name}"]`),
    flip: async (name) => {
      await chapter.locator(`input[name=${name}]`).click();
      await bringUp(stage);
    },
  };
}

test.describe('hit testing', () => {
  const OVERLAP = { x: 15, y: 15 };
  const CASES = [
    { name: 'overflow', on: '#child', at: { x: 52, y: 48 }, hits: ['window', 'child'], code: 'parent.pointInside =' },
    { name: 'passThrough', on: '#glass', at: OVERLAP, hits: ['map', 'glass'], code: 'glass keeps its own' },
    { name: 'slop', on: '#dot', at: { x: 36, y: 9 }, hits: ['dot', 'window'], code: 'dot.hitSlop = 0' },
    { name: 'hidden', on: '#lid', at: OVERLAP, hits: ['lid', 'jar'], code: "visibility = 'hidden'" },
    { name: 'transparent', on: '#fog', at: OVERLAP, hits: ['fog', 'hill'], code: "opacity = '0'" },
  ];

  test('each switch changes the view that is hit, and the code', async ({ page, touch }) => {
    const { outcome, code, flip } = await open(page, 'hit-testing');
    for (const { name, on, at, hits, code: line } of CASES) {
      const { x, y } = await page.locator(on).boundingBox();
      const point = { x: x + at.x, y: y + at.y };
      await touch.tap(point);
      await expect(outcome.locator('code')).toHaveText(hits[0]);
      await flip(name);
      await touch.tap(point);
      await expect(outcome.locator('code')).toHaveText(hits[1]);
      await expect(code).toContainText(line);
    }
  });

  test('the front view wins, and the inspector shows the path', async ({ page, touch }) => {
    const { inspector } = await open(page, 'hit-testing');
    await touch.tap('#front', { position: OVERLAP });
    await expect(inspector.locator('.step.hit')).toContainText('front');
  });

  test('Play touches each specimen with a visible finger', async ({ page }) => {
    const { chapter, outcome } = await open(page, 'hit-testing');
    await outcome.evaluate((element) => {
      window.seen = [];
      const note = () => {
        const hasDisc = !!document.querySelector('.finger:not(.hovering, .lifted)');
        if (hasDisc) window.seen.push(element.querySelector('code').textContent);
      };
      new MutationObserver(note).observe(element, { childList: true });
    });
    await play(chapter);
    expect(await page.evaluate(() => window.seen)).toEqual(['front', 'window', 'map', 'dot', 'lid', 'fog']);
    await expect(page.locator('.finger:visible')).toHaveCount(0);
  });
});

test.describe('the responder chain', () => {
  const CHAIN = ['view', 'controller', 'superview', 'window', 'application', 'delegate'];

  test('a touch climbs as far as the first responder that stops it', async ({ page, touch }) => {
    const { chapter, outcome, inspector, code, flip } = await open(page, 'responder-chain');
    for (let length = CHAIN.length; length > 0; length--) {
      if (length < CHAIN.length) await flip(CHAIN[length - 1]);
      await touch.tap('#view');
      await expect(outcome.locator('code')).toHaveText(CHAIN.slice(0, length));
      await expect(chapter.locator('[data-lit]')).toHaveCount(length);
      await expect(inspector.locator('.link.reached')).toHaveCount(length);
    }
    await expect(code).toContainText('No super: view keeps the touch');
  });
});

test.describe('the three flags', () => {
  const [BEGAN, ENDED, CANCELLED, WON] = [/touchesBegan/, /touchesEnded/, /touchesCancelled/, /double tap ended/];
  const LOGS = {
    // One call ends both touches, as one call cancels both under the default flags.
    cancelsTouchesInView: [BEGAN, BEGAN, WON, ENDED],
    delaysTouchesBegan: [WON],
    delaysTouchesEnded: [BEGAN, ENDED, BEGAN, WON, CANCELLED],
  };

  for (const [flag, log] of Object.entries(LOGS)) {
    test(`flipping ${flag} changes what a double tap delivers`, async ({ page, touch }) => {
      const { inspector, code, flip } = await open(page, 'flags');
      await flip(flag);
      await touch.doubleTap('#pad');
      await expect(inspector.locator('.entry')).toHaveText(log);
      await expect(code).toContainText(`${flag}: ${flag === 'delaysTouchesBegan'}`);
    });
  }

  test('Play ends with the log of the default flags', async ({ page }) => {
    const { chapter, inspector } = await open(page, 'flags');
    await play(chapter);
    await expect(inspector.locator('.entry')).toHaveText([BEGAN, BEGAN, WON, CANCELLED]);
    await expect(inspector.locator('.lane')).toHaveCount(2);
  });
});

test.describe('single against double tap', () => {
  test('a double tap fires the single tap too, unless that waits', async ({ page, touch }) => {
    const { outcome, code, flip } = await open(page, 'taps');
    await touch.doubleTap('#tile');
    await expect(outcome).toHaveText('Fired: double tap.');
    await flip('requireToFail');
    await expect(code).not.toContainText('requireToFail');
    await touch.wait(400);
    await touch.doubleTap('#tile');
    await expect(outcome).toHaveText('Fired: single tap, then double tap.');
  });
});

test.describe('a button under a tap', () => {
  test('the switches decide who fires', async ({ page, touch }) => {
    const { outcome, tally, code, flip } = await open(page, 'button-under-tap');
    await touch.tap('#button');
    await expect(outcome).toHaveText('Fired: button.');
    await touch.tap('#control');
    await expect(outcome).toHaveText('Fired: card tap.');

    await flip('cancelsTouchesInView');
    await touch.tap('#button');
    await expect(outcome).toHaveText('Fired: card tap, then button.');
    await touch.tap('#control');
    await expect(outcome).toHaveText('Fired: card tap, then control.');

    await flip('ownTap');
    await touch.tap('#button');
    await expect(outcome).toContainText('no click');
    await expect(tally('button')).toHaveText('2');
    await expect(code).toContainText('View.for(button)');
  });

  test('a quick return to one spot is reported by itself', async ({ page }) => {
    const { outcome, tally } = await open(page, 'button-under-tap');
    // Scripted, so that the third tap is within a double tap's time of the first on any machine.
    await page.evaluate(() => {
      for (const id of ['control', 'card', 'control']) {
        const element = document.getElementById(id);
        const { left, top } = element.getBoundingClientRect();
        const init = { bubbles: true, pointerType: 'touch', pointerId: 9, clientX: left + 20, clientY: top + 20 };
        element.dispatchEvent(new PointerEvent('pointerdown', { ...init, buttons: 1 }));
        element.dispatchEvent(new PointerEvent('pointerup', init));
      }
    });
    await expect(tally('card tap')).toHaveText('3');
    await expect(outcome).toHaveText('Fired: card tap.');
  });
});

test.describe('an action with no target', () => {
  test('it climbs from the first responder, or else from the sender', async ({ page, touch }) => {
    const { outcome, code, flip } = await open(page, 'null-target');
    const share = async (path) => {
      await touch.tap('#note');
      await expect(page.locator('#note')).toBeFocused();
      await touch.tap('#share');
      await expect(outcome).toHaveText(path);
    };
    await touch.tap('#share');
    await expect(outcome).toHaveText('button → window → application → delegate. Nobody can share.');
    await share('note, which shared.');
    await flip('note');
    await share('note → controller, which shared.');
    await flip('controller');
    await flip('delegate');
    await share('note → controller → window → application → delegate, which shared.');
    await expect(code).toContainText('delegate.share =');
  });

  test('Enter sends it from the focused view', async ({ page }) => {
    const { outcome } = await open(page, 'null-target');
    await page.locator('#note').press('Enter');
    await expect(outcome).toHaveText('note, which shared.');
  });

  test('the lesson names the first responder for as long as that has the focus', async ({ page }) => {
    const { chapter, outcome } = await open(page, 'null-target');
    await page.locator('#sketch').focus();
    await expect(outcome).toHaveText('The first responder is sketch.');
    await page.keyboard.press('Tab');
    await expect(outcome).toHaveText('The first responder is button.');
    await chapter.locator('h2').click();
    await expect(outcome).toHaveText('There is no first responder.');
  });
});

test('scrolling: the switches decide who gets an upward drag', async ({ page, touch }) => {
  const { outcome, flip } = await open(page, 'scrolling');
  const dragUp = () => touch.drag('#shelf', { by: { x: 0, y: -60 }, duration: 100, holdAfter: 150 });
  for (const [name, fired] of [
    ['together', 'row pan'],
    ['together', 'row pan, then scroll'],
    ['driven', 'row pan, then scroll'],
    ['sideways', 'scroll'],
  ]) {
    await flip(name);
    await dragUp();
    await expect(outcome).toHaveText(`Fired: ${fired}.`);
  }
});

test('pinch and rotate: the print zooms and turns, by fingers and by keys', async ({ page, touch }) => {
  const { outcome } = await open(page, 'pinch-and-rotate');
  await touch.pinch('#table', { scale: 2.5 });
  await expect(outcome).toHaveText('2.5× · 0°');
  await touch.rotate('#table', { angle: 1.4 });
  await expect(outcome).toHaveText('2.5× · 90°');
  for (const key of ['0', '+', '+', '+', '-', 'r', 'r', 'ArrowRight']) await page.locator('#table').press(key);
  await expect(outcome).toHaveText('2.3× · 180°');
  await expect(page.locator('.print')).toHaveAttribute('style', /translate\(40px/);
});
