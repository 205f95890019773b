// Playwright’s verbs on targets inside iframes.
import { createTouch } from 'touchchain/playwright';
import { element, expect, test, UNATTACHED } from '../support/test.js';

test.use({ isTouchBare: true });

for (const input of ['auto', 'events']) {
  test.describe(`with ${input} input`, () => {
    test('waits for a target, scrolls it into view and reaches into an iframe', async ({ open, page, expectLog }) => {
      const inner =
        '<div style="height:900px"></div><script>setTimeout(() => document.body.insertAdjacentHTML("beforeend", "<button id=late>Late</button>"), 300); onclick = (event) => parent.log(`${event.target.id} ${event.isTrusted}`)</script>';
      await open(element('iframe#frame src="/inner"', '20 2000 300 300'), null, {
        ...UNATTACHED,
        others: { '/inner': inner },
      });
      await createTouch(page, { input }).tap(page.frameLocator('#frame').locator('#late'));
      await expectLog(`late ${input === 'auto'}`);
    });
  });
}

test('names what covers an iframe', async ({ open, page }) => {
  await open(element('iframe#frame src="/inner"', '0 0 300 300') + element('#cover', '0 0 300 300'), null, {
    ...UNATTACHED,
    others: { '/inner': '<button>Go</button>' },
  });
  await expect(createTouch(page, { timeout: 300 }).tap(page.frameLocator('#frame').locator('button'))).rejects.toThrow(
    /iframe#frame is covered by div#cover/,
  );
});

const LINK = '<p style="width:200px;font:16px/3 monospace">Some words first <a id="go"><br>text</a></p>';

const REPORTER = '<script>onpointerdown = ({ target }) => top.log(target.id || target.localName)</script>';

for (const input of ['auto', 'events']) {
  test.describe(`with ${input} input`, () => {
    for (const style of ['border:20px solid;padding:30px', 'scale:0.5', 'rotate:90deg', 'zoom:0.7']) {
      test(`a tap reaches a link in an iframe with ${style}`, async ({ open, page, expectLog }) => {
        const others = { '/inner': LINK + REPORTER };
        await open(element('iframe#frame src="/inner"', `20 50 350 300 ${style}`), null, { ...UNATTACHED, others });
        await createTouch(page, { input }).tap(page.frameLocator('#frame').locator('#go'));
        await expectLog('go');
      });
    }

    test('a tap reaches a link in an iframe in an iframe', async ({ open, page, expectLog }) => {
      const others = {
        '/middle': element('iframe#inner src="/inner"', '40 60 280 250 scale:0.8'),
        '/inner': LINK + REPORTER,
      };
      await open(element('iframe#middle src="/middle"', '20 150 350 400'), null, { ...UNATTACHED, others });
      await createTouch(page, { input }).tap(page.frameLocator('#middle').frameLocator('#inner').locator('#go'));
      await expectLog('go');
    });
  });
}

test('reaches a cross-origin iframe below the fold', async ({ open, page, touch, site }) => {
  const others = { '/inner': '<button onclick="this.textContent = \'tapped\'">Go</button>' };
  const address = `${site.origin.replace('127.0.0.1', 'localhost')}/inner`;
  await open(element(`iframe#frame src="${address}"`, '20 3000 300 300'), null, { ...UNATTACHED, others });
  const inner = page.frameLocator('#frame').locator('button');
  await touch.tap(inner);
  await expect(inner).toHaveText('tapped');
});

test.describe('aiming in an iframe', () => {
  const REPORT = '<script>onpointerdown = ({ target, y }) => top.log(`${target.id} ${Math.round(y)}`)</script>';
  const iframe = (frame, more = '') => element(`iframe#frame src="/inner" ${more}`, `${frame} border:0`);
  const openWith = (open, html, inner) => open(html, null, { ...UNATTACHED, others: { '/inner': inner + REPORT } });

  test('a tall target in a tall iframe is touched where it shows', async ({ open, page, touch, expectLog }) => {
    await openWith(open, iframe('0 100 400 4000'), element('#it', '0 0 400 4000'));
    await touch.tap(page.frameLocator('#frame').locator('#it'));
    await expectLog('it 300');
    expect(await page.evaluate('scrollY')).toBe(0);
  });

  for (const [name, html, rule] of [
    ['a box hides', element('#box', '0 0 400 300 overflow:hidden', iframe('0 400 400 300')), 'overflow of div#box'],
    ['does not scroll', iframe('0 0 400 300', 'scrolling="no"'), 'no finger can scroll the page there'],
  ]) {
    test(`a target in an iframe that ${name} is refused`, async ({ open, page, touch }) => {
      await openWith(open, html, element('#it', '0 900 99 99'));
      await expect(touch.tap(page.frameLocator('#frame').locator('#it'), { timeout: 0 })).rejects.toThrow(rule);
    });
  }

  test('the matcher puts each frame back, and the audit looks inside when told to', async ({ open, page, touch }) => {
    await openWith(open, iframe('0 2000 400 300'), element('button#top', '0 0 20 20') + element('#it', '0 900 99 99'));
    await expect(page.frameLocator('#frame').locator('#it')).toBeTouchable();
    expect(await page.evaluate('[scrollY, frames[0].scrollY]')).toEqual([0, 0]);
    expect(await touch.audit({ within: page.frameLocator('#frame').locator('body') })).toMatchObject([
      { element: 'button#top' },
    ]);
  });
});
