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
