// Runs in the page: plays one zooming plan of `random-scrolling.spec.js`, and returns what went wrong.

const MAXIMUM_SCALE = 4;

const photoOf = (width, height) => `<div id="photo" style="margin:auto;width:${width}px;height:${height}px"></div>`;

export async function playLivePhoto({ direction, minimumZoomScale, steps }) {
  const style = `display:grid;width:360px;height:500px;overflow:auto;scrollbar-width:none;direction:${direction}`;
  document.body.innerHTML = `<div id="list" style="${style}">${photoOf(360, 500)}</div>`;
  const faults = [];
  let zooms = 0;
  const delegate = {
    viewForZooming: () => $('photo'),
    scrollViewWillBeginZooming: () => ++zooms === 1 || faults.push('a zoom began inside another'),
    scrollViewDidEndZooming: () => --zooms === 0 || faults.push('a zoom ended that had not begun'),
  };
  const view = new ScrollView($('list'), { minimumZoomScale, maximumZoomScale: MAXIMUM_SCALE, delegate });
  const touch = createSynthesizer(win);
  const fingers = [];
  const expectNear = (actual, expected, what) =>
    Math.abs(actual - expected) <= 2 || faults.push(`${what}: ${actual}, not ${expected}`);
  const isClearOfEdges = () => {
    const [photo, port] = [rectOf('photo'), rectOf('list')];
    return (
      photo.left < port.left - 1 &&
      photo.right > port.right + 1 &&
      photo.top < port.top - 1 &&
      photo.bottom > port.bottom + 1
    );
  };
  /** The point of the photo that lies between the fingers, as it is drawn. */
  const held = () => {
    const { x, y } = rectOf('photo');
    return ['x', 'y'].map((axis) => ((fingers[0][axis] + fingers[1][axis]) / 2 - { x, y }[axis]) / view.zoomScale);
  };
  // Resizes are reported in real frames.
  const draw = () => frame().then(frame);

  const STEPS = {
    async land({ x, y }) {
      if (fingers.length < 2) fingers.push({ x, y, handle: await touch.down({ x, y }) });
    },
    async move({ finger: index, x, y, frames }) {
      const finger = fingers[index % fingers.length];
      for (let count = 0; finger && count < frames; count++) {
        const before = view.isZooming && isClearOfEdges() && finger.hasMoved && held();
        await finger.handle.moveBy({ x, y });
        Object.assign(finger, { x: finger.x + x, y: finger.y + y, hasMoved: view.isZooming });
        if (before && isClearOfEdges()) {
          held().forEach((now, axis) => expectNear(now, before[axis], 'the point between the fingers'));
        }
      }
    },
    async lift({ finger: index }) {
      await fingers.splice(index % fingers.length, 1)[0]?.handle.up();
    },
    wait: ({ frames }) => touch.wait(16 * frames),
    zoom: ({ scale, animated }) => view.setZoomScale(scale, { animated }),
    async resize({ part, width, height }) {
      Object.assign($(part).style, { width: `${width}px`, height: `${height}px` });
      await draw();
    },
    async hide() {
      $('list').style.display = 'none';
      await touch.wait(32);
      await draw();
      $('list').style.display = 'grid';
      await draw();
    },
    async replace() {
      $('list').innerHTML = photoOf(300, 200);
      await draw();
    },
  };

  await draw();
  for (const step of steps) {
    await STEPS[step.kind](step);
    if (!['move', 'wait'].includes(step.kind)) for (const finger of fingers) finger.hasMoved = false;
  }
  while (fingers.length) await STEPS.lift({ finger: 0 });
  await touch.wait(8000);

  const [list, photo] = [$('list'), $('photo')];
  const scale = view.zoomScale;
  if (zooms || view.isZooming || view.isZoomBouncing || view.isDecelerating) faults.push('it is still moving');
  if (scale < minimumZoomScale || scale > MAXIMUM_SCALE) faults.push(`its scale is ${scale}`);
  for (const [Side, side, start] of [
    ['Width', 'width', 'x'],
    ['Height', 'height', 'y'],
  ]) {
    const [drawn, port] = [rectOf('photo'), rectOf('list')];
    expectNear(drawn[side], scale * photo[`offset${Side}`], `the drawn ${side}`);
    expectNear(list[`scroll${Side}`], Math.max(port[side], drawn[side]), `the range's ${side}`);
    const gap = drawn[start] - port[start];
    const free = port[side] - drawn[side];
    expectNear(gap, free > 0 ? free / 2 : Math.min(0, Math.max(free, gap)), `the gap along ${start}`);
  }

  touch.dispose();
  view.dispose();
  if (photo.style.length !== 6 || document.getAnimations().length + document.adoptedStyleSheets.length) {
    faults.push('something is left behind');
  }
  return faults;
}
