// `toBeTouchable`, from Playwright. These also run on WebKit, through Playwright.
import { port, rows } from '../support/scrolling.js';
import { element, expect, test, UNATTACHED, view } from '../support/test.js';

test.use({ isTouchBare: true });

const AT_ONCE = { timeout: 0 };
const failureOf = (assertion) => assertion.then(() => 'it held').catch(({ message }) => message);

test('it fails in the words of the tap, and touches nothing', async ({ open, page, touch, expectLog }) => {
  await open(
    element('button#go', '0 0 100 100') + element('#curtain', '0 0 60 400'),
    () => hear('go', 'pointerdown'),
    UNATTACHED,
  );
  const go = page.locator('#go');
  const refusal = await failureOf(touch.tap(go, AT_ONCE));
  expect(refusal).toContain('button#go is covered by div#curtain');
  expect(await failureOf(expect(go).toBeTouchable(AT_ONCE))).toContain(refusal);
  await expect(go).not.toBeTouchable();
  await expect(go).toBeTouchable({ position: { x: 80, y: 50 } });
  expect(await failureOf(expect(page.locator('#curtain')).not.toBeTouchable(AT_ONCE))).toContain(
    "a tap would reach locator('#curtain')",
  );
  await expectLog();
});

test('it goes by touchchain’s hit test, and counts slop toward a size', async ({ open, page }) => {
  await open(
    view('button#go data-hit-slop="12"', '100 100 20 20') + view('#glass data-user-interaction="false"', '0 0 400 400'),
  );
  await expect(page.locator('#go')).toBeTouchable({ minimumSize: 44 });
  expect(await failureOf(expect(page.locator('#go')).toBeTouchable({ minimumSize: 48, ...AT_ONCE }))).toContain(
    'button#go takes touches in an area about 44 px high, which cannot hold a circle of 48 px',
  );
});

test('it tries again until a target is there, enabled and uncovered, or has gone', async ({ open, page }) => {
  await open(element('#curtain', '0 0 400 400'), null, UNATTACHED);
  const go = page.locator('#go');
  expect(await failureOf(expect(go).toBeTouchable(AT_ONCE))).toContain('matches nothing');
  await page.evaluate(() => {
    setTimeout(() => document.body.insertAdjacentHTML('afterbegin', '<button id="go" disabled>Go</button>'), 100);
    setTimeout(() => $('curtain').remove(), 200);
    setTimeout(() => ($('go').disabled = false), 300);
  });
  await expect(go).toBeTouchable();
  expect(await page.evaluate('$("go").disabled')).toBe(false);
  await page.evaluate(() => void setTimeout(() => $('go').remove(), 100));
  await expect(go).not.toBeTouchable();
});

test('it holds for what a tap would scroll to, and leaves the page where it was', async ({ open, page }) => {
  const row = element('#row', '0 0 300 60 overflow:hidden', element('button#delete', '300 0 80 60'));
  await open(
    rows(9) + port(`${row}<p style="height:3000px"></p><button id="go">Go</button>`) + '<p style="height:900px">',
    () => {
      scrollTo(0, 30);
      $('list').scrollTop = 70;
    },
    UNATTACHED,
  );
  await expect(page.locator('#go')).toBeTouchable();
  await expect(page.locator('#delete')).not.toBeTouchable();
  expect(await page.evaluate('[scrollY, $("list").scrollTop, $("row").scrollLeft]')).toEqual([30, 70, 0]);
});

test('it refuses what is not one locator, and bad options, even under not', async ({ open, page }) => {
  await open('<p>One<p>Two', null, UNATTACHED);
  expect(await failureOf(expect('p').not.toBeTouchable())).toContain('must be a locator, not "p"');
  expect(await failureOf(expect(page.locator('p')).not.toBeTouchable())).toContain('matches 2 elements');
  expect(await failureOf(expect(page.locator('body')).toBeTouchable({ minimumSize: -1 }))).toContain(
    'minimumSize must be',
  );
});

test('it waits through a navigation that begins during a look', async ({ open, page }) => {
  const others = { '/next': '<button id="go">Go</button>' };
  await open(element('button#go disabled', '0 0 99 99'), null, { ...UNATTACHED, others });
  await page.evaluate(() => {
    $('go').getClientRects = () => (location.replace('/next'), []);
  });
  await expect(page.locator('#go')).toBeTouchable();
  expect(page.url()).toMatch(/next$/);
});
