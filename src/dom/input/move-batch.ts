import { isClaimed } from '../../core/delivery.js';
import type { TouchWindow } from '../../core/host.js';
import type { Sample, Touch } from '../../core/touch.js';
import type { Router } from '../../gestures/router.js';
import type { CleanUp } from '../listen.js';
import { isHeldByGesture } from '../scrolling/claims.js';
import { dropSelection } from './browser-defaults.js';
import type { Contact } from './contact.js';

/**
 * The browser reports each finger's move on its own. Those of one frame are gathered here and sent
 * as one event, or two fingers that move together would seem to pinch and turn.
 */
export class MoveBatch {
  readonly #window: TouchWindow;
  #moves = new Map<Contact, Sample>();
  #stopTimer?: CleanUp;

  constructor(window: TouchWindow) {
    this.#window = window;
  }

  /** Where a contact was last reported, whether or not that has been sent. */
  latest(contact: Contact): Sample | undefined {
    return this.#moves.get(contact) ?? contact.touch?.sample;
  }

  /** The batch goes at once if all of the `expected` pointers are in it. */
  add(contact: Contact, sample: Sample, expected: number): void {
    if (this.#moves.has(contact)) this.flush();
    this.#moves.set(contact, sample);
    if (this.#moves.size >= expected) this.flush();
    // A `touchmove` marks the end of the frame. The timer is for input that has none.
    else this.#stopTimer ??= this.#window.clock(() => this.flush(), 0);
  }

  flush(): void {
    const moves = this.#moves;
    if (!moves.size) return;
    this.#moves = new Map();
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    this.#window.application.queue.run(() => send(moves));
  }
}

function send(moves: ReadonlyMap<Contact, Sample>): void {
  const byRouter = new Map<Router, Map<Touch, Sample>>();
  let mouse: Touch | undefined;
  for (const [{ touch, router }, sample] of moves) {
    if (!touch || !router || !differ(sample, touch.sample)) continue;
    if (!byRouter.has(router)) byRouter.set(router, new Map());
    byRouter.get(router)!.set(touch, sample);
    if (touch.type === 'mouse' && !isClaimed(touch)) mouse = touch;
  }
  for (const [router, samples] of byRouter) router.move(samples);
  if (mouse && isClaimed(mouse) && isHeldByGesture(mouse)) dropSelection(mouse);
}

const differ = (a: Sample, b: Sample): boolean =>
  a.x !== b.x ||
  a.y !== b.y ||
  a.force !== b.force ||
  a.majorRadius !== b.majorRadius ||
  a.tilt?.azimuth !== b.tilt?.azimuth ||
  a.tilt?.altitude !== b.tilt?.altitude;
