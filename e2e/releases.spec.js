// The page still hears of a pointer’s release.
import { element, test, view } from './support/test.js';

test('a pen that removes its view still gives the page its release', async ({ open, touch, expectLog }) => {
  await open(element('#tray', '0 0 400 400', view('#chip', '50 50 200 100')), () => {
    hear('tray', 'pointerup mouseup');
    $('chip').onpointerdown = () => $('chip').remove();
  });
  const steps = ['down', 'up'].map((action) => ({ time: 0, action, fingers: [{ id: 0, x: 99, y: 99, type: 'pen' }] }));
  await touch.replay({ format: 'touchchain-recording', version: 1, steps });
  await expectLog('pointerup at tray', 'mouseup at tray');
});

for (const [place, y, expected] of [
  ['beyond', 450, ['card ended', 'mouseup at card', 'click at card']],
  ['over', 200, ['card ended']],
]) {
  test(`a mouse that is released ${place} an iframe changes nothing for the page`, async ({
    open,
    page,
    expectLog,
  }) => {
    await open(
      view(
        '#card',
        '0 0 400 600',
        element('#buy', '50 20 200 60'),
        element('iframe#frame srcdoc="ad"', '0 150 400 150'),
      ),
      () => {
        viewOf('card').touchesEnded = () => log('card ended');
        for (const type of ['mouseup', 'click']) {
          document.addEventListener(type, ({ target }) => log(`${type} at ${target.id}`));
        }
      },
    );
    await page.mouse.move(100, 50);
    await page.mouse.down();
    await page.mouse.move(100, y, { steps: 10 });
    await page.mouse.up();
    await expectLog(...expected);
  });
}
