// Why things happen, as tags. The words for them are in `testing/account`, which apps do not pay for. Another copy of
// the library may be the one to read a tag, so none may change.

/** Why a recognizer is not given a touch. */
export type Exclusion =
  | 'is-disabled'
  | 'removed-from-view'
  | 'wrong-touch-type'
  | 'mixed-touch-types'
  | 'delegate-hid-touch'
  | 'has-finished'
  | 'other-gesture-first'
  | 'touch-stopped-scroller';

/** Why a touch is cancelled for all who follow it. */
export type Cancellation =
  | 'browser-took-touch'
  | 'touch-cancelled'
  | 'browser-began-drag'
  | 'browser-began-menu'
  | 'release-lost'
  | 'page-lost-focus'
  | 'page-hidden'
  | 'window-detached';

/** Why the library makes a recognizer fail, or cancels its gesture. */
export type Defeat =
  | 'prevented-by'
  | 'needed-failure-of'
  | 'view-refused'
  | 'delegate-refused'
  | 'scroller-first'
  | 'control-keeps-tap'
  | 'widget-keeps-drag'
  | 'view-left-window'
  | 'no-verdict';

/** Why one of the library's recognizers gives up. */
export type Surrender =
  | 'own-decision'
  | 'ignored-touches'
  | 'too-many-fingers'
  | 'too-few-fingers'
  | 'moved-too-far'
  | 'moved-too-little'
  | 'other-direction'
  | 'held-too-long'
  | 'lifted-too-soon'
  | 'too-slow'
  | 'no-further-touch'
  | 'landed-too-far'
  | 'held-before-taps'
  | 'not-at-edge'
  | 'not-a-hover'
  | 'left-to-content'
  | 'cannot-scroll'
  | 'other-scroller'
  | 'stretch-yields';

export type Reason = Exclusion | Cancellation | Defeat | Surrender;

/** A reason, with the recognizer, view or element that decided, if one did. */
export type Objection = readonly [reason: Reason, culprit?: object | null | undefined];
