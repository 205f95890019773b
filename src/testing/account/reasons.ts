// The words for why a recognizer failed, was cancelled or never got a touch. The troubleshooting page quotes them.
// The recognizer may belong to another copy of the library, so they go by its published members.

import { nameOf, type GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { View } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import type { Cancellation, Reason } from '../../core/reasons.js';
import { TAP_INTERVAL, TAP_SEPARATION, VERDICT_DEADLINE } from '../../core/thresholds.js';
import type { Touch } from '../../core/touch.js';
import { closest } from '../../dom/tree/flat-tree.js';
import { isTextField } from '../../dom/tree/native-controls.js';
import { directionOf } from '../../gestures/direction.js';
import { nameOfElement } from '../diagnosis/names.js';
import { whyUnmoved } from './immovable.js';
import type { Why } from './story.js';

/** What was going on when a recognizer met its reason. */
export interface Occasion {
  readonly recognizer: GestureRecognizer;
  /** Its latest touch, and how far that has moved. Missing for a gesture that has no touches. */
  readonly touch: Touch | undefined;
  readonly movement: Point;
  /** How many touches it has had at once. */
  readonly fingers: number;
  /** The recognizer, view or element that decided. Which of them follows from the reason. */
  readonly culprit: object | null | undefined;
}

/** Gives the first of some options that a recognizer has, as ` (name is value)`. */
function option({ recognizer }: Occasion, ...names: string[]): string {
  const name = names.find((each) => each in recognizer);
  return name ? ` (${name} is ${[Reflect.get(recognizer, name)].flat().join(', ')})` : '';
}

const rival = ({ culprit }: Occasion): string => nameOf(culprit as GestureRecognizer);

const element = ({ culprit }: Occasion): string => nameOfElement(culprit as Element);

export const isScrollPan = (recognizer: GestureRecognizer): boolean =>
  Reflect.get(recognizer.view ?? {}, 'panGestureRecognizer') === recognizer;

/** Says that a recognizer had fewer fingers than it needs, if it had. */
function shortage(occasion: Occasion): string | undefined {
  const { recognizer, fingers } = occasion;
  const name = ['numberOfTouchesRequired', 'minimumNumberOfTouches'].find((each) => each in recognizer);
  const isForTwo = 'scale' in recognizer || 'rotation' in recognizer;
  const needed = name ? Number(Reflect.get(recognizer, name)) : isForTwo ? 2 : 1;
  if (fingers >= needed) return undefined;
  return `too few fingers: it got ${fingers}, and needs ${needed}${name ? ` (${name})` : ''}`;
}

/** What makes a widget keep its drags. */
function causeOfKeeping(widget: Element, touch: Touch | undefined): string {
  const selector = touch?.view.window?.keepsDrags;
  if (selector && widget.matches(selector)) return "it matches the window's keepsDrags";
  if (widget.matches('[data-keeps-drags]:not([data-keeps-drags=false])')) return 'it has data-keeps-drags';
  if (isTextField(widget)) return 'it is a text field';
  return widget.matches('[role=switch],[switch]') ? 'it is a switch' : 'it is a slider';
}

const keptBy = (widget: Element, touch: Touch | undefined): string =>
  `${nameOfElement(widget)} keeps its drags, as ${causeOfKeeping(widget, touch)}`;

/** A scroll view that has room and is free to scroll can only have lost the drag to a widget inside it. */
function whyNoScrolling({ culprit, touch, movement }: Occasion): string {
  const unmoved = touch && whyUnmoved(culprit as Element, touch.element, movement);
  if (unmoved) return unmoved;
  const selector = touch?.view.window?.keepsDrags;
  const widgets = `[data-keeps-drags],input,textarea,[role=slider],[role=switch]${selector ? `,${selector}` : ''}`;
  const widget = closest(touch?.element, (each) => each.matches(widgets));
  return widget ? keptBy(widget, touch) : `the drag does not reach ${nameOfElement(culprit as Element)}`;
}

function whyOtherDirection(occasion: Occasion): string {
  const { recognizer, movement } = occasion;
  const hasAxis = 'axis' in recognizer && recognizer.axis !== 'both';
  const asked = option(occasion, 'direction', ...(hasAxis ? ['axis'] : ['edges']));
  return `moved in another direction, ${directionOf(movement)}${asked}`;
}

function whyWrongType({ recognizer, touch }: Occasion): string {
  // A scroll view's pinch allows no type while it has no content.
  const isIdleZoom =
    !recognizer.allowedTouchTypes.length && 'scale' in recognizer && 'zoomScale' in (recognizer.view ?? {});
  return isIdleZoom
    ? 'there is nothing to zoom (viewForZooming)'
    : `'${touch!.type}' is not among its allowedTouchTypes`;
}

const CANCELLATIONS: Record<Cancellation, string> = {
  // Only later events tell who took these, and for what.
  'browser-took-touch': '',
  'touch-cancelled': '',
  'browser-began-drag': 'the browser began to drag and drop',
  'browser-began-menu': 'the browser opened its context menu',
  'release-lost': 'its release was never reported',
  'page-lost-focus': 'the page lost focus',
  'page-hidden': 'the page was hidden',
  'window-detached': 'the window was detached',
};

const WORDS: Record<Exclude<Reason, Cancellation>, string | ((occasion: Occasion) => string)> = {
  'is-disabled': ({ recognizer }) => (isScrollPan(recognizer) ? 'isScrollEnabled is false' : 'isEnabled is false'),
  'removed-from-view': 'it was removed from its view',
  'wrong-touch-type': whyWrongType,
  'mixed-touch-types': 'it is following another type of touch',
  'delegate-hid-touch': "its delegate's shouldReceiveTouch returned false",
  'has-finished': 'it had finished with an earlier touch, and not started afresh',
  'other-gesture-first': 'another gesture that is under way got the new finger',
  'touch-stopped-scroller': 'the touch was spent on stopping a scroller',

  'prevented-by': (occasion) => `prevented by ${rival(occasion)}`,
  'needed-failure-of': (occasion) => `it needed the failure of ${rival(occasion)}, which recognized`,
  'view-refused': ({ culprit }) =>
    `gestureRecognizerShouldBegin of ${nameOfElement((culprit as View).element)} returned false`,
  'delegate-refused': "its delegate's shouldBegin returned false",
  'scroller-first': (occasion) => `${element(occasion)} can scroll that way, and comes first`,
  'control-keeps-tap': (occasion) => `${element(occasion)} is a native control, and keeps its taps (yieldsToControls)`,
  'widget-keeps-drag': ({ culprit, touch }) => keptBy(culprit as Element, touch),
  'view-left-window': 'its view left the window',
  'no-verdict': `it set no state within ${VERDICT_DEADLINE} ms of the last lift`,

  'own-decision': 'its own code gave up',
  'ignored-touches': 'it ignored all its touches',
  'too-many-fingers': (occasion) =>
    `too many fingers${option(occasion, 'numberOfTouchesRequired', 'maximumNumberOfTouches')}`,
  'too-few-fingers': (occasion) => shortage(occasion) ?? 'too few fingers',
  'moved-too-far': (occasion) => `moved too far${option(occasion, 'allowableMovement')}`,
  'moved-too-little': (occasion) =>
    shortage(occasion) ?? `lifted before moving far enough${option(occasion, 'minimumDistance')}`,
  'other-direction': whyOtherDirection,
  'held-too-long': (occasion) => `held too long${option(occasion, 'maximumTapDuration')}`,
  'lifted-too-soon': (occasion) => shortage(occasion) ?? `lifted too soon${option(occasion, 'minimumPressDuration')}`,
  'too-slow': (occasion) => shortage(occasion) ?? `too slow${option(occasion, 'maximumDuration')}`,
  'no-further-touch': (occasion) =>
    `no further touch came${option(occasion, 'maximumTapInterval') || ` within ${TAP_INTERVAL} ms`}`,
  'landed-too-far': (occasion) =>
    `the next touch landed too far away${option(occasion, 'allowableSeparation') || `, by more than ${TAP_SEPARATION} px`}`,
  'held-before-taps': (occasion) => `held before the taps were done${option(occasion, 'numberOfTapsRequired')}`,
  'not-at-edge': (occasion) => `landed away from the edge${option(occasion, 'edges')}${option(occasion, 'edgeWidth')}`,
  'not-a-hover': 'a touch is not a hover',
  'left-to-content': 'it let the touch through to the content',
  'cannot-scroll': whyNoScrolling,
  'other-scroller': (occasion) => `the drag scrolls ${element(occasion)} instead`,
  'stretch-yields': 'the view is at its end, and something else wants the drag',
};

export const whyCancelled = (reason: Cancellation): Why => ({
  words: CANCELLATIONS[reason],
  wasTaken: CANCELLATIONS[reason] === '',
});

/** `reason` is one of the library's tags, or else the words of a recognizer of the app's. */
export function whyOf(reason: string, occasion: Occasion): Why {
  if (Object.hasOwn(CANCELLATIONS, reason)) {
    const why = whyCancelled(reason as Cancellation);
    return why.wasTaken ? { ...why, words: shortage(occasion) ?? '' } : why;
  }
  const words = Object.hasOwn(WORDS, reason) ? WORDS[reason as keyof typeof WORDS] : reason;
  return { words: typeof words === 'function' ? words(occasion) : words };
}
