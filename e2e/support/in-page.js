// Globals of every test page, for what a browser does in its own time.

export const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Keeps the main thread busy, as a slow page does. */
export function stall(duration) {
  const end = performance.now() + duration;
  while (performance.now() < end);
}

/** Resolves with what `read` gives, once that has stayed the same for ten frames. */
export async function settled(read) {
  let last;
  for (let same = 0; same < 10; await frame()) {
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
  await settled(() => [scrollView.contentOffset, scrollView.zoomScale, scrollView.isDecelerating && Math.random()]);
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
