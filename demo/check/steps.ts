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

/** Where a step takes place. `note` adds to the list of what happened. */
export interface Scene {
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
  /** All that must happen, in order. `scroll`, `zoom` and `selection` come last, if the page shows them. */
  readonly expected: readonly string[];
  setUp(scene: Scene): void;
  /** Whether the fingers did what was asked. If not, the step is asked for again and nothing has failed. */
  wasTried(log: EventLog, scene: Scene): boolean;
}

const centred = (inner: string): string => `<div class="centre">${inner}</div>`;

const inList = (inner: string): string =>
  `<div class="list"><div class="filler" style="height:120px"></div>${inner}<div class="filler" style="height:30000px"></div></div>`;

function addControl({ target, note }: Scene): void {
  const control = new Control(target);
  control.addAction(() => note('activation'), 'primaryActionTriggered');
  control.addAction(() => note('cancellation'), 'touchCancel');
}

function addGesture({ note }: Scene, element: Element, recognizer: GestureRecognizer): void {
  recognizer.addTarget(({ state }) => {
    element.toggleAttribute('data-active', state === 'began' || state === 'changed');
    if (state !== 'changed') note(`gesture ${state}`);
  });
  View.for(element).addGestureRecognizer(recognizer);
}

function addSlide(scene: Scene, element: HTMLElement, pan: PanGestureRecognizer): void {
  pan.addTarget(() => {
    const { x, y } = pan.state === 'changed' ? pan.translation() : { x: 0, y: 0 };
    element.style.translate = pan.axis === 'y' ? `0 ${y}px` : `${x}px`;
  });
  addGesture(scene, element, pan);
}

function landedOn({ firstPoint }: EventLog, element: Element): boolean {
  if (!firstPoint) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  // A list has carried its row along with the finger.
  const scrolled = element.closest('.list')?.scrollTop ?? 0;
  const [x, y] = [firstPoint.x, firstPoint.y - scrolled];
  return x >= left && x <= right && y >= top && y <= bottom;
}

const isTap = (log: EventLog): boolean =>
  log.landings === 1 &&
  log.mostFingers === 1 &&
  log.holdDuration < 500 &&
  Math.hypot(log.movement.x, log.movement.y) < 10;

function isDrag({ movement, mostFingers }: EventLog, axis: 'x' | 'y'): boolean {
  const across = axis === 'x' ? movement.y : movement.x;
  return mostFingers === 1 && Math.abs(movement[axis]) > Math.max(40, 2 * Math.abs(across));
}

const isOneDragFrom =
  (axis: 'x' | 'y') =>
  (log: EventLog, { target }: Scene): boolean =>
    log.landings === 1 && landedOn(log, target) && isDrag(log, axis);

const WHOLE_GESTURE = ['gesture began', 'gesture ended'];

export const STEPS: readonly Step[] = [
  {
    name: 'A tap',
    instruction: 'Tap the button once.',
    markup: centred('<button class="target" type="button">Tap</button>'),
    expected: ['activation', 'click'],
    setUp: addControl,
    wasTried: (log, { target }) => isTap(log) && landedOn(log, target),
  },
  {
    name: 'A tap in a row that swipes',
    instruction: 'Tap the blue row, a little carelessly.',
    hint: 'Let your finger roll as it lands.',
    markup: inList('<button class="target" type="button">Tap</button>'),
    expected: ['click'],
    setUp: (scene) => addSlide(scene, scene.target, new PanGestureRecognizer(null, { axis: 'x' })),
    wasTried: (log, { target }) => isTap(log) && landedOn(log, target),
  },
  {
    name: 'A tap in the slop',
    instruction: 'Tap the blue ring, not the dot.',
    markup:
      '<div class="ring"></div><button class="target dot" type="button" aria-label="Dot" data-view data-hit-slop="56" style="z-index:1"></button>',
    expected: ['click'],
    setUp() {},
    wasTried: (log, { stage }) => isTap(log) && landedOn(log, find(stage, '.ring')),
  },
  {
    name: 'A double tap',
    instruction: 'Double-tap the button.',
    markup: centred('<button class="target" type="button">Tap twice</button>'),
    expected: ['gesture ended'],
    setUp: (scene) => addGesture(scene, scene.target, new TapGestureRecognizer(null, { numberOfTapsRequired: 2 })),
    wasTried: (log, { target }) => log.landings === 2 && log.longestPause < 350 && landedOn(log, target),
  },
  {
    name: 'A swipe in a list',
    instruction: 'Drag the blue row sideways.',
    markup: inList('<button class="target" type="button">← Drag →</button>'),
    expected: WHOLE_GESTURE,
    setUp: (scene) => addSlide(scene, scene.target, new PanGestureRecognizer(null, { axis: 'x' })),
    wasTried: isOneDragFrom('x'),
  },
  {
    name: 'A scroll from a button',
    instruction: 'Scroll up slowly, starting on the blue row.',
    markup: inList('<button class="target" type="button" style="touch-action:manipulation">↑ Drag</button>'),
    expected: ['cancellation', 'scroll'],
    setUp: addControl,
    wasTried: (log, scene) => isOneDragFrom('y')(log, scene) && log.movement.y < 0,
  },
  {
    name: 'Hold, then drag',
    instruction: 'Hold the blue link until it darkens, then drag it up.',
    hint: 'Keep your finger still while you hold.',
    markup: inList('<a class="target" href="#held"><span>Hold, then drag</span></a>'),
    expected: WHOLE_GESTURE,
    setUp: (scene) => addGesture(scene, scene.target, new LongPressGestureRecognizer()),
    wasTried: (log, { target }) =>
      log.landings === 1 &&
      landedOn(log, target) &&
      log.holdDuration >= 500 &&
      (isDrag(log, 'y') || !log.has('touchend')),
  },
  {
    name: 'A tap that stops a fling',
    instruction: 'Flick the list up, and tap it while it is still fast.',
    markup:
      '<div class="list"><div class="target filler" style="height:30000px;background:repeating-linear-gradient(var(--well) 0 60px,var(--fill) 60px 120px)"></div></div>',
    expected: ['scroll'],
    setUp: (scene) => addGesture(scene, scene.target, new TapGestureRecognizer()),
    // iOS Safari does not report the second touch. It shows only as a scroll that ends at speed.
    wasTried: (log) => isDrag(log, 'y') && log.lastScrollStep > 2,
  },
  {
    name: 'A sheet',
    instruction: 'Drag the list down from its top.',
    markup: `<div class="sheet">${inList('<div class="target">↓ Drag</div>')}</div>`,
    expected: WHOLE_GESTURE,
    setUp: (scene) => addSlide(scene, find(scene.stage, '.sheet'), new PanGestureRecognizer(null, { axis: 'y' })),
    wasTried: (log) => log.landings === 1 && isDrag(log, 'y') && log.movement.y > 0,
  },
  {
    name: 'A pinch',
    instruction: 'Spread two fingers on the blue square.',
    markup: centred('<div class="target wide">Pinch</div>'),
    expected: WHOLE_GESTURE,
    setUp: (scene) => addGesture(scene, scene.target, new PinchGestureRecognizer()),
    wasTried: (log) => log.landings === 1 && log.mostFingers === 2 && log.has('touchmove'),
  },
  {
    name: 'A swipe from the edge',
    instruction: 'Drag to the right from the blue strip.',
    hint: 'If the browser goes back a page, come forward again.',
    markup: '<div class="sheet"><div class="target edge"></div></div>',
    expected: WHOLE_GESTURE,
    setUp: (scene) =>
      addSlide(scene, find(scene.stage, '.sheet'), new ScreenEdgePanGestureRecognizer(null, { edges: 'left' })),
    wasTried: (log, { target }) =>
      log.landings === 1 && landedOn(log, target) && (isDrag(log, 'x') || !log.has('touchend')),
  },
  {
    name: 'A lost release',
    instruction: 'Hold the button while you lock the phone. Then come back.',
    markup: centred('<button class="target" type="button">Hold</button>'),
    expected: ['cancellation'],
    setUp: addControl,
    wasTried: (log, { target }) => log.has('visibilitychange') && landedOn(log, target) && !log.has('touchend'),
  },
  {
    name: 'A screen reader',
    instruction: 'With VoiceOver or TalkBack on, activate the button.',
    hint: 'Skip this if you do not use one.',
    markup: centred('<button class="target" type="button">Activate</button>'),
    expected: ['activation', 'click'],
    setUp: addControl,
    wasTried: (log) => log.has('click'),
  },
];
