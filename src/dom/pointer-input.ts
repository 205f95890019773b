import type { BaseWindow } from '../core/base-view.js';
import type { Change, Sample, Touch, TouchType } from '../core/touch.js';
import type { Router } from '../gestures/router.js';
import { beginTouch } from './begin-touch.js';
import { dropSelection, watchBrowserDefaults } from './browser-defaults.js';
import { Clicks } from './clicks.js';
import { sampleOf, type Contact } from './contact.js';
import { isPage, scopesOf, targetOf } from './flat-tree.js';
import { Gate } from './gate.js';
import { listen, together, windowOf, type CleanUp } from './listen.js';
import { windowAround } from './registry.js';
import { isReplay } from './replay.js';
import { TouchEvents } from './touch-events.js';

/** Turns a document's pointer events, real or scripted, into a window's touches. */
export class PointerInput {
  readonly #window: BaseWindow;
  readonly #router: Router;
  readonly #clicks: Clicks;
  readonly #touchEvents: TouchEvents;
  /** Looks out for touched views being removed, while any pointer is down. */
  readonly #observer: MutationObserver;
  /** By `pointerId`. A contact whose touch was lost stays until its release, to keep its gate shut. */
  readonly #contacts = new Map<number, Contact>();
  /** The contacts whose touch is down, each with the undo of what watches it. */
  readonly #live = new Map<Contact, CleanUp | undefined>();
  /** The moves of this frame. Fingers that move together are sent together, so that a pan is no pinch. */
  #moves = new Map<Contact, Sample>();
  #stopMoveTimer?: CleanUp;
  readonly #stopListening: CleanUp;

  constructor(window: BaseWindow, router: Router) {
    const root = window.element;
    const page = windowOf(root);
    // From outside a closed shadow root, or a tree that is not in the document, the root's events cannot be seen.
    const isSealed = !root.isConnected || [...scopesOf(root)].some((scope) => (scope as ShadowRoot).mode === 'closed');
    const scope = isSealed ? root : page;
    const loseAll = (reason: string): void => this.#live.forEach((_, contact) => this.#lose(contact, reason));

    this.#window = window;
    this.#router = router;
    this.#clicks = new Clicks(window);
    this.#observer = new page.MutationObserver(() => router.update());
    this.#touchEvents = new TouchEvents(scope, (contact, sample) => {
      if (contact && sample && !this.#moves.has(contact)) this.#moves.set(contact, sample);
      if (!contact) this.#sendMoves();
    });
    this.#stopListening = together(
      listen(scope, 'pointerdown', (event: PointerEvent) => isReplay(event) || this.#down(event)),
      listen(page, 'pointermove pointerup pointercancel', this.#follow),
      root.isConnected
        ? undefined
        : listen(
            root,
            'pointermove pointerup pointercancel',
            (event: PointerEvent) => root.isConnected || this.#follow(event),
          ),
      listen(scope, 'mousedown mouseup click dblclick', (event: MouseEvent) => this.#clicks.handle(event)),
      listen(page, 'blur pagehide', (event) => event.eventPhase === event.AT_TARGET && loseAll('the page lost focus')),
      listen(root.ownerDocument, 'visibilitychange', () =>
        root.ownerDocument.visibilityState === 'hidden' || root.ownerDocument.hidden
          ? loseAll('the page was hidden')
          : 0,
      ),
    );
  }

  stop(): void {
    this.#stopListening();
    for (const contact of this.#live.keys()) this.#lose(contact, 'the window was detached');
    for (const { gate } of this.#contacts.values()) if (gate.isRedirected) gate.close();
    this.#contacts.clear();
    this.#touchEvents.stop();
  }

  #down(event: PointerEvent): void {
    const window = this.#window;
    const target = targetOf(event);
    const type = (event.pointerType || 'touch') as TouchType;
    const stale = this.#contacts.get(event.pointerId);
    if (stale) this.#forget(stale, 'its pointer came down again');

    const isInside = target && (windowAround(target) === window || (isPage(target) && isPage(window.element)));
    const isWanted =
      isInside && !(event.button > 0) && window.pointerTypes.includes(type) && !isOnScrollbar(event, target);
    const contact = isWanted
      ? { type, down: event, target, gate: new Gate(target, type === 'mouse', this.#touchEvents.fingers) }
      : undefined;
    if (type !== 'touch') this.#clicks.expect(event, contact);
    if (!contact) return;

    this.#sendMoves();
    this.#contacts.set(event.pointerId, contact);
    this.#live.set(contact, undefined);
    for (const scope of scopesOf(contact.target)) this.#observer.observe(scope, { childList: true, subtree: true });
    const { clock } = window;
    const coasting =
      event.isTrusted && type !== 'mouse' ? this.#touchEvents.coasting.stoppedBy(contact.target) : undefined;
    window.application.queue.run(() => {
      beginTouch(contact, window, this.#router, clock, coasting);
      this.#watch(contact);
    });
    contact.gate.filter(event);
  }

  #watch(contact: Contact): void {
    // A callback may have ended the touch already, by detaching the window.
    if (!this.#live.has(contact)) return;
    if (contact.type !== 'mouse') this.#touchEvents.add(contact);
    if (contact.touch)
      this.#live.set(
        contact,
        watchBrowserDefaults(contact, contact.touch, (reason) => this.#lose(contact, reason)),
      );
  }

  readonly #follow = (event: PointerEvent): void => {
    if (isReplay(event)) return;
    const contact = this.#contacts.get(event.pointerId);
    const { type } = event;
    // With another button held, the primary one's release is a move. Scripts often leave `buttons` out.
    const isButtonUp =
      type === 'pointermove' && contact && contact.type !== 'touch' && contact.down.buttons & ~event.buttons & 1;
    const isRelease = type === 'pointerup' || (isButtonUp && event.button === 0 && event.buttons);
    if (isRelease) this.#clicks.expect(event, contact);
    if (!contact) return;

    if (isRelease) this.#release(contact, event);
    else if (type === 'pointercancel') this.#yield(contact, event);
    else if (isButtonUp) return this.#forget(contact, 'its release was never reported');
    else this.#move(contact, event);
    contact.gate.filter(event);
  };

  #move(contact: Contact, event: PointerEvent): void {
    if (!this.#live.has(contact)) return;
    if (this.#moves.has(contact)) this.#sendMoves();
    this.#moves.set(
      contact,
      sampleOf(event, () => event.getCoalescedEvents?.().map((each) => sampleOf(each))),
    );
    if (this.#moves.size === this.#live.size) this.#sendMoves();
    // A `touchmove` marks the end of the frame. The timer is for input that has none.
    else this.#stopMoveTimer ??= this.#window.clock(() => this.#sendMoves(), 0);
  }

  #sendMoves(): void {
    const moves = this.#moves;
    if (!moves.size) return;
    this.#moves = new Map();
    this.#stopMoveTimer?.();
    this.#stopMoveTimer = undefined;
    this.#window.application.queue.run(() => {
      const samples = new Map<Touch, Sample>();
      let mouse: Touch | undefined;
      moves.forEach((sample, { touch }) => {
        if (touch && differ(sample, touch.sample)) samples.set(touch, sample);
        if (touch?.type === 'mouse' && !touch.isClaimed) mouse = touch;
      });
      this.#router.send('moved', samples);
      if (mouse?.isKept && mouse.isClaimed) dropSelection(mouse);
    });
  }

  #release(contact: Contact, event: PointerEvent): void {
    const sample = sampleOf(event);
    // A lift away from the last move is a move and then a lift. A script may lift with no coordinates at all.
    const last = this.#moves.get(contact) ?? contact.touch?.sample;
    const hasMoved = last && (sample.x || sample.y) && (last.x !== sample.x || last.y !== sample.y);
    if (hasMoved) this.#move(contact, event);
    this.#end(contact, 'ended', { timestamp: sample.timestamp });
    this.#drop(contact);
  }

  /** The browser has taken the pointer. The event's coordinates are worthless, so the touch stays where it was. */
  #yield(contact: Contact, event: PointerEvent): void {
    contact.isTaken = this.#live.has(contact);
    if (event.isTrusted && contact.gate.identifier !== undefined) this.#touchEvents.coasting.begin(contact.target);
    this.#end(contact, 'cancelled', { timestamp: event.timeStamp }, 'the browser took the touch, as it does to scroll');
    this.#drop(contact);
  }

  #lose(contact: Contact, reason: string): void {
    this.#end(contact, 'cancelled', {}, reason);
  }

  #forget(contact: Contact, reason: string): void {
    this.#lose(contact, reason);
    this.#drop(contact);
    this.#touchEvents.remove(contact);
  }

  #end(contact: Contact, change: Change, update: Partial<Sample>, reason?: string): void {
    this.#sendMoves();
    this.#live.get(contact)?.();
    if (!this.#live.delete(contact)) return;
    if (!this.#live.size) this.#observer.disconnect();
    this.#window.application.queue.run(() => {
      const { touch } = contact;
      if (!touch) return;
      touch.cancelReason = reason;
      this.#router.send(change, new Map([[touch, { ...touch.sample, ...update, coalesced: undefined }]]));
    });
  }

  #drop(contact: Contact): void {
    this.#contacts.delete(contact.down.pointerId);
    // A finger's `touchend` is still to come.
    if (contact.gate.identifier === undefined) this.#touchEvents.remove(contact);
  }
}

const differ = (a: Sample, b: Sample): boolean =>
  a.x !== b.x || a.y !== b.y || a.force !== b.force || a.majorRadius !== b.majorRadius;

/** A press on a scrollbar belongs to the browser, which does not always report its release. */
function isOnScrollbar(event: PointerEvent, target: Element): boolean {
  if (!event.isTrusted || event.pointerType !== 'mouse' || !target.clientWidth || isPage(target)) return false;
  const { offsetX: x, offsetY: y } = event;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target;
  const isScroller = /auto|scroll/.test(windowOf(target).getComputedStyle(target).overflow);
  return (
    isScroller &&
    ((scrollHeight > clientHeight && (x < 0 || x >= clientWidth)) || (scrollWidth > clientWidth && y >= clientHeight))
  );
}
