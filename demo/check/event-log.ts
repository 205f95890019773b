import { follow, type Stroke } from './strokes.js';

/** One DOM event, as the browser sent it or as the library copied it. */
export interface RawEvent {
  readonly type: string;
  readonly timeStamp: number;
  readonly isTrusted: boolean;
  readonly cancelable: boolean;
  readonly target: string;
  readonly defaultPrevented: boolean;
  readonly details: Record<string, unknown>;
}

export interface ScrollSample {
  readonly time: number;
  readonly offset: number;
  /** Whether the first finger had gone by then. */
  readonly isAfterLift: boolean;
}

// There is no `dblclick`, since a listener for it changes what a double tap does in iOS Safari.
const TYPES =
  'pointerdown pointermove pointerup pointercancel touchstart touchmove touchend touchcancel mousedown mouseup click contextmenu keydown gesturestart gesturechange gestureend scroll scrollend visibilitychange';

const FIELDS = 'clientX clientY pointerId pointerType isPrimary width height pressure buttons detail scale';

/** Passes on the events of the stage. Call it before `attach`, so that it hears those that the library stops. */
export function listen(stage: Element, hear: (event: Event) => void): void {
  const filter = (event: Event): void => {
    const isHover = event.type === 'pointermove' && !(event as PointerEvent).buttons;
    const isOnStage = event.composedPath().includes(stage) || event.type === 'visibilitychange';
    if (isOnStage && !isHover) hear(event);
  };
  for (const type of TYPES.split(' ')) addEventListener(type, filter, { capture: true, passive: true });
}

/** The events of one try at a step, and what the fingers did in them. */
export class EventLog {
  readonly strokes: Stroke[] = [];
  readonly scrolls: ScrollSample[] = [];
  /** The most fingers that were on the screen at once, on the stage or beside it. */
  mostFingers = 0;
  readonly #entries: { readonly event: Event; readonly target: string; readonly details: RawEvent['details'] }[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  get isFingerDown(): boolean {
    return this.strokes.some(({ state }) => state === 'down');
  }

  /** Read it when the try is over. The log hears each event before anything can prevent it. */
  get rawEvents(): RawEvent[] {
    return this.#entries.map(({ event, target, details }) => {
      const { type, timeStamp, isTrusted, cancelable, defaultPrevented } = event;
      return { type, timeStamp, isTrusted, cancelable, target, defaultPrevented, details };
    });
  }

  find(type: string): Event | undefined {
    return this.#entries.find(({ event }) => event.type === type)?.event;
  }

  add(event: Event): void {
    const element = event.target as Partial<Element>;
    const details = Object.fromEntries(FIELDS.split(' ').map((name) => [name, Reflect.get(event, name)]));
    if (event.type.startsWith('touch')) Object.assign(details, this.#addTouch(event as TouchEvent));
    if (event.type === 'scroll') {
      details.scrollTop = element.scrollTop;
      this.#addScroll(event.timeStamp, element.scrollTop ?? 0);
    }
    if (event.type === 'visibilitychange') {
      details.hidden = document.hidden;
      for (const stroke of this.strokes) if (stroke.state === 'down') stroke.state = 'lost';
    }
    this.#entries.push({ event, target: [element.localName, element.className].filter(Boolean).join('.'), details });
  }

  /** Returns the event's details. */
  #addTouch(event: TouchEvent): RawEvent['details'] {
    const isCopy = this.#entries.some((earlier) => isCopyOf(event, earlier.event));
    if (!isCopy) {
      follow(this.strokes, event);
      this.mostFingers = Math.max(this.mostFingers, event.touches.length);
    }
    const changed = Array.from(event.changedTouches, ({ identifier, clientX: x, clientY: y }) => ({
      identifier,
      x,
      y,
    }));
    return { changed, isCopy };
  }

  #addScroll(time: number, offset: number): void {
    if (offset === this.scrolls.at(-1)?.offset) return;
    this.scrolls.push({ time, offset, isAfterLift: this.strokes[0]?.state !== 'down' });
  }
}

/** The library's copy of an event keeps its time, even when it turns it into a `touchcancel`. */
function isCopyOf(event: TouchEvent, earlier: Event): boolean {
  if (event.isTrusted || event.timeStamp !== earlier.timeStamp || !earlier.type.startsWith('touch')) return false;
  if (event.type === 'touchcancel') return true;
  const isSameFinger = event.changedTouches[0]?.identifier === (earlier as TouchEvent).changedTouches[0]?.identifier;
  return event.type === earlier.type && isSameFinger;
}
