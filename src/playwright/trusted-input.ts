import type { CDPSession } from '@playwright/test';
import type { ModifierKeys } from '../core/modifier-flags.js';
import type { Action, FingerState } from '../testing/fingers/script.js';
import { Pinch, type AwaitZoom, type Stamp, type TouchPoint } from './pinch.js';

const TOUCH_TYPES = { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' } as const;

const MOUSE_TYPES = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased', cancel: 'mouseReleased' } as const;

const bitsOf = ({ altKey, ctrlKey, metaKey, shiftKey }: ModifierKeys): number =>
  [altKey, ctrlKey, metaKey, shiftKey].reduce((bits, isHeld, index) => bits + (isHeld ? 2 ** index : 0), 0);

/** Real input, through Chromium's DevTools protocol. */
export class TrustedInput {
  readonly #session: CDPSession;
  readonly #awaitZoom: AwaitZoom;
  /** The fingers that are down, by the hand's ids. Chromium wants small ids of its own. */
  readonly #points = new Map<number, TouchPoint>();
  /** Present from the landing of a second finger until the last one lifts. */
  #pinch: Pinch | undefined;

  constructor(session: CDPSession, awaitZoom: AwaitZoom) {
    this.#session = session;
    this.#awaitZoom = awaitZoom;
  }

  /** `time` is in milliseconds since 1970, and becomes the events' `timeStamp`. */
  async send(action: Action, states: readonly FingerState[], time: number, keys: ModifierKeys): Promise<void> {
    const stamp = { timestamp: time / 1000, modifiers: bitsOf(keys) };
    const fingers = states.filter(({ id, type }) => type === 'touch' && (action === 'down' || this.#points.has(id)));
    // Chromium lifts a finger where it last was.
    const strayed = fingers.filter(
      ({ id, x, y }) => action === 'up' && (this.#points.get(id)?.x !== x || this.#points.get(id)?.y !== y),
    );
    if (strayed.length) await this.#touch('move', strayed, stamp);
    if (action === 'up' && fingers.length && this.#points.size === 2) {
      await this.#pinch?.settle([...this.#points.values()], stamp);
    }
    if (fingers.length) await this.#touch(action, fingers, stamp);

    for (const { type, x, y, force } of states) {
      if (type !== 'mouse' && type !== 'pen') continue;
      const buttons = +(action === 'down' || action === 'move');
      const event = { x, y, force, ...stamp, pointerType: type };
      if (action === 'down') {
        await this.#session.send('Input.dispatchMouseEvent', { ...event, type: 'mouseMoved', force: 0 });
      }
      await this.#session.send('Input.dispatchMouseEvent', {
        ...event,
        type: MOUSE_TYPES[action],
        button: 'left',
        buttons,
        clickCount: +(action === 'down' || action === 'up'),
      });
    }
  }

  close(): Promise<void> {
    return this.#session.detach();
  }

  async #touch(action: Action, fingers: readonly FingerState[], stamp: Stamp): Promise<void> {
    for (const { id, x, y, force } of fingers) {
      this.#points.set(id, { id: this.#points.get(id)?.id ?? this.#freeId(), x, y, force });
    }
    const lifted = fingers.map(({ id }) => this.#points.get(id)!);
    if (action === 'up') for (const { id } of fingers) this.#points.delete(id);
    // Chromium can only cancel every finger at once.
    if (action === 'cancel') this.#points.clear();
    const points = action === 'up' ? lifted : [...this.#points.values()];
    if (action === 'down' && points.length === 2) {
      this.#pinch = await Pinch.begin(this.#session, this.#awaitZoom, points);
    }
    const touchPoints = (await this.#pinch?.onGlass(points)) ?? points;
    if (!this.#points.size) this.#pinch = undefined;
    await this.#session.send('Input.dispatchTouchEvent', { type: TOUCH_TYPES[action], touchPoints, ...stamp });
  }

  #freeId(): number {
    const used = new Set([...this.#points.values()].map((point) => point.id));
    let id = 0;
    while (used.has(id)) id++;
    return id;
  }
}
