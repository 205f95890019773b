import {
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  PinchGestureRecognizer,
  ScreenEdgePanGestureRecognizer,
  TapGestureRecognizer,
  View,
  type GestureRecognizer,
} from 'touchchain';
import { find } from '../page/elements.js';
import type { EventLog } from './event-log.js';
import {
  slipInDoubleTap,
  slipInDrag,
  slipInHoldAndDrag,
  slipInLocking,
  slipInScreenReader,
  slipInSpread,
  slipInStoppedFlick,
  slipInTap,
  type Slip,
} from './slips.js';

/** What a step is set up with. `note` adds to the list of what happened. */
export interface Props {
  readonly stage: HTMLElement;
  readonly target: HTMLElement;
  readonly note: (happening: string) => void;
}

export interface Step {
  readonly name: string;
  readonly instruction: string;
  readonly hint?: string;
  /** It has one `.target`, and may have a `.list`. */
  readonly markup: string;
  /** All that must happen, in order. `scroll`, `zoom` and `selection` follow the rest, if the page shows them. */
  readonly expected: readonly string[];
  setUp(props: Props): void;
  /** After a slip the step is asked for again, and nothing has failed. */
  slipIn(log: EventLog): Slip;
  /** What only the person can see. The word for their answer is the last thing that happened. */
  readonly question?: { readonly text: string; readonly yes: string; readonly no: string };
  /** Whether the page is meant to go out of sight. */
  readonly locksPhone?: boolean;
}

/** Milliseconds for which the busy page is busy. */
const STALL = 1500;

const centred = (inner: string): string => `<div class="centre">${inner}</div>`;

const inList = (inner: string): string =>
  `<div class="list"><div class="filler" style="height:120px"></div>${inner}<div class="filler" style="height:30000px"></div></div>`;

const STRIPED_LIST = '<div class="list"><div class="target stripes"></div></div>';

function addControl({ target, note }: Props): void {
  const control = new Control(target);
  control.addAction(() => note('activation'), 'primaryActionTriggered');
  control.addAction(() => note('cancellation'), 'touchCancel');
}

function addGesture({ note }: Props, element: Element, recognizer: GestureRecognizer): void {
  recognizer.addTarget(({ state }) => {
    element.toggleAttribute('data-active', state === 'began' || state === 'changed');
    if (state !== 'changed') note(`gesture ${state}`);
  });
  View.for(element).addGestureRecognizer(recognizer);
}

function addSlide(props: Props, element: HTMLElement, pan: PanGestureRecognizer): void {
  pan.addTarget(() => {
    const { x, y } = pan.state === 'changed' ? pan.translation() : { x: 0, y: 0 };
    element.style.translate = pan.axis === 'y' ? `0 ${y}px` : `${x}px`;
  });
  addGesture(props, element, pan);
}

/** Keeps the main thread busy from the moment a finger lands. The listener is passive, so it holds nothing up itself. */
function stallAtTouch(element: Element): void {
  const stall = (): void => {
    const end = performance.now() + STALL;
    while (performance.now() < end);
  };
  element.addEventListener('touchstart', stall, { passive: true, once: true });
}

const WHOLE_GESTURE = ['gesture began', 'gesture ended'];

export const STEPS: readonly Step[] = [
  {
    name: 'A tap',
    instruction: 'Tap the button once.',
    markup: centred('<button class="target" type="button">Tap</button>'),
    expected: ['activation', 'click'],
    setUp: addControl,
    slipIn: slipInTap,
  },
  {
    name: 'A tap in a row that swipes',
    instruction: 'Tap the blue row, a little carelessly.',
    hint: 'Let your finger roll as it lands.',
    markup: inList('<button class="target" type="button">Tap</button>'),
    expected: ['click'],
    setUp: (props) => addSlide(props, props.target, new PanGestureRecognizer(null, { axis: 'x' })),
    slipIn: slipInTap,
  },
  {
    name: 'A tap in the slop',
    instruction: 'Tap the blue ring, not the dot.',
    markup:
      '<div class="ring"></div><div class="hole"></div><button class="target dot" type="button" aria-label="Dot" data-view data-hit-slop="56" style="z-index:1"></button>',
    expected: ['click'],
    setUp() {},
    slipIn: (log) => slipInTap(log, '.ring'),
  },
  {
    name: 'A double tap',
    instruction: 'Double-tap the button.',
    markup: centred('<button class="target" type="button">Tap twice</button>'),
    expected: ['gesture ended'],
    setUp: (props) => addGesture(props, props.target, new TapGestureRecognizer(null, { numberOfTapsRequired: 2 })),
    slipIn: slipInDoubleTap,
  },
  {
    name: 'A swipe in a list',
    instruction: 'Drag the blue row sideways.',
    markup: inList('<button class="target" type="button">← Drag →</button>'),
    expected: WHOLE_GESTURE,
    setUp: (props) => addSlide(props, props.target, new PanGestureRecognizer(null, { axis: 'x' })),
    slipIn: (log) => slipInDrag(log, '.target', 'left', 'right'),
  },
  {
    name: 'A scroll from a button',
    instruction: 'Scroll up slowly, starting on the blue row.',
    markup: inList('<button class="target" type="button" style="touch-action:manipulation">↑ Drag</button>'),
    expected: ['cancellation', 'scroll'],
    setUp: addControl,
    slipIn: (log) => slipInDrag(log, '.target', 'up'),
  },
  {
    name: 'Hold, then drag',
    instruction: 'Hold the blue link until it darkens, then drag it up.',
    hint: 'Keep your finger still while you hold.',
    markup: inList('<a class="target" href="#held"><span>Hold, then drag</span></a>'),
    expected: WHOLE_GESTURE,
    setUp: (props) => addGesture(props, props.target, new LongPressGestureRecognizer()),
    slipIn: slipInHoldAndDrag,
  },
  {
    name: 'A tap that stops a coast',
    instruction: 'Flick the list up, and tap it while it is still fast.',
    markup: STRIPED_LIST,
    expected: ['scroll'],
    setUp: (props) => addGesture(props, props.target, new TapGestureRecognizer()),
    slipIn: slipInStoppedFlick,
  },
  {
    name: 'A sheet',
    instruction: 'Drag the list down from its top.',
    markup: `<div class="sheet">${inList('<div class="target">↓ Drag</div>')}</div>`,
    expected: WHOLE_GESTURE,
    setUp: (props) => addSlide(props, find(props.stage, '.sheet'), new PanGestureRecognizer(null, { axis: 'y' })),
    slipIn: (log) => slipInDrag(log, '.list', 'down'),
  },
  {
    name: 'A pinch',
    instruction: 'Spread two fingers on the blue square.',
    markup: centred('<div class="target wide">Pinch</div>'),
    expected: WHOLE_GESTURE,
    setUp: (props) => addGesture(props, props.target, new PinchGestureRecognizer()),
    slipIn: slipInSpread,
  },
  {
    name: 'A swipe from the edge',
    instruction: 'Drag to the right from the blue strip.',
    hint: 'If the browser goes back a page, come forward again.',
    markup: '<div class="sheet"><div class="target edge"></div></div>',
    expected: WHOLE_GESTURE,
    setUp: (props) =>
      addSlide(props, find(props.stage, '.sheet'), new ScreenEdgePanGestureRecognizer(null, { edges: 'left' })),
    slipIn: (log) => slipInDrag(log, '.target', 'right'),
  },
  {
    name: 'A scroll on a busy page',
    instruction: 'Scroll up, and watch whether the list follows at once.',
    hint: 'Your touch keeps the page busy for a second and a half.',
    markup: STRIPED_LIST,
    expected: ['scroll', 'no wait'],
    setUp(props) {
      addGesture(props, props.target, new TapGestureRecognizer());
      stallAtTouch(props.target);
    },
    slipIn: (log) => slipInDrag(log, '.target', 'up'),
    // A script cannot see what the screen shows while it is busy.
    question: { text: 'Did the list follow your finger at once?', yes: 'no wait', no: 'a wait' },
  },
  {
    name: 'A lost release',
    instruction: 'Hold the button while you lock the phone. Then come back.',
    markup: centred('<button class="target" type="button">Hold</button>'),
    expected: ['cancellation'],
    setUp: addControl,
    slipIn: slipInLocking,
    locksPhone: true,
  },
  {
    name: 'A screen reader',
    instruction: 'With VoiceOver or TalkBack on, activate the button.',
    hint: 'Skip this if you do not use one.',
    markup: centred('<button class="target" type="button">Activate</button>'),
    expected: ['activation', 'click'],
    setUp: addControl,
    slipIn: slipInScreenReader,
  },
];
