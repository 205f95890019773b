import type { Point } from 'touchchain';

/** One DOM event, as the browser sent it or as the library copied it. */
export interface RawEvent {
  readonly type: string;
  readonly timeStamp: number;
  readonly isTrusted: boolean;
  readonly cancelable: boolean;
  readonly target: string;
  /** Read when the step is over, since the log hears each event first. */
  defaultPrevented: boolean;
  readonly details: Record<string, unknown>;
}

// There is no `dblclick`, since a listener for it changes what a double tap does in iOS Safari.
const TYPES =
  'pointerdown pointermove pointerup pointercancel touchstart touchmove touchend touchcancel mousedown mouseup click contextmenu gesturestart gesturechange gestureend scroll scrollend visibilitychange';

const FIELDS = 'clientX clientY pointerId pointerType isPrimary width height pressure buttons detail scale';

/** The raw events of one step, and what the fingers did in them, whatever the library made of it. */
export class EventLog {
  #entries: (readonly [Event, RawEvent])[] = [];
  /** The points of each finger, in order. */
  #strokes = new Map<number, Point[]>();
  #offsets: number[] = [];
  #fingersDown = 0;
  #landings = 0;
  #mostFingers = 0;

  /** Make it before `attach`, so that it hears the events that the library stops. Its listeners are passive. */
  constructor(stage: Element, didHear: () => void) {
    const hear = (event: Event): void => {
      const isHover = event.type === 'pointermove' && !(event as PointerEvent).buttons;
      const isOnStage = event.composedPath().includes(stage) || event.type === 'visibilitychange';
      if (isHover || !isOnStage) return;
      this.#add(event);
      didHear();
    };
    for (const type of TYPES.split(' ')) addEventListener(type, hear, { capture: true, passive: true });
  }

  get isFingerDown(): boolean {
    return this.#fingersDown > 0;
  }

  get mostFingers(): number {
    return this.#mostFingers;
  }

  /** How many times a first finger landed. */
  get landings(): number {
    return this.#landings;
  }

  /** From where the first finger landed to where it last was. */
  get movement(): Point {
    const [points = []] = this.#strokes.values();
    const [first, last] = [points[0], points.at(-1)];
    return first && last ? { x: last.x - first.x, y: last.y - first.y } : { x: 0, y: 0 };
  }

  get firstPoint(): Point | undefined {
    return this.#strokes.values().next().value?.[0];
  }

  /** Milliseconds from the first landing until a finger had gone 10 px, or else lifted. */
  get holdDuration(): number {
    const touches = this.#entries
      .map(([, raw]) => raw)
      .filter(({ type, details }) => type.startsWith('touch') && !details.isCopy);
    const start = this.firstPoint;
    const hasLeft = ({ type, details }: RawEvent): boolean => {
      const [{ x, y }] = details.changed as [Point];
      return type !== 'touchstart' && (type !== 'touchmove' || Math.hypot(x - start!.x, y - start!.y) > 10);
    };
    return (touches.find(hasLeft)?.timeStamp ?? 0) - (touches[0]?.timeStamp ?? 0);
  }

  /** The most milliseconds between a lift and the next landing. */
  get longestPause(): number {
    const events = this.#entries.map(([event]) => event);
    const pauses = events.map((event, index) => {
      const lift = events.slice(0, index).findLast(({ type }) => type === 'touchend');
      return event.type === 'touchstart' && lift ? event.timeStamp - lift.timeStamp : 0;
    });
    return Math.max(0, ...pauses);
  }

  /** Pixels that the last scroll event moved. A list that was left to itself ends on a pixel or less. */
  get lastScrollStep(): number {
    return Math.abs((this.#offsets.at(-1) ?? 0) - (this.#offsets.at(-2) ?? 0));
  }

  has(type: string): boolean {
    return this.#entries.some(([event]) => event.type === type);
  }

  /** Returns the events so far, and starts afresh. */
  take(): RawEvent[] {
    const taken = this.#entries.map(([{ defaultPrevented }, raw]) => ({ ...raw, defaultPrevented }));
    this.#entries = [];
    this.#strokes = new Map();
    this.#offsets = [];
    this.#landings = 0;
    this.#mostFingers = 0;
    return taken;
  }

  #add(event: Event): void {
    const { type, timeStamp, isTrusted, cancelable } = event;
    const element = event.target as Partial<Element>;
    const details = Object.fromEntries(FIELDS.split(' ').map((name) => [name, Reflect.get(event, name)]));
    if (type.startsWith('touch')) {
      const fingers = Array.from((event as TouchEvent).changedTouches, ({ identifier, clientX, clientY }) => ({
        identifier,
        x: clientX,
        y: clientY,
      }));
      details.changed = fingers;
      details.isCopy = this.#entries.some(([earlier]) => isCopyOf(event as TouchEvent, earlier));
      if (!details.isCopy) this.#follow(fingers, event as TouchEvent);
    }
    if (type === 'visibilitychange') this.#fingersDown = 0;
    if (type === 'scroll') {
      details.scrollTop = element.scrollTop;
      if (element.scrollTop !== this.#offsets.at(-1)) this.#offsets.push(element.scrollTop ?? 0);
    }
    const target = [element.localName, element.className].filter(Boolean).join('.');
    this.#entries.push([event, { type, timeStamp, isTrusted, cancelable, target, defaultPrevented: false, details }]);
  }

  #follow(fingers: readonly (Point & { identifier: number })[], event: TouchEvent): void {
    this.#fingersDown = event.touches.length;
    this.#mostFingers = Math.max(this.#mostFingers, this.#fingersDown);
    if (event.type === 'touchstart' && this.#fingersDown === 1) this.#landings++;
    for (const finger of fingers) {
      const key = this.#landings * 2 ** 32 + finger.identifier;
      this.#strokes.set(key, [...(this.#strokes.get(key) ?? []), finger]);
    }
  }
}

/** The library's copy of an event keeps its time, even when it turns it into a `touchcancel`. */
function isCopyOf(event: TouchEvent, earlier: Event): boolean {
  if (event.isTrusted || event.timeStamp !== earlier.timeStamp || !earlier.type.startsWith('touch')) return false;
  if (event.type === 'touchcancel') return true;
  const isSameFinger = event.changedTouches[0]?.identifier === (earlier as TouchEvent).changedTouches[0]?.identifier;
  return event.type === earlier.type && isSameFinger;
}
