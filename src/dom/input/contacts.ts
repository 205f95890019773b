import type { TouchWindow } from '../../core/host.js';
import { distance, type Point } from '../../core/point.js';
import type { Sample, TouchType } from '../../core/touch.js';
import { Click } from '../clicks/click.js';
import { Clicks } from '../clicks/clicks.js';
import { deviceOf } from '../device.js';
import type { CleanUp } from '../listen.js';
import { Gate } from '../page-events/gate.js';
import type { Coast } from '../scrolling/coasting.js';
import { ScrollDecision } from '../scrolling/decision.js';
import type { Contact, Stream } from './contact.js';
import { LiveTouches } from './live-touches.js';

/** Pixels by which a finger's pointer event and touch event may differ, through rounding. */
const SAME_PLACE = 2;

/**
 * Every press on the page, the window's own or not, from its first event to its last. One whose touch was
 * lost stays until its release, to keep its gate shut.
 */
export class Contacts {
  /** The list is replaced and never changed, so it is safe to loop over. */
  all: readonly Contact[] = [];
  declare readonly window: TouchWindow;
  declare readonly touches: LiveTouches;
  declare readonly clicks: Clicks;
  /** Adds the listeners that a finger of the window's needs, and returns their undo. */
  declare watchFinger?: (contact: Contact) => CleanUp;

  /** Whether any press has said that it is not the primary one. */
  hasSeenSecondary = false;
  /** The undo of each wait for the page's listeners to be done with a lift. */
  readonly waits: Set<CleanUp> = new Set();

  #coasts: WeakRef<Coast>[] = [];

  constructor(window: TouchWindow, scope: EventTarget) {
    this.window = window;
    this.touches = new LiveTouches(window);
    this.clicks = new Clicks(window, scope);
  }

  /** Runs `work` with none of the app's callbacks in the middle of it. */
  hold(work: () => void): void {
    this.window.application.queue.hold(work);
  }

  /** Those of which a stream is telling. */
  in(stream: Stream): Contact[] {
    return this.all.filter(({ streams }) => streams.has(stream));
  }

  withPointerId(pointerId: number): Contact | undefined {
    return this.all.find(({ down, streams }) => down?.pointerId === pointerId && streams.has('pointer'));
  }

  withIdentifier(identifier: number): Contact | undefined {
    return this.in('touch').find(({ gate }) => gate.identifier === identifier);
  }

  /** The two streams number fingers differently, so one finds the other's finger by where it landed. */
  unnamedAt(point: Point, stream: Stream): Contact | undefined {
    const gap = (contact: Contact): number => distance(contact.start, point);
    const isUnnamed = ({ down, gate }: Contact): boolean =>
      (stream === 'pointer' ? down : gate.identifier) === undefined;
    return this.all
      .filter((contact) => contact.type !== 'mouse' && isUnnamed(contact) && !(gap(contact) > SAME_PLACE))
      .sort((a, b) => gap(a) - gap(b))[0];
  }

  /** Makes a contact of the first event that tells of it. `begin` gives it a touch. */
  add(event: Event, type: TouchType, start: Sample, target: Element): Contact {
    const device = deviceOf(event);
    const gate = new Gate(target, type, (identifier) => this.withIdentifier(identifier)?.gate);
    const contact: Contact = {
      type,
      device,
      start,
      target,
      clock: this.window.clock,
      streams: new Set(),
      gate,
      scroll: new ScrollDecision(target, start),
      click: new Click(type, device, gate, target, start),
    };
    this.all = [...this.all, contact];
    return contact;
  }

  begin(contact: Contact): void {
    this.touches.begin(contact, () => {
      const mayBeSpare = this.all.filter(({ scroll }) => scroll.isContested).length > 1;
      if (contact.touch) contact.scroll.follow(contact.touch, mayBeSpare);
      if (contact.type !== 'mouse' && contact.streams.size) contact.stopListening = this.watchFinger?.(contact);
    });
  }

  /** A stream reports the lift. The first to do so ends the touch. */
  lift(contact: Contact, sample: Sample): void {
    if (contact.click.didLift(sample)) this.clicks.expect(contact.click);
    const coast = contact.scroll.lift(sample, contact.clock);
    if (coast) this.#coasts = [...this.#coasts.filter((each) => each.deref()?.isCurrent), new WeakRef(coast)];
    this.touches.lift(contact, sample);
  }

  /** The browser has taken a finger, or cancelled a pointer for reasons of its own. */
  concede(contact: Contact, timestamp?: number, scroller?: Element): void {
    const { scroll } = contact;
    if (this.all.length === 1 && scroll.isTakenInVain) return;
    const wasTaken = scroll.isTaken;
    scroll.concede(scroller);
    contact.click.callOff('taken');
    // With no touch events to come, nothing could tell a recognizer where the finger goes.
    if (!contact.streams.has('touch')) this.touches.cancel(contact, 'browser-took-touch', timestamp);
    else if (!wasTaken) this.touches.concede(contact, timestamp);
  }

  /** A stream has sent its last event. */
  close(contact: Contact, stream: Stream): void {
    contact.streams.delete(stream);
    if (!contact.streams.size) this.#letGo(contact);
  }

  /** Gives up on a contact whose release was never reported. */
  forget(contact: Contact): void {
    this.touches.cancel(contact, 'release-lost');
    this.#letGo(contact);
  }

  stop(): void {
    this.touches.cancelAll('window-detached');
    for (const contact of this.all) {
      if (contact.gate.isRedirected) contact.gate.close();
      this.#letGo(contact);
    }
    for (const coast of this.#coasts) coast.deref()?.stop();
    for (const stopWaiting of this.waits) stopWaiting();
    this.clicks.stop();
  }

  /** The one moment at which a contact lets go of the page. */
  #letGo(contact: Contact): void {
    this.all = this.all.filter((other) => other !== contact);
    contact.streams.clear();
    contact.stopListening?.();
    contact.popovers?.stop();
    // Its touch may still be waiting in the queue to end.
    this.window.application.queue.run(() => contact.gate.letGo());
  }
}
