import type { TouchWindow } from '../../core/host.js';
import type { Sample, TouchType } from '../../core/touch.js';
import { deviceOf } from '../device.js';
import { listen, together, windowOf, type CleanUp } from '../listen.js';
import { sampleOf, type Contact } from '../page-events/contact.js';
import { BOUNDARY_EVENTS } from '../page-events/event-kinds.js';
import type { Gate } from '../page-events/gate.js';
import { isReplay } from '../page-events/replay.js';
import { targetOf } from '../tree/flat-tree.js';
import { isForWindow, isFromReader, isOnScrollbar } from './begin-touch.js';
import type { Contacts } from './contacts.js';

const LATER_EVENTS = 'pointermove pointerup pointercancel';

/** Reads a document's pointer events, real or scripted. They lead wherever they come first. */
export class PointerInput {
  readonly stop: CleanUp;
  readonly #window: TouchWindow;
  readonly #contacts: Contacts;
  /** By `pointerId`: the gates that are holding a lift. Whatever holds the touch keeps them alive. */
  readonly #heldLifts = new Map<number, WeakRef<Gate>>();

  constructor(window: TouchWindow, contacts: Contacts, scope: EventTarget) {
    const root = window.element;
    const page = windowOf(root);
    this.#window = window;
    this.#contacts = contacts;
    this.stop = together(
      listen(scope, 'pointerdown', this.#down),
      listen(page, LATER_EVENTS, this.#follow),
      listen(scope, BOUNDARY_EVENTS, this.#cross),
      scope === root ? listen(root, LATER_EVENTS, this.#followOutsideDocument) : undefined,
      listen<PointerEvent>(page, 'gotpointercapture', (event) =>
        contacts.withPointerId(event.pointerId)?.gate.noteCapture(event),
      ),
    );
  }

  readonly #down = (event: PointerEvent): void => {
    const target = targetOf(event);
    if (!target || isReplay(event) || event.button > 0) return;
    const contacts = this.#contacts;
    const type = (event.pointerType || 'touch') as TouchType;
    const sample = sampleOf(event);
    const known = type === 'mouse' ? undefined : contacts.unnamedAt(sample, 'pointer');
    const lost = contacts.all.filter((old) => provesLifted(event, old));
    const contact = known ?? contacts.add(event, type, sample, target);
    contact.down = event;

    const isOurs = isForWindow(contact, this.#window);
    const isReader = isOurs && !known && isFromReader(event, target);
    if (isReader) contacts.disown(contact);
    else if (type !== 'touch') contacts.clicks.expect(contact, sample);

    this.#window.application.queue.hold(() => {
      for (const old of lost) contacts.forget(old);
      contacts.open(contact, 'pointer');
      if (isOurs && !known && !isReader && !isOnScrollbar(event, target)) contacts.begin(contact);
    });
    contact.gate.filter(event);
    if (type !== 'touch') contacts.clicks.guardFocus(contact);
  };

  readonly #followOutsideDocument = (event: PointerEvent): void => {
    if (!this.#window.element.isConnected) this.#follow(event);
  };

  readonly #follow = (event: PointerEvent): void => {
    const contacts = this.#contacts;
    const contact = isReplay(event) ? undefined : (contacts.withPointerId(event.pointerId) ?? this.#adopt(event));
    if (!contact) return;
    const step = stepOf(event, contact);

    this.#window.application.queue.hold(() => {
      if (step === 'move') return this.#move(contact, event);
      if (step === 'lost') return contacts.forget(contact);
      if (step === 'cancel') contacts.concede(contact, event.timeStamp);
      else {
        contact.popovers?.settle();
        contacts.lift(contact, sampleOf(event));
      }
      contacts.close(contact, 'pointer');
    });
    // A move that shows a lost release is an ordinary one to the page.
    if (step !== 'lost') contact.gate.filter(event);
    if (step !== 'lift') return;
    contacts.taps.afterPointerUp(contact, event);
    this.#noteLift(event.pointerId, contact.gate);
  };

  readonly #cross = (event: PointerEvent): void => {
    if (this.#heldLifts.size && !isReplay(event)) this.#heldLifts.get(event.pointerId)?.deref()?.filterBoundary(event);
  };

  #noteLift(pointerId: number, gate: Gate): void {
    for (const [id, old] of this.#heldLifts) if (old.deref()?.state !== 'holding') this.#heldLifts.delete(id);
    if (gate.state === 'holding') this.#heldLifts.set(pointerId, new WeakRef(gate));
  }

  #move(contact: Contact, event: PointerEvent): void {
    const sample = sampleOf(event, (kind) => readingsAround(event, kind));
    contact.didMove?.(event);
    this.#contacts.strokeOf(contact)?.notePlace(sample);
    this.#contacts.touches.move(contact, sample);
  }

  /** A listener ahead of ours may have stopped a finger's `pointerdown`, and left its `touchstart` to begin it. */
  #adopt(event: PointerEvent): Contact | undefined {
    if (event.pointerType !== 'touch') return undefined;
    const orphan = this.#contacts.all.find(({ down, device }) => !down && device === deviceOf(event));
    if (!orphan) return undefined;
    orphan.down = event;
    this.#contacts.open(orphan, 'pointer');
    return orphan;
  }
}

function stepOf(event: PointerEvent, { type, down }: Contact): 'move' | 'lift' | 'cancel' | 'lost' {
  if (event.type === 'pointerup') return 'lift';
  if (event.type === 'pointercancel') return 'cancel';
  // Scripts often leave `buttons` out, so only a button that the press reported can be missed.
  const hasButtonComeUp = type !== 'touch' && isPrimaryButtonDown(down!) && !isPrimaryButtonDown(event);
  if (!hasButtonComeUp) return 'move';
  // With another button held, the primary one's release comes as a move.
  return event.button === 0 && event.buttons !== 0 ? 'lift' : 'lost';
}

const isPrimaryButtonDown = ({ buttons }: PointerEvent): boolean => (buttons & 1) === 1;

/** Whether a new press shows that an earlier one is over: it has the same id, or its device calls it the only finger. */
function provesLifted(press: PointerEvent, { down, device, type }: Contact): boolean {
  if (!down) return false;
  if (press.pointerId === down.pointerId) return true;
  const isSameScreen =
    device !== undefined && device === deviceOf(press) && type === 'touch' && press.pointerType === 'touch';
  return isSameScreen && press.isPrimary;
}

function readingsAround(event: PointerEvent, kind: 'coalesced' | 'predicted'): Sample[] {
  const events = kind === 'coalesced' ? event.getCoalescedEvents?.() : event.getPredictedEvents?.();
  return (events ?? []).map((each) => sampleOf(each));
}
