import type { TouchWindow } from '../../core/host.js';
import { distance, type Point } from '../../core/point.js';
import type { Sample, TouchType } from '../../core/touch.js';
import { deviceOf } from '../device.js';
import type { CleanUp } from '../listen.js';
import { Clicks } from '../page-events/clicks.js';
import type { Contact } from '../page-events/contact.js';
import { Gate } from '../page-events/gate.js';
import { Coast } from '../scrolling/coasting.js';
import { BROWSER_TOOK_IT, LiveTouches } from './live-touches.js';
import { Stroke } from './stroke.js';
import { TapEndings } from './tap-endings.js';

/** The two ways in which the DOM tells of a contact. A mouse, and many a script, uses only the first. */
export type Stream = 'pointer' | 'touch';

interface Books {
  /** The streams that have begun and not ended. */
  readonly streams: Set<Stream>;
  readonly stroke: Stroke;
  /** False for a screen reader's press, whose click speaks for itself. */
  ownsClick: boolean;
  hasLifted?: boolean;
  stopListening?: CleanUp;
}

/** Pixels by which a finger's pointer event and touch event may differ, through rounding. */
const SAME_PLACE = 2;

/**
 * Every press on the page, the window's own or not, from its first event to its last. One whose touch was
 * lost stays until its release, to keep its gate shut.
 */
export class Contacts {
  readonly touches: LiveTouches;
  readonly clicks: Clicks;
  readonly taps: TapEndings;
  /** Adds the listeners that a finger of the window's needs, and returns their undo. */
  watchFinger?: (contact: Contact) => CleanUp;

  readonly #window: TouchWindow;
  readonly #records = new Map<Contact, Books>();
  #coasts: WeakRef<Coast>[] = [];

  constructor(window: TouchWindow, scope: EventTarget) {
    this.#window = window;
    this.touches = new LiveTouches(window);
    this.clicks = new Clicks(window, scope);
    this.taps = new TapEndings(this.clicks);
  }

  get all(): Contact[] {
    return [...this.#records.keys()];
  }

  isIn(contact: Contact, stream: Stream): boolean {
    return this.#records.get(contact)?.streams.has(stream) ?? false;
  }

  strokeOf(contact: Contact): Stroke | undefined {
    return this.#records.get(contact)?.stroke;
  }

  withPointerId(pointerId: number): Contact | undefined {
    for (const [contact, { streams }] of this.#records) {
      if (contact.down?.pointerId === pointerId && streams.has('pointer')) return contact;
    }
    return undefined;
  }

  withIdentifier(identifier: number): Contact | undefined {
    return this.all.find((contact) => contact.gate.identifier === identifier && this.isIn(contact, 'touch'));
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
    const gate = new Gate(target, type, (identifier) => this.withIdentifier(identifier)?.gate);
    const contact = { type, device: deviceOf(event), start, target, gate, clock: this.#window.clock };
    this.#records.set(contact, { streams: new Set(), stroke: new Stroke(contact), ownsClick: true });
    return contact;
  }

  begin(contact: Contact): void {
    this.touches.begin(contact, () => {
      const record = this.#records.get(contact);
      if (record && contact.type !== 'mouse') record.stopListening = this.watchFinger?.(contact);
    });
  }

  /** Leaves a screen reader's press, and its click, alone. */
  disown(contact: Contact): void {
    this.#records.get(contact)!.ownsClick = false;
    this.clicks.forgetAll();
  }

  open(contact: Contact, stream: Stream): void {
    this.#records.get(contact)?.streams.add(stream);
  }

  /** A stream reports the lift. The first to do so ends the touch. */
  lift(contact: Contact, sample: Sample): void {
    const record = this.#records.get(contact);
    if (record?.ownsClick && !record.hasLifted && !record.stroke.isTaken) this.clicks.expect(contact, sample);
    if (record && !record.hasLifted) this.#coastFrom(contact, record.stroke, sample);
    if (record) record.hasLifted = true;
    this.touches.lift(contact, sample);
  }

  /** The browser has taken a finger, or cancelled a pointer for reasons of its own. */
  concede(contact: Contact, timestamp?: number, scroller?: Element): void {
    const stroke = this.strokeOf(contact);
    if (stroke) {
      stroke.mayBeTap = false;
      stroke.isTaken = true;
      stroke.scroller ??= scroller ?? (this.touches.has(contact) ? stroke.expectedScroller() : undefined);
    }
    this.clicks.expectNothing(contact);
    // With no touch events to come, nothing could tell a recognizer where the finger goes.
    if (this.isIn(contact, 'touch')) this.touches.concede(contact, stroke?.scroller, timestamp);
    else this.touches.cancel(contact, BROWSER_TOOK_IT, timestamp);
  }

  /** A stream has sent its last event. */
  close(contact: Contact, stream: Stream): void {
    const streams = this.#records.get(contact)?.streams;
    streams?.delete(stream);
    if (!streams?.size) this.#remove(contact);
  }

  /** Gives up on a contact whose release was never reported. */
  forget(contact: Contact): void {
    this.touches.cancel(contact, 'its release was never reported');
    this.#remove(contact);
  }

  stop(): void {
    this.touches.cancelAll('the window was detached');
    for (const contact of this.all) {
      if (contact.gate.isRedirected) contact.gate.close();
      this.#remove(contact);
    }
    for (const coast of this.#coasts) coast.deref()?.stop();
    this.taps.stop();
    this.clicks.stop();
  }

  #coastFrom({ clock, device }: Contact, stroke: Stroke, lift: Sample): void {
    if (!stroke.scroller || !stroke.isFlick(lift)) return;
    this.#coasts = this.#coasts.filter((coast) => coast.deref()?.isCurrent);
    this.#coasts.push(new WeakRef(new Coast(stroke.scroller, clock, device, stroke.lastStep)));
  }

  #remove(contact: Contact): void {
    this.#records.get(contact)?.stopListening?.();
    this.#records.delete(contact);
    contact.popovers?.stop();
  }
}
