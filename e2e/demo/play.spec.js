import { bringUp, DESKTOP, expect, PHONES, play, test } from './demo.js';

const CHAIN = ['view', 'controller', 'superview', 'window', 'application', 'delegate'];
const climb = (from, to) => CHAIN.slice(CHAIN.indexOf(from), CHAIN.indexOf(to) + 1).join(' → ');
const stopped = (from, to) => `${climb(from, to)}, which stopped it.`;
const hit = (name) => `It hit ${name}.`;
const MISSED = 'No view took it, so it hit the window.';

/** For each lesson, the outcome of each step of Play. Then, for each switch, the steps that change when it is flipped. */
const LESSONS = {
  'hit-testing': {
    outcomes: [hit('front'), MISSED, hit('map'), hit('dot'), hit('lid'), hit('fog')],
    flipped: {
      overflow: { 1: hit('child') },
      passThrough: { 2: hit('glass') },
      slop: { 3: MISSED },
      hidden: { 4: hit('jar') },
      transparent: { 5: hit('hill') },
    },
  },
  'responder-chain': {
    outcomes: [climb('superview', 'delegate'), climb('view', 'delegate')],
    flipped: {
      view: { 1: stopped('view', 'view') },
      controller: { 1: stopped('view', 'controller') },
      superview: [stopped('superview', 'superview'), stopped('view', 'superview')],
      window: [stopped('superview', 'window'), stopped('view', 'window')],
      application: [stopped('superview', 'application'), stopped('view', 'application')],
    },
  },
  flags: {
    outcomes: ['The pad heard began, ended.', 'The pad heard began, began, cancelled.'],
    flipped: {
      cancelsTouchesInView: { 1: 'The pad heard began, began, ended.' },
      delaysTouchesBegan: { 1: 'The pad heard nothing.' },
      delaysTouchesEnded: { 1: 'The pad heard began, ended, began, cancelled.' },
    },
  },
  taps: {
    outcomes: ['Fired: single tap.', 'Fired: double tap.'],
    flipped: { requireToFail: { 1: 'Fired: single tap, then double tap.' } },
  },
  'button-under-tap': {
    outcomes: ['Fired: card tap.', 'Fired: card tap.', 'Fired: button.'],
    flipped: {
      cancelsTouchesInView: { 1: 'Fired: card tap, then control.', 2: 'Fired: card tap, then button.' },
      ownTap: { 2: 'The button’s own tap won, so there was no click.' },
    },
  },
  'null-target': {
    outcomes: [
      'note, which shared.',
      'sketch → controller, which shared.',
      'button → window → application → delegate. Nobody can share.',
    ],
    flipped: {
      note: { 0: 'note → controller, which shared.' },
      controller: { 1: 'sketch → controller → window → application → delegate. Nobody can share.' },
      delegate: { 2: 'button → window → application → delegate, which shared.' },
    },
  },
  scrolling: {
    outcomes: ['Fired: row pan.', 'Fired: row pan.', 'Fired: row pan, then scroll.'],
    flipped: {
      together: { 2: 'Fired: row pan.' },
      sideways: { 0: 'Nothing has fired.', 2: 'Fired: scroll.' },
      driven: { 0: 'Fired: row pan, then scroll. The list stretched.' },
    },
  },
  'pinch-and-rotate': { outcomes: ['2.0× · 90°'], flipped: { together: ['1.0× · 90°'] } },
};

for (const [id, { outcomes, flipped }] of Object.entries(LESSONS)) {
  test.describe(id, () => {
    test('Play shows the lesson, at the narrowest width', async ({ page }) => {
      await page.setViewportSize(PHONES.narrow);
      const chapter = page.locator(`#${id}`);
      expect(await play(chapter)).toEqual(outcomes);
      const switches = await chapter.getByRole('switch').evaluateAll((inputs) => inputs.map(({ name }) => name));
      expect(switches).toEqual(Object.keys(flipped));
    });

    for (const [name, changes] of Object.entries(flipped)) {
      test(`Play has another result with ${name} flipped`, async ({ page }) => {
        const chapter = page.locator(`#${id}`);
        await chapter.locator(`input[name=${name}]`).click();
        const result = await play(chapter);
        expect(result).not.toEqual(outcomes);
        expect(result).toEqual(Object.assign([...outcomes], changes));
      });
    }
  });
}

test('Play starts from the stage as it was at first', async ({ page }) => {
  await page.locator('#table').press('+');
  expect(await play(page.locator('#pinch-and-rotate'))).toEqual(LESSONS['pinch-and-rotate'].outcomes);
  await page.locator('#shelf').evaluate((shelf) => (shelf.scrollTop = shelf.scrollHeight));
  expect(await play(page.locator('#scrolling'))).toEqual(LESSONS.scrolling.outcomes);
});

for (const [size, viewport] of Object.entries({ upright: PHONES.narrow, sideways: PHONES.sideways })) {
  test(`the tour plays to its end on a phone that is ${size}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await page.locator('.row .place').first().press('r');
    await play(page.locator('#app'));
    const names = async () => (await page.locator('.row .name').allTextContents()).slice(0, 5);
    await expect.poll(names).toEqual(['Kyoto', 'Marrakesh', 'Lisbon', 'Reykjavík', 'Patagonia']);
    await expect(page.locator('.readout')).toHaveText('2 of 9 · 1.0×');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
}

test.describe('an interruption', () => {
  test.use(DESKTOP);

  const INTERRUPTIONS = {
    Escape: (page) => page.keyboard.press('Escape'),
    Enter: (page) => page.keyboard.press('Enter'),
    Space: (page) => page.keyboard.press('Space'),
    Delete: (page) => page.keyboard.press('Delete'),
    'the wheel': (page) => page.mouse.wheel(0, 90),
    'a scroll': (page) => page.evaluate(() => scrollBy(0, 90)),
    'a click on Stop': (page) => page.getByRole('button', { name: 'Stop' }).click(),
  };

  /** Presses Play, and waits until a finger is down. */
  async function start(chapter) {
    const [button, caption] = [chapter.locator('.play'), chapter.locator('.caption')];
    const invitation = await caption.textContent();
    await button.click();
    await chapter.page().locator('.finger:not(.hovering)').first().waitFor({ state: 'attached' });
    return { button, caption, invitation };
  }

  for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
    test(`by ${name} stops the tour quietly, with the focus on its button`, async ({ page }) => {
      const { button, caption, invitation } = await start(page.locator('#app'));
      await page.locator('.row .place').first().focus();
      await interrupt(page);
      await expect(button).toHaveText('Play');
      await expect(page.locator('.finger:visible')).toHaveCount(0);
      await expect(caption).toHaveText(invitation);
      await expect(button).toBeFocused();
      await expect(page.locator('.row .name').first()).toHaveText('Lisbon');
      await expect(page.locator('#detail')).toHaveAttribute('inert');
    });
  }

  test('by a click stops the tour, and the click is the visitor’s', async ({ page }) => {
    const { caption, invitation } = await start(page.locator('#app'));
    await page.locator('#photo-tab').click();
    await expect(caption).toHaveText(invitation);
    await expect(page.locator('#photo')).toBeVisible();
  });

  test('that puts the first lesson under the contents bar leaves the page there', async ({ page }) => {
    const { button } = await start(page.locator('#hit-testing'));
    await bringUp(page.locator('#hit-testing .stage'));
    const top = await page.evaluate(() => (scrollBy(0, 110), scrollY));
    await expect(button).toHaveText('Play');
    await page.waitForTimeout(1600);
    expect(await page.evaluate('scrollY')).toBe(top);
  });

  test('by another Play hands over to that', async ({ page }) => {
    const { button } = await start(page.locator('#hit-testing'));
    await page.locator('#app .play').dispatchEvent('click');
    await expect(button).toHaveText('Play');
    await expect(page.locator('#app .play')).toHaveText('Stop');
  });
});
