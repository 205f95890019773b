import { check, checkNames } from '../../core/checks.js';
import { distance } from '../../core/point.js';
import { browserPick } from '../diagnosis/reach.js';
import { checkDuration } from '../fingers/checks.js';
import { NO_KEYS } from '../fingers/keys.js';
import type { Action, FingerState } from '../fingers/script.js';
import { ChromiumScreen } from './chromium-screen.js';
import { fireMouse } from './events.js';
import { MouseEvents } from './mouse-events.js';
import { PointerEvents } from './pointer-events.js';
import type { DeviceName, Pointer, Sender, Timekeeper, TouchScreen } from './pointer.js';
import { SafariScreen } from './safari/safari-screen.js';

export interface DeviceOptions {
  /**
   * Whose events to send. `'ios-safari'` is a model, written from WebKit's source and not checked on a phone.
   * @default 'chromium'
   */
  device?: 'chromium' | 'ios-safari' | undefined;
  /**
   * For iOS Safari: milliseconds from a tap's lift to its click. A verb waits for the click.
   * @default 32
   */
  clickDelay?: number | undefined;
  /**
   * For iOS Safari: which event of each pair comes first. WebKit's public source does not say.
   * @default 'pointer-first'
   */
  eventOrder?: 'pointer-first' | 'touch-first' | undefined;
}

export const DEVICE_OPTIONS = ['device', 'clickDelay', 'eventOrder'];

export function checkDeviceOptions({ device = 'chromium', clickDelay, eventOrder }: DeviceOptions): void {
  checkNames('device', [device], ['chromium', 'ios-safari']);
  if (clickDelay !== undefined) checkDuration('clickDelay', clickDelay);
  if (eventOrder !== undefined) checkNames('eventOrder', [eventOrder], ['pointer-first', 'touch-first']);
  const hasSafariOptions = clickDelay !== undefined || eventOrder !== undefined;
  check(device === 'ios-safari' || !hasSafariOptions, 'device', 'ios-safari for clickDelay and eventOrder', device);
}

/** Far above the ids of real pointers, which may be down at the same time. Safari's start at a random 32-bit number. */
const FIRST_IDS = { chromium: 10_000, 'ios-safari': 1_800_000_000 };

/** A touch screen, a pen and a mouse made of script. */
export class Device implements Sender {
  keys: Sender['keys'] = NO_KEYS;
  readonly run: Sender['run'];
  readonly #document: Document;
  readonly #name: DeviceName;
  readonly #pointerEvents: PointerEvents;
  readonly #mouseEvents = new MouseEvents();
  readonly #screen: TouchScreen;
  readonly #pointers = new Map<number, Pointer>();
  #isDisposed = false;

  constructor(
    document: Document,
    time: Timekeeper,
    options: DeviceOptions = {},
    run: Sender['run'] = (task) => task(),
  ) {
    this.run = run;
    this.#document = document;
    this.#name = options.device ?? 'chromium';
    this.#pointerEvents = new PointerEvents(document.defaultView!, this.#name);
    this.#screen =
      this.#name === 'ios-safari'
        ? new SafariScreen(document, this.#pointerEvents, time, options)
        : new ChromiumScreen(this.#pointerEvents, this.#mouseEvents);
  }

  /** Milliseconds until a late click has been sent. */
  get busyFor(): number {
    return this.#screen.busyFor;
  }

  /** `aim` is the element that landing fingers are meant for. It decides only where there are no frames. */
  send(
    action: Action,
    states: readonly FingerState[],
    time: number,
    aim: Element = this.#document.documentElement,
  ): void {
    if (action === 'down') return states.forEach((state) => this.#down(state, time, aim));
    const known = states.filter(({ id }) => this.#pointers.has(id));
    this.#move(known, time);
    if (action !== 'move') for (const { id } of known) this.#lift(id, action, time);
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#pointerEvents.dispose();
    this.#screen.dispose();
  }

  /** In Safari a pencil sends what a finger does. In Chromium it sends what a mouse does. */
  #isOnScreen({ type }: Pointer): boolean {
    return type === 'touch' || (type === 'pen' && this.#name === 'ios-safari');
  }

  #down({ id, x, y, type = 'touch', force }: FingerState, time: number, aim: Element): void {
    // A listener for the finger before may have disposed the device.
    if (this.#isDisposed) return;
    const point = { x, y };
    const fullForce = this.#name === 'ios-safari' ? 0 : 1;
    const pointer: Pointer = {
      id: FIRST_IDS[this.#name] + id,
      type,
      device: this,
      isPrimary: true,
      target: browserPick(aim, point),
      aim,
      start: point,
      point,
      force: force ?? (type === 'mouse' ? 0.5 : fullForce),
      isMouseless: false,
    };
    this.#pointers.set(id, pointer);
    if (this.#isOnScreen(pointer)) return this.#screen.down(pointer, time);
    pointer.isMouseless = !this.#pointerEvents.down(pointer, time);
    this.#mouseEvents.press(pointer.target, pointer, time);
  }

  #move(states: readonly FingerState[], time: number): void {
    const moved: Pointer[] = [];
    for (const { id, x, y, force } of states) {
      const pointer = this.#pointers.get(id)!;
      const newForce = force || pointer.force;
      if (distance(pointer.point, { x, y }) === 0 && newForce === pointer.force) continue;
      pointer.point = { x, y };
      pointer.force = newForce;
      moved.push(pointer);
    }

    for (const pointer of moved.filter((each) => !this.#isOnScreen(each))) {
      const target = this.#pointerEvents.send('pointermove', pointer, time);
      if (target && !pointer.isMouseless) fireMouse(target, 'mousemove', pointer, time);
    }
    const fingers = moved.filter((each) => this.#isOnScreen(each));
    if (fingers.length) this.#screen.move(fingers, time);
  }

  #lift(id: number, action: 'up' | 'cancel', time: number): void {
    const pointer = this.#pointers.get(id);
    if (!pointer) return;
    this.#pointers.delete(id);
    if (this.#isOnScreen(pointer)) return this.#screen.lift(pointer, action, time);
    const released = this.#pointerEvents.send(`pointer${action}`, pointer, time);
    if (action === 'up' && released) this.#mouseEvents.release(pointer.target, released, pointer, time);
  }
}
