// The build shortens the names of internal members. Subclasses get the long ones, and other copies still understand it.
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../scripts/bundle.js';
import { buildFirstRelease } from './support/first-release.js';
import { element, expect, nested, test, UNATTACHED, view } from './support/test.js';

/** The first release's test tools call these. The library does not. */
const FOR_OLDER_COPIES = ['fromWindow', 'isDisabledControl', 'isSolidAt', 'viewAround'];

test('every member that a subclass could meet is published or has a short name', async ({ open, page }) => {
  await open(element('#view', '0 0 9 9') + element('#control', '0 0 9 9') + element('#scroller', '0 0 9 9'));
  const names = await page.evaluate(async () => {
    const library = await import('touchchain');
    const recognizers = Object.keys(library).filter((name) => name.endsWith('GestureRecognizer'));
    const objects = [
      win,
      win.application,
      new ViewController(viewOf('view')),
      new Control($('control')),
      new ScrollView($('scroller')),
      ...recognizers.map((name) => new library[name]()),
    ];
    const namesOf = (object) =>
      object === Object.prototype
        ? []
        : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
    return [...new Set(objects.flatMap(namesOf))];
  });
  const report = readFileSync('api/touchchain.api.md', 'utf8');
  const isPublished = (name) => new RegExp(`^ +(\\w+ )*${name}[?(:<]`, 'm').test(report);
  const unpublished = names.filter((name) => !name.startsWith('$') && !isPublished(name));
  expect(new Set(unpublished)).toEqual(new Set(FOR_OLDER_COPIES));
});

test('subclasses take the long names, and are still touched and diagnosed', async ({ open, touch, expectLog }) => {
  const setUp = (forOlderCopies) => {
    const names = [...forOlderCopies, 'attempt', 'clock', 'arena', 'toWindow', 'syncListeners', 'track', 'total'];
    const taking = (Base) =>
      class extends Base {
        constructor(...parameters) {
          super(...parameters);
          for (const name of names) this[name] = 'mine';
        }
      };
    new (taking(TouchWindow))();
    new (taking(View))($('inner'));
    new (taking(Control))($('off'), { isEnabled: false });
    recognize('inner', taking(TapGestureRecognizer), 'tap');
    recognize('inner', taking(PinchGestureRecognizer), 'pinch');
  };
  await open(nested + element('#off', '0 610 50 50'), setUp, { ...UNATTACHED, argument: FOR_OLDER_COPIES });
  await touch.tap('#inner');
  await touch.pinch('#inner', { scale: 2 });
  await expectLog('tap: ended', 'pinch: began', 'pinch: ended');
  await expect(touch.tap('#off', { timeout: 300 })).rejects.toThrow(/div#off is a disabled control/);
});

test.describe('copies of the library', () => {
  // One worker builds the first release, once.
  test.describe.configure({ mode: 'default' });
  const folders = { 'this release': resolve('.') };
  test.beforeAll(() => void (folders['the first release'] = buildFirstRelease()));
  test.afterAll(() => rmSync(folders['the first release'], { recursive: true }));

  const html =
    view('#card', '0 0 100 100') +
    element('#off', '100 0 100 100') +
    element('#hollow', '200 0 100 100') +
    view('#bar', '0 200 50 50', view('#spill', '100 0 50 50'));

  const REFUSALS = {
    '#off': /div#off is a disabled control/,
    '#hollow': /div#hollow has a pointInside that answers false/,
    '#spill': /the point is outside its superview div#bar/,
  };

  /** Puts a copy of one entry point in the page, as a global. */
  async function load(page, release, entry, name) {
    const script = await bundle(join(folders[release], 'dist', entry), { minify: false });
    await page.evaluate(`globalThis.${name} = (() => { ${script}; return bundle; })(); undefined`);
  }

  for (const [tools, library] of [
    ['this release', 'this release'],
    ['this release', 'the first release'],
    ['the first release', 'this release'],
  ]) {
    async function openApp(open, page) {
      await open(html, undefined, UNATTACHED);
      await load(page, library, 'index.js', 'app');
      await page.evaluate(() => {
        globalThis.appWindow = app.attach();
        app.View.for($('card')).addGestureRecognizer(new app.TapGestureRecognizer(() => log('tap')));
        new app.Control($('off'), { isEnabled: false });
        app.View.for($('hollow')).pointInside = () => false;
      });
    }

    test(`Playwright’s verbs of ${tools} understand an app of ${library}`, async ({ open, page, expectLog }) => {
      const { createTouch } = await import(pathToFileURL(join(folders[tools], 'dist/playwright/index.js')).href);
      await openApp(open, page);
      const touch = createTouch(page, { timeout: 300 });
      await touch.tap('#card');
      await expectLog('tap');
      for (const [target, reason] of Object.entries(REFUSALS)) await expect(touch.tap(target)).rejects.toThrow(reason);
    });

    test(`a second copy, of ${tools}, understands an app of ${library}`, async ({ open, page, expectLog }) => {
      await openApp(open, page);
      await load(page, tools, 'index.js', 'second');
      await load(page, tools, 'testing/index.js', 'testing');
      expect(await page.evaluate('second.TouchWindow.of() === appWindow')).toBe(true);
      await expect(page.evaluate('second.attach()')).rejects.toThrow(/already attached by another copy/);

      await page.evaluate('globalThis.fingers = testing.createSynthesizer(document, { device: "ios-safari" }); 0');
      const tap = (target) => page.evaluate((selector) => fingers.tap(selector), target);
      await tap('#card');
      await expectLog('tap');
      for (const [target, reason] of Object.entries(REFUSALS)) await expect(tap(target)).rejects.toThrow(reason);
    });
  }
});
