// What a verb leaves in Playwright's trace. With tracing off, none of this is done.

import type { Page } from '@playwright/test';
import { distance } from '../core/point.js';
import type { Action, FingerState } from '../testing/fingers/script.js';
import { drawPaths, type Drawing, type Path } from './draw-paths.js';
import { spaceOf } from './frame-space.js';
import type { LastGesture } from './last-gesture.js';
import { briefly, PATIENCE, quietly, type Attach, type Escort } from './report.js';

/** Pixels within which a move adds nothing to a line. */
const FINEST_STEP = 2;

/** A gesture that has yet to be attached. It takes several verbs if it is made finger by finger. */
interface Sketch {
  readonly screen: Omit<Drawing, 'paths'>;
  readonly paths: Map<number, Path>;
  readonly down: Set<number>;
}

export class VerbTrace implements Escort {
  readonly #page: Page;
  readonly #lastGesture: LastGesture;
  #sketch: Sketch | undefined;

  constructor(page: Page, lastGesture: LastGesture) {
    this.#page = page;
    this.#lastGesture = lastGesture;
  }

  beforeStep(): Promise<void> {
    return this.#takeSnapshot();
  }

  /** Call it while no finger is down, since a screenshot takes long enough to make a tap a hold. */
  async beforeLanding(): Promise<void> {
    const page = this.#page;
    const [space, screenshot] = await Promise.all([
      briefly(spaceOf(page.mainFrame())),
      briefly(page.screenshot({ type: 'jpeg', scale: 'css', caret: 'initial', timeout: PATIENCE })),
    ]);
    const size = space?.screen ?? page.viewportSize();
    if (!size) return;
    const screen = { width: size.width, height: size.height, background: screenshot?.toString('base64') };
    this.#sketch = { screen, paths: new Map(), down: new Set() };
  }

  noteStep(action: Action, fingers: readonly FingerState[]): void {
    if (!this.#sketch) return;
    const { paths, down } = this.#sketch;
    for (const { id, x, y } of fingers) {
      const path = paths.get(id) ?? { points: [{ x, y }], isCancelled: false };
      paths.set(id, path);
      if (distance(path.points.at(-1)!, { x, y }) >= FINEST_STEP) path.points.push({ x, y });
      path.isCancelled = action === 'cancel';
      if (action === 'down' || action === 'move') down.add(id);
      else down.delete(id);
    }
  }

  async endStep(title: string, attach: Attach): Promise<void> {
    const sketch = this.#sketch;
    if (sketch && !sketch.down.size) {
      this.#sketch = undefined;
      const [text, picture] = await quietly(this.#page, () => Promise.all([this.#tell(), this.#draw(sketch)]));
      // The viewer lists all of a test's attachments together.
      if (text) await attach(`${title}: account`, { body: text, contentType: 'text/plain' });
      if (picture) await attach(`${title}: fingers`, { body: picture, contentType: 'image/jpeg' });
    }
    await this.#takeSnapshot();
  }

  /** To wait for a recognizer would change what the next verb does: two taps would no longer be a double tap. */
  async #tell(): Promise<string | undefined> {
    return (await briefly(this.#lastGesture.account(['browser'])))?.text;
  }

  async #draw({ screen, paths }: Sketch): Promise<Buffer | undefined> {
    const draw = (): Promise<string> => this.#page.evaluate(drawPaths, { ...screen, paths: [...paths.values()] });
    // If the gesture has led to another page, that one will do as well.
    const picture = await briefly(draw().catch(draw));
    return picture === undefined ? undefined : Buffer.from(picture, 'base64');
  }

  /**
   * A step has no snapshots of its own. The viewer shows that of the call before it, and that of the last call in it.
   * This call changes nothing, and the viewer leaves it out of the list.
   */
  async #takeSnapshot(): Promise<void> {
    await briefly(this.#page.locator(':root').isVisible());
  }
}
