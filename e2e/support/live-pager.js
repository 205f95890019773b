// Runs in the page: plays one paging plan of `random-scrolling.spec.js`, and returns what went wrong.

const PAGE = '<div style="flex:none;width:100%"></div>';

export async function playLivePager({ direction, steps }) {
  const style = `display:flex;width:360px;height:500px;overflow:auto;scrollbar-width:none;direction:${direction}`;
  document.body.innerHTML = `<div id="list" style="${style};float:left">${PAGE.repeat(12)}</div>`;
  const list = $('list');
  const view = new ScrollView(list, { isPagingEnabled: true });
  const touch = createSynthesizer(win);
  const faults = [];
  let finger;
  /** The page that it has to rest on. A finger may choose another, and so may hiding that cuts a motion short. */
  let expected = 0;
  let isMoving = false;

  const offsetOf = (page) => ({ x: (direction === 'rtl' ? -1 : 1) * page * rectOf('list').width, y: 0 });
  // Resizes are reported in real frames.
  const draw = () => frame().then(frame);

  const STEPS = {
    async drag({ pixels, frames }) {
      finger ??= await touch.down({ x: 150, y: 250 });
      for (let count = 0; count < frames; count++) await finger.moveBy({ x: pixels, y: 0 });
      [expected, isMoving] = [undefined, true];
    },
    async lift() {
      await finger?.up();
      finger = undefined;
    },
    wait: ({ frames }) => touch.wait(16 * frames),
    turn({ page, animated }) {
      if (finger) return;
      view.setContentOffset(offsetOf(page), { animated });
      [expected, isMoving] = [page, animated];
    },
    async resize({ width, isDrawn }) {
      list.style.width = `${width}px`;
      if (isDrawn) await draw();
    },
    async hide() {
      list.style.display = 'none';
      await touch.wait(32);
      await draw();
      list.style.display = 'flex';
      await draw();
      if (isMoving) expected = undefined;
    },
    async rest() {
      await STEPS.lift();
      await touch.wait(3000);
      await draw();
      const gaps = [...list.children].map((page) => Math.abs(page.getBoundingClientRect().x - rectOf('list').x));
      const shown = gaps.findIndex((gap) => gap <= 1);
      if (shown < 0) faults.push(`it rests ${Math.min(...gaps)} px from a page`);
      else if (shown !== (expected ?? shown)) faults.push(`it rests on page ${shown}, not ${expected}`);
      [expected, isMoving] = [shown, false];
    },
  };

  for (const step of steps) await STEPS[step.kind](step);
  await STEPS.rest();
  touch.dispose();
  view.dispose();
  return faults;
}
