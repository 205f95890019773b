import { check } from './checks.js';
import { checkDelegate } from './delegates.js';
import { EventQueue } from './event-queue.js';
import { guard } from './guard.js';
import type { TouchWindow } from './host.js';
import { checkOnSet, checkOptionNames } from './options.js';
import type { ResponderEvent } from './responder-event.js';
import { hasMethod, Responder, viewFor } from './responder.js';
import { tracers } from './trace.js';

/** The system events that an app delegate can hear. */
export interface SystemEvents {
  /** The page gained focus. */
  applicationDidBecomeActive?(application: Application): void;
  /** The page lost focus, or is about to be hidden. */
  applicationWillResignActive?(application: Application): void;
  /** The page was hidden. */
  applicationDidEnterBackground?(application: Application): void;
  /** The page is visible again. */
  applicationWillEnterForeground?(application: Application): void;
  /** The screen turned. `screen.orientation` says which way. */
  applicationDidChangeOrientation?(application: Application): void;
}

const SYSTEM_EVENTS: readonly (keyof SystemEvents)[] = [
  'applicationDidBecomeActive',
  'applicationWillResignActive',
  'applicationDidEnterBackground',
  'applicationWillEnterForeground',
  'applicationDidChangeOrientation',
];

/** The end of every responder chain: a `Responder`, or a plain object with any of its methods and actions. */
export type ApplicationDelegate = SystemEvents &
  (Responder | (Partial<Responder> & { [action: string]: unknown }) | Partial<Responder>);

export interface SendActionOptions {
  /**
   * The object whose method is called. With none, the responder chain finds one.
   * @default null
   */
  to?: object | null | undefined;
  /** The sender, which is the method's first argument. */
  from?: unknown;
  /** The method's second argument. */
  event?: ResponderEvent | null | undefined;
}

/** The first to see each event in a document, and the last responder before the app delegate. */
export class Application extends Responder {
  declare delegate: ApplicationDelegate | null;

  /** @internal */ readonly queue: EventQueue = new EventQueue();
  /** @internal */ readonly windows: Set<TouchWindow> = new Set();

  /** Hands an event to its window. An override that skips `super` drops the event. */
  sendEvent(event: ResponderEvent): void {
    event.window.sendEvent(event);
  }

  /**
   * Calls the method named `action` on `to`. With no target, the search climbs from the first
   * responder of the sender's window, or from the sender if there is none. Returns whether anyone handled the action.
   */
  sendAction(action: string, options: SendActionOptions = {}): boolean {
    checkOptionNames('sendAction', options, ['to', 'from', 'event']);
    const { to, from = null, event = null } = options;
    const sender = from instanceof Responder ? from : undefined;
    const window = (sender && viewFor(sender)?.window) ?? this.keyWindow;
    const start = window?.firstResponder ?? sender ?? window ?? this;
    const target = to ?? start.targetForAction(action, from);
    for (const tracer of tracers) tracer.sent?.(action, from, target);
    if (target) perform(target, action, from, event);
    return !!target;
  }

  /** @internal The window that has the first responder, or else the oldest. */
  get keyWindow(): TouchWindow | undefined {
    const windows = [...this.windows];
    return windows.find((window) => window.firstResponder) ?? windows[0];
  }

  /**
   * @internal Sends an event through both `sendEvent` methods to `deliver`, from inside a task of
   * the queue. Returns false if an override dropped it. Sent again or late, the event waits its turn.
   */
  post(event: ResponderEvent, deliver: () => void): boolean {
    let isDue = true;
    event.deliver = () => {
      if (!isDue) return this.queue.run(deliver);
      isDue = false;
      deliver();
    };
    guard(() => this.sendEvent(event));
    const wasDelivered = !isDue;
    isDue = false;
    return wasDelivered;
  }

  /** @internal */
  override defaultNextResponder(): Responder | null {
    return this.delegate as Responder | null;
  }
}

export const checkAppDelegate = <Delegate extends ApplicationDelegate | null | undefined>(
  delegate: Delegate,
): Delegate => checkDelegate(delegate, 'the app delegate', SYSTEM_EVENTS, true);

checkOnSet(Application.prototype, 'delegate', checkAppDelegate);

export function checkAction(target: object, action: string): void {
  check(
    hasMethod(target, action),
    'the action',
    `the name of a method of its target (a ${target.constructor?.name})`,
    action,
  );
}

/** Calls an action method on its target. */
export function perform(target: object, action: string, sender: unknown, event: ResponderEvent | null): void {
  checkAction(target, action);
  (target as Record<string, (sender: unknown, event: unknown) => void>)[action]!(sender, event);
}
