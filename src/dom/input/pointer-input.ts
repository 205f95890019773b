import type { Sample, TouchType } from '../../core/touch.js';
import { ClickState } from '../clicks/click.js';
import { deviceOf } from '../device.js';
import { afterListeners, listen, together, windowOf, type CleanUp } from '../listen.js';
import { isReplay } from '../page-events/replay.js';
import { targetOf } from '../tree/flat-tree.js';
import { isForWindow, isFromReader, isOnScrollbar } from './begin-touch.js';
import { notePlace, notePointer, type Contact } from './contact.js';
import type { Contacts } from './contacts.js';
import { sampleOf } from './sample.js';

const LATER_EVENTS = 'pointermove pointerup pointercancel';

/** What a later event means for its contact. */
const enum Step {
  Move,
  Lift,
  Cancel,
  /** It shows that the release was never reported. */
  Lost,
}

/** Reads a document's pointer events, real or scripted. They lead wherever they come first. Returns the undo. */
export function listenForPointers(contacts: Contacts, scope: EventTarget): CleanUp {
  const root = contacts.window.element;
  const page = windowOf(root);
  const followOutsideDocument = (event: PointerEvent): void => {
    if (!root.isConnected) follow(contacts, event);
  };
  return together(
    listen<PointerEvent>(scope, 'pointerdown', (event) => press(contacts, event)),
    listen<PointerEvent>(page, LATER_EVENTS, (event) => follow(contacts, event)),
    scope === root ? listen(root, LATER_EVENTS, followOutsideDocument) : undefined,
    listen<PointerEvent>(page, 'gotpointercapture', (event) =>
      contacts.withPointerId(event.pointerId)?.gate.noteCapture(event),
    ),
  );
}

function press(contacts: Contacts, event: PointerEvent): void {
  const target = targetOf(event);
  if (!target || isReplay(event) || event.button > 0) return;
  const type = (event.pointerType || 'touch') as TouchType;
  const sample = sampleOf(event);
  const known = type === 'mouse' ? undefined : contacts.unnamedAt(sample, 'pointer');
  contacts.hasSeenSecondary ||= !event.isPrimary;
  const lost = contacts.all.filter((old) => provesLifted(event, old, contacts.hasSeenSecondary));
  const contact = known ?? contacts.add(event, type, sample, target);
  notePointer(contact, event);

  const isOurs = isForWindow(contact, contacts.window);
  const isReader = isOurs && !known && isFromReader(contact);
  if (isReader) {
    contact.click.callOff('reader');
    contacts.clicks.forgetAll();
  } else if (type !== 'touch') contacts.clicks.expect(contact.click);

  contacts.hold(() => {
    for (const old of lost) contacts.forget(old);
    contact.streams.add('pointer');
    if (isOurs && !known && !isReader && !isOnScrollbar(event, target)) contacts.begin(contact);
  });
  contact.gate.filter(event);
}

function follow(contacts: Contacts, event: PointerEvent): void {
  const contact = isReplay(event) ? undefined : (contacts.withPointerId(event.pointerId) ?? adopt(contacts, event));
  if (!contact) return;
  const step = stepOf(event, contact);

  contacts.hold(() => {
    if (step === Step.Move) return move(contacts, contact, event);
    if (step === Step.Lost) return contacts.forget(contact);
    if (step === Step.Cancel) {
      if (!deviceOf(event)) contact.click.hinder('script');
      contacts.concede(contact, event.timeStamp);
    } else {
      contact.popovers?.settle();
      contacts.lift(contact, sampleOf(event));
    }
    contacts.close(contact, 'pointer');
  });
  // A move that shows a lost release is an ordinary one to the page.
  if (step !== Step.Lost) contact.gate.filter(event);
  if (step === Step.Lift && contact.click.state === ClickState.Owed) {
    afterListeners(event, contact.clock, contacts.waits, () => contact.click.supply(contact, event));
  }
}

function move(contacts: Contacts, contact: Contact, event: PointerEvent): void {
  const sample = sampleOf(event, (kind) => readingsAround(event, kind));
  contact.didMove?.(event);
  notePlace(contact, sample);
  contacts.touches.move(contact, sample);
}

/** A listener ahead of ours may have stopped a finger's `pointerdown`, and left its `touchstart` to begin it. */
function adopt(contacts: Contacts, event: PointerEvent): Contact | undefined {
  if (event.pointerType !== 'touch') return undefined;
  const orphan = contacts.all.find(({ down, device }) => !down && device === deviceOf(event));
  if (!orphan) return undefined;
  notePointer(orphan, event);
  orphan.streams.add('pointer');
  return orphan;
}

function stepOf(event: PointerEvent, { type, down }: Contact): Step {
  if (event.type === 'pointerup') return Step.Lift;
  if (event.type === 'pointercancel') return Step.Cancel;
  // Scripts often leave `buttons` out, so only a button that the press reported can be missed.
  const hasButtonComeUp = type !== 'touch' && isPrimaryButtonDown(down!) && !isPrimaryButtonDown(event);
  if (!hasButtonComeUp) return Step.Move;
  // With another button held, the primary one's release comes as a move.
  return event.button === 0 && event.buttons !== 0 ? Step.Lift : Step.Lost;
}

const isPrimaryButtonDown = ({ buttons }: PointerEvent): boolean => (buttons & 1) === 1;

/** Whether a new press shows that an earlier one is over: it has the same id, or its device calls it the only finger. */
function provesLifted(press: PointerEvent, { down, device, type }: Contact, hasSeenSecondary: boolean): boolean {
  if (!down) return false;
  if (press.pointerId === down.pointerId) return true;
  const isSameScreen = device === deviceOf(press) && type === 'touch' && press.pointerType === 'touch';
  // Some scripts call every finger primary.
  const isBelieved = device !== undefined || hasSeenSecondary;
  return isSameScreen && isBelieved && press.isPrimary;
}

function readingsAround(event: PointerEvent, kind: 'coalesced' | 'predicted'): Sample[] {
  const events = kind === 'coalesced' ? event.getCoalescedEvents?.() : event.getPredictedEvents?.();
  return (events ?? []).map((each) => sampleOf(each));
}
