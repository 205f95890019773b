// Real Ionic components under a pan on a wrapper, with the selector that the manual gives for them.
import { readFileSync } from 'node:fs';
import { bundle } from '../scripts/bundle.js';
import { expect, frames, slowly, test } from './support/test.js';

const [, SELECTOR] = /keepsDrags: '(ion-.*?)'/.exec(readFileSync('docs/guide.md', 'utf8'));

const row = (name) => `<ion-item>${name}<ion-reorder id="${name}" slot="end"></ion-reorder></ion-item>`;
const segment = (name) => `<ion-segment-button id="${name}" value="${name}">${name}</ion-segment-button>`;

const PAGE = `<ion-app id="wrapper" data-view style="display:block">
  <ion-toggle id="toggle" aria-label="Wi-Fi"></ion-toggle>
  <ion-range id="range" aria-label="Volume" value="50"></ion-range>
  <ion-item-sliding id="sliding">
    <ion-item>Mail</ion-item>
    <ion-item-options><ion-item-option>Delete</ion-item-option></ion-item-options>
  </ion-item-sliding>
  <ion-segment value="day">${segment('day')}${segment('week')}</ion-segment>
  <ion-reorder-group disabled="false">${row('first')}${row('second')}</ion-reorder-group>
  <ion-modal id="sheet"><p id="words" style="height:200px">Directions</p></ion-modal>
</ion-app>`;

async function openIonic(open, page, keepsDrags) {
  await open(PAGE, null, { attach: false });
  await page.addStyleTag({ path: 'node_modules/@ionic/core/css/ionic.bundle.css' });
  await page.addScriptTag({ content: await bundle('e2e/support/ionic.js') });
  await page.evaluate(async (selector) => {
    attach(document.body, { keepsDrags: selector });
    recognize('wrapper', PanGestureRecognizer, 'pan');
    for (const type of ['ionChange', 'ionItemReorder', 'ionBreakpointDidChange']) {
      document.addEventListener(type, ({ target }) => log(target.localName));
    }
    await settled(() => document.querySelectorAll('ion-app .ios').length);
  }, keepsDrags);
}

test('each keeps its drags, and the pan has the rest of the page', async ({ open, page, touch, expectLog }) => {
  await openIonic(open, page, SELECTOR);
  await touch.drag('#toggle', { ...slowly(60, 0), position: { x: 12, y: 15 } });
  await touch.drag('#range', slowly(80, 0));
  await touch.drag('#day', slowly(200, 0));
  await touch.drag('#first', slowly(0, 60));
  await expectLog('ion-toggle', 'ion-range', 'ion-segment', 'ion-reorder-group');

  await touch.drag('#sliding', slowly(-120, 0));
  await expect.poll(() => page.evaluate(() => $('sliding').getSlidingRatio())).toBe(1);
  await touch.drag({ x: 200, y: 600 }, slowly(80, 0));
  await expectLog('pan: began', 'pan: ended');

  await page.evaluate(() => Object.assign($('sheet'), { breakpoints: [0.4, 0.9], initialBreakpoint: 0.4 }).present());
  await frames(page);
  await touch.drag('#words', slowly(0, -300));
  await expectLog('ion-modal');
});

test('with no selector, only the switch and the slider keep theirs', async ({ open, page, touch, expectLog }) => {
  await openIonic(open, page, '');
  await touch.drag('#toggle', { ...slowly(60, 0), position: { x: 12, y: 15 } });
  await touch.drag('#range', slowly(80, 0));
  await touch.drag('#sliding', slowly(-120, 0));
  await expectLog('ion-toggle', 'ion-range', 'pan: began', 'pan: ended');
});

test('the audit finds the controls that are small, and none that a component answers for', async ({
  open,
  page,
  touch,
}) => {
  await openIonic(open, page, SELECTOR);
  const findings = await touch.audit();
  // The segment's own buttons take no pointer events, and the closed row's option is not shown.
  expect(findings.map(({ rule, element }) => `${rule} ${element}`)).toEqual(['too-small ion-toggle#toggle']);
  await expect(page.locator('ion-item-option')).not.toBeTouchable();
  await touch.drag('#sliding', slowly(-120, 0));
  await expect(page.locator('ion-item-option')).toBeTouchable({ minimumSize: 44 });
});
