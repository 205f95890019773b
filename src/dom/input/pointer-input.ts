import type { TouchWindow } from '../../core/host.js';
import type { TouchType } from '../../core/touch.js';
import type { Router } from '../../gestures/router.js';
import { listen, together, windowOf, type CleanUp } from '../listen.js';
import { watchBrowserDefaults } from '../page-events/browser-defaults.js';
import { Clicks } from '../page-events/clicks.js';
import { isSizeless, sampleOf, type Contact } from '../page-events/contact.js';
import { Gate } from '../page-events/gate.js';
import { isReplay } from '../page-events/replay.js';
import { listenForInterruptions } from '../page-state.js';
import { concede } from '../scrolling/decision.js';
import { scopesOf, targetOf } from '../tree/flat-tree.js';
import { beginTouch, isFromReader, startsTouch } from './begin-touch.js';
import { MoveBatch } from './move-batch.js';
import { TouchEvents } from './touch-events.js';

const LATER_EVENTS = 'pointermove pointerup pointercancel';

/**
 * Turns a document's pointer events, real or scripted, into a window's touches. It keeps its books
 * while holding the queue, since the app's callbacks may send pointer events of their own, or detach.
 */
export class PointerInput {
  readonly #window: TouchWindow;
  readonly #router: Router;
  readonly #moves: MoveBatch;
  readonly #clicks: Clicks;
  readonly #touchEvents: TouchEvents;
  /** Looks out for touched views being removed, while any pointer is down. */
  readonly #observer: MutationObserver;
  /** By `pointerId`. A contact whose touch was lost stays until its release, to keep its gate shut. */
  readonly #contacts = new Map<number, Contact>();
  /** The contacts whose touch is down, each with the undo of what watches it. */
  readonly #live = new Map<Contact, CleanUp | undefined>();
  readonly #stopListening: CleanUp;

  constructor(window: TouchWindow, router: Router) {
    const root = window.element;
    const page = windowOf(root);
    // The page cannot see into a closed shadow root, nor into a tree that is not in the document.
    const isSealed = !root.isConnected || [...scopesOf(root)].some((each) => (each as ShadowRoot).mode === 'closed');
    const scope = isSealed ? root : page;

    this.#window = window;
    this.#router = router;
    this.#moves = new MoveBatch(window, router);
    this.#clicks = new Clicks(window);
    this.#touchEvents = new TouchEvents(scope, this.#moves);
    this.#observer = new page.MutationObserver(() => router.update());
    this.#stopListening = together(
      listen(scope, 'pointerdown', this.#down),
      listen(page, LATER_EVENTS, this.#follow),
      isSealed ? listen(root, LATER_EVENTS, this.#followOutsideDocument) : undefined,
      listen<MouseEvent>(scope, 'mousedown mouseup click dblclick', (event) => this.#clicks.handle(event)),
      listen<PointerEvent>(page, 'gotpointercapture', (event) =>
        this.#contacts.get(event.pointerId)?.gate.noteCapture(event),
      ),
      listenForInterruptions(page, (reason) => this.#cancelAll(reason)),
    );
  }

  stop(): void {
    this.#stopListening();
    this.#cancelAll('the window was detached');
    for (const { gate } of this.#contacts.values()) if (gate.isRedirected) gate.close();
    this.#contacts.clear();
    this.#touchEvents.stop();
  }

  readonly #down = (event: PointerEvent): void => {
    const target = targetOf(event);
    if (isReplay(event) || isFromReader(event, target)) return;
    const type = (event.pointerType || 'touch') as TouchType;
    const contact =
      target && startsTouch(event, type, target, this.#window)
        ? { type, down: event, target, gate: new Gate(target, type === 'mouse', this.#touchEvents.fingers) }
        : undefined;
    if (type !== 'touch') this.#clicks.expect(event, contact);
    this.#window.application.queue.hold(() => {
      for (const old of this.#contacts.values()) if (provesLifted(event, old.down)) this.#forget(old);
      if (contact) this.#begin(contact);
    });
    contact?.gate.filter(event);
  };

  #begin(contact: Contact): void {
    const { type, down, target } = contact;
    const { clock, application } = this.#window;
    const coasting = down.isTrusted && type !== 'mouse' ? this.#touchEvents.coasting.stoppedBy(target) : undefined;
    this.#moves.flush();
    this.#contacts.set(down.pointerId, contact);
    this.#live.set(contact, undefined);
    for (const scope of scopesOf(target)) this.#observer.observe(scope, { childList: true, subtree: true });

    application.queue.run(() => {
      beginTouch(contact, this.#window, this.#router, clock, coasting);
      // A callback may have ended the touch already, by detaching the window.
      if (!this.#live.has(contact)) return;
      if (type !== 'mouse') this.#touchEvents.add(contact);
      const cancel = (reason: string): void => this.#end(contact, 'cancelled', reason);
      this.#live.set(contact, contact.touch && watchBrowserDefaults(contact, contact.touch, cancel));
    });
  }

  readonly #followOutsideDocument = (event: PointerEvent): void => {
    if (!this.#window.element.isConnected) this.#follow(event);
  };

  readonly #follow = (event: PointerEvent): void => {
    if (isReplay(event)) return;
    const contact = this.#contacts.get(event.pointerId);
    const { type } = event;
    const isButtonUp = type === 'pointermove' && contact !== undefined && hasButtonComeUp(contact, event);
    // With another button held, the primary one's release comes as a move.
    const isRelease = type === 'pointerup' || (isButtonUp && event.button === 0 && event.buttons !== 0);
    if (isRelease && (contact || !isSizeless(event))) this.#clicks.expect(event, contact);
    if (!contact) return;

    this.#window.application.queue.hold(() => {
      if (isRelease) this.#release(contact, event);
      else if (type === 'pointercancel') this.#yield(contact, event);
      else if (isButtonUp) this.#forget(contact);
      else this.#move(contact, event);
    });
    // A move that shows a lost release is an ordinary one to the page.
    if (isRelease || !isButtonUp) contact.gate.filter(event);
  };

  #move(contact: Contact, event: PointerEvent): void {
    const sample = sampleOf(event, () => event.getCoalescedEvents?.().map((each) => sampleOf(each)));
    if (this.#live.has(contact)) this.#moves.add(contact, sample, this.#live.size);
  }

  #release(contact: Contact, event: PointerEvent): void {
    const { x, y } = sampleOf(event);
    const last = this.#moves.latest(contact);
    // A lift away from the last move is a move and then a lift. A script may lift with no coordinates at all.
    if (last && (x || y) && (last.x !== x || last.y !== y)) this.#move(contact, event);
    const { firstResponder, application } = this.#window;
    this.#end(contact, 'ended', undefined, event.timeStamp);
    this.#drop(contact);
    application.queue.run(() => {
      contact.gate.keepsFocus = this.#window.firstResponder !== firstResponder;
    });
  }

  /** The browser has taken the pointer. The event's coordinates are worthless, so the touch stays where it was. */
  #yield(contact: Contact, event: PointerEvent): void {
    if (contact.touch && this.#live.has(contact)) concede(contact.touch);
    if (event.isTrusted && contact.gate.identifier !== undefined) this.#touchEvents.coasting.begin(contact.target);
    this.#end(contact, 'cancelled', 'the browser took the touch, as it does to scroll', event.timeStamp);
    this.#drop(contact);
  }

  #forget(contact: Contact): void {
    this.#end(contact, 'cancelled', 'its release was never reported');
    this.#drop(contact);
    this.#touchEvents.remove(contact);
  }

  #cancelAll(reason: string): void {
    this.#window.application.queue.hold(() =>
      this.#live.forEach((_, contact) => this.#end(contact, 'cancelled', reason)),
    );
  }

  #end(contact: Contact, change: 'ended' | 'cancelled', reason?: string, timestamp?: number): void {
    this.#moves.flush();
    this.#live.get(contact)?.();
    if (!this.#live.delete(contact)) return;
    if (!this.#live.size) this.#observer.disconnect();
    this.#window.application.queue.run(() => {
      const { touch } = contact;
      if (!touch) return;
      const sample = { ...touch.sample, timestamp: timestamp ?? touch.timestamp, coalesced: undefined };
      this.#router.end(touch, change, sample, reason);
    });
  }

  #drop(contact: Contact): void {
    this.#contacts.delete(contact.down.pointerId);
    // A finger that touch events have named still has its `touchend` to come.
    if (contact.gate.identifier === undefined) this.#touchEvents.remove(contact);
  }
}

/**
 * Whether a new press shows that an earlier one is over: it has the same id, or the browser calls it
 * the only finger.
 */
const provesLifted = (press: PointerEvent, earlier: PointerEvent): boolean =>
  press.pointerId === earlier.pointerId ||
  (press.isPrimary && [press, earlier].every(({ isTrusted, pointerType }) => isTrusted && pointerType === 'touch'));

const isPrimaryButtonDown = ({ buttons }: PointerEvent): boolean => (buttons & 1) === 1;

/** Scripts often leave `buttons` out, so only a button that the press reported can be missed. */
const hasButtonComeUp = ({ type, down }: Contact, move: PointerEvent): boolean =>
  type !== 'touch' && isPrimaryButtonDown(down) && !isPrimaryButtonDown(move);
