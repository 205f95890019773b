// Every threshold, with its unit and its origin:
//   Apple  Apple's documentation or SDK headers.
//   seen   Logs and experiments that people published from real iOS.
//   ours   Our choice, where UIKit's is unpublished or the web has no counterpart.
// Those that belong to a recognizer are the defaults of its options.

/** Opacity at or below which a view takes no touches. Apple. */
export const MINIMUM_ALPHA = 0.01;

/** Milliseconds from one tap's lift to the next tap's landing. Seen. */
export const TAP_INTERVAL = 350;

/** Pixels between the taps of a double tap: about a fingertip. Ours. */
export const TAP_SEPARATION = 45;

/** Pixels that a tap may travel: as far as Chromium lets a click's finger go before it scrolls. Ours. */
export const TAP_MOVEMENT = 15;

/** Milliseconds that a tap may be held. Ours. */
export const TAP_DURATION = 1500;

/** Milliseconds before a long press begins. Apple. */
export const LONG_PRESS_DURATION = 500;

/** Pixels that a long press may travel before it begins. Apple. */
export const LONG_PRESS_MOVEMENT = 10;

/** Pixels before a pan begins. Seen. */
export const PAN_DISTANCE = 10;

/** Pixels that a swipe must cover: well past a pan's, so that a pan wins. Ours. */
export const SWIPE_DISTANCE = 50;

/** Milliseconds that a swipe has to cover its distance. Ours. */
export const SWIPE_DURATION = 350;

/** Pixels by which the fingers' spread must change before a pinch begins. Ours. */
export const PINCH_DISTANCE = 8;

/** Radians (about 6°) before a rotation begins. Ours. */
export const ROTATION_ANGLE = 0.1;

/** Pixels from the window's edge in which an edge pan may start. Ours. */
export const EDGE_WIDTH = 24;

/** Milliseconds of movement that a velocity is taken over: three or four frames. Ours. */
export const VELOCITY_WINDOW = 60;

/** Milliseconds without movement after which a finger is at rest. Ours. */
export const REST_DURATION = 80;

/** Milliseconds that a recognizer with no finger down and no timer has to finish. Ours. */
export const VERDICT_DEADLINE = 1000;

/** Pixels past its edges in which a tracking control still counts a touch as inside. Seen. */
export const CONTROL_TRACKING_MARGIN = 70;

/** Milliseconds that a scroll view holds a touch back from its content. Seen. */
export const CONTENT_TOUCH_DELAY = 150;

/** Pixels that a finger travels before any browser scrolls with it. iOS is the soonest. Seen. */
export const SCROLL_DISTANCE = 10;

/** The share of its speed that a coasting scroll view keeps each millisecond. Apple. */
export const DECELERATION_RATE = 0.998;

/** Pixels per second at which a coasting scroll view stops. Seen. */
export const SLOWEST_COAST = 10;

/** How readily content follows a finger that has just pulled it past an end. Seen. */
export const RUBBER_BAND_GIVE = 0.55;

/** Per second: the frequency of the spring that stops content flying past an end. Fitted to what was seen. */
export const BOUNCE_FREQUENCY = 11;

/** Per second: that of the spring that brings it back from a pull. Fitted to what was seen. */
export const RETURN_FREQUENCY = 12.8;

/** Pixels per second above which a lift goes on to the next page or snap point. Seen once, for pages. */
export const TURNING_SPEED = 300;

/** Milliseconds that a snap to the next point takes at most. Seen. */
export const SNAP_DURATION = 500;

/** Milliseconds that an animated scroll takes. Seen. An animated zoom, and its bounce, take the same. Ours. */
export const ANIMATION_DURATION = 300;

/** Past a limit, the scale grows by this power of what the fingers ask for. Ours. */
export const ZOOM_RESISTANCE = 0.3;

/** Pixels from its place at which a spring is at rest: one pixel of a phone's screen. Ours. */
export const REST_DISTANCE = 1 / 3;

/** Milliseconds without a scroll event after which a scroller has stopped coasting. Ours. */
export const COASTING_GAP = 100;

/** Milliseconds after which scroll events are no longer put down to one flick. Ours. */
export const LONGEST_COAST = 4000;

/** Milliseconds after its last wheel event at which a trackpad pinch ends. Ours. */
export const WHEEL_GAP = 150;

/** Pixels of ctrl+wheel that scale by a factor of e, which is how Chromium encodes a pinch. */
export const WHEEL_PIXELS_PER_SCALE = 100;

/** Metres per second squared, gravity aside, that count as a jolt of a shake. Ours. */
export const SHAKE_ACCELERATION = 15;

/** Changes of direction that make jolts a shake. Ours. */
export const SHAKE_REVERSALS = 2;

/** Milliseconds without a jolt after which a shake is over. Ours. */
export const SHAKE_GAP = 300;
