// `lastGesture` from Playwright: in which document it looks, and for how long.
import { element, expect, test, UNATTACHED, view } from '../support/test.js';

const outcome = async (touch) => {
  const { hit, clicked } = await touch.lastGesture();
  return `hit ${hit}, clicked ${clicked}`;
};

const BUTTONS = element('button#save', '0 0 100 100') + element('button#undo', '200 0 100 100');

for (const touchOptions of [{}, { input: 'events' }, { device: 'ios-safari' }]) {
  test.describe(JSON.stringify(touchOptions), () => {
    test.use({ touchOptions, isTouchBare: true });

    test('it waits for a click that the page’s library holds', async ({ open, touch }) => {
      await open(view('#photo', '0 0 400 400'), () => {
        $('photo').onclick = () => {};
        recognize('photo', TapGestureRecognizer, 'zoom', { name: 'zoom', numberOfTapsRequired: 2 });
      });
      await touch.tap('#photo');
      expect(await touch.lastGesture()).toMatchObject({ clicked: 'div#photo', failed: [{ name: 'zoom' }] });
    });

    test('it tells of a gesture that has led to another page', async ({ open, page, touch }) => {
      await open('<a id="next" href="/next">Next</a>', undefined, { ...UNATTACHED, others: { '/next': BUTTONS } });
      await touch.tap('a');
      await page.waitForURL('**/next');
      expect(await outcome(touch)).toBe('hit a#next, clicked a#next');
      await touch.tap('#save');
      expect(await outcome(touch)).toBe('hit button#save, clicked button#save');
    });

    test('it looks in the frame of the target', async ({ open, page, touch }) => {
      await open('<iframe src="/inner"></iframe>', undefined, { others: { '/inner': BUTTONS } });
      await touch.tap(page.frameLocator('iframe').locator('#save'));
      expect(await outcome(touch)).toBe('hit button#save, clicked button#save');
    });
  });
}

test.describe(() => {
  test.use({ isTouchBare: true });

  test('a real finger at a point is followed into an iframe', async ({ open, touch }) => {
    await open('<iframe src="/inner" style="margin:100px 50px"></iframe>', undefined, {
      others: { '/inner': BUTTONS },
    });
    await touch.tap({ x: 300, y: 150 });
    expect(await outcome(touch)).toBe('hit button#undo, clicked button#undo');
  });

  test('it outlasts what is no gesture of its own', async ({ open, page, touch }) => {
    await open(BUTTONS);
    await expect(touch.lastGesture()).rejects.toThrow('has no gesture to tell of');
    await touch.tap('#save');
    await touch.wait(10);
    await expect(touch.tap({ x: -5, y: 0 })).rejects.toThrow('no finger can land');
    await page.click('#undo');
    expect(await outcome(touch)).toBe('hit button#save, clicked button#save');
    await page.goto('about:blank');
    expect(await outcome(touch)).toBe('hit button#save, clicked button#save');
  });

  test('it follows one finger through several verbs, and into new content', async ({ open, page, touch }) => {
    await open(BUTTONS, undefined, UNATTACHED);
    const finger = await touch.down('#save');
    expect(await outcome(touch)).toBe('hit button#save, clicked null');
    await finger.up();
    expect(await outcome(touch)).toBe('hit button#save, clicked button#save');
    await page.setContent(BUTTONS);
    await touch.tap('#undo');
    expect(await outcome(touch)).toBe('hit button#undo, clicked button#undo');
  });

  test('a gesture that the page never heard of does not pass for the one before', async ({ open, page, touch }) => {
    await open(BUTTONS, undefined, UNATTACHED);
    await touch.tap('#save');
    await page.evaluate(() => {
      for (const type of ['pointerdown', 'touchstart']) {
        addEventListener(type, (event) => event.stopPropagation(), true);
      }
    });
    await touch.tap('#undo');
    expect(await touch.lastGesture()).toMatchObject({ hit: null, text: expect.stringMatching(/heard nothing/) });
  });
});
