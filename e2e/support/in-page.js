// Globals of every test page, for what a browser does in its own time.

/** Milliseconds. */
const LONGEST_GLIDE = 5000;

/** A synthesizer comes first, so that a model of Safari sees each listener being added. */
export function startScene({ phone, isAttached }) {
  if (phone) globalThis.phone = { ...phone, touch: createSynthesizer(document, phone), fingers: [] };
  globalThis.win = isAttached && attach();
}

export const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export const twoFrames = () =>
  frame()
    .then(frame)
    .then(() => {});

/** Waits until the log has `count` entries or `patience` has run out, lets stragglers in, and takes it all. */
export async function takeAtLeast(count, patience) {
  const seen = [];
  const deadline = Date.now() + patience;
  do {
    seen.push(...take());
    await twoFrames();
  } while (seen.length < count && Date.now() < deadline);
  return [...seen, ...take()];
}

/** Keeps the main thread busy, as a slow page does. */
export function stall(duration) {
  const end = performance.now() + duration;
  while (performance.now() < end);
}

/** Resolves with what `read` gives, once that has stayed the same for some frames. */
export async function settled(read, frames = 10) {
  let last;
  for (let same = 0; same < frames; await frame()) {
    const now = JSON.stringify(read());
    same = now === last ? same + 1 : 0;
    last = now;
  }
  return read();
}

export const rectOf = (id) => document.getElementById(id).getBoundingClientRect();

/** A new row of some height, or width. */
export const block = (style) => Object.assign(document.createElement('div'), { style: `flex:none;${style}` });

/** Makes `scrollView`: a driven one on `#list`, or else on the document. */
export function drive(options) {
  const element = document.getElementById('list') ?? document.documentElement;
  globalThis.scrollView = new ScrollView(element, { scrolling: 'driven', ...options });
}

/** Resolves with the offset of `scrollView`, once that is at rest. */
export async function atRest() {
  const isVirtual = globalThis.phone?.time === 'virtual';
  if (isVirtual) await phone.touch.wait(LONGEST_GLIDE);
  const read = () => [scrollView.contentOffset, scrollView.zoomScale, scrollView.isDecelerating && Math.random()];
  await settled(read, isVirtual ? 3 : undefined);
  return scrollView.contentOffset;
}

/** Runs an action in a task of its own, after the first frame of the next glide. `target` is where that was bound for. */
export function inGlide(action) {
  scrollView.delegate = {
    scrollViewWillEndDragging(_view, _velocity, target) {
      globalThis.target = target;
    },
    async scrollViewDidEndDragging() {
      await frame();
      setTimeout(() => (scrollView.isDecelerating ? action() : log('there was no glide')));
    },
  };
}
