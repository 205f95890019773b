// What a verb does unless it is told otherwise. A test that is written from a recording leaves these out.

/** Milliseconds. */
export const USUAL_PRESS_DURATION = 800;
export const USUAL_MOVE_DURATION = 300;

/** Pixels, and pixels per second. */
export const USUAL_SWIPE_DISTANCE = 160;
export const USUAL_SWIPE_VELOCITY = 1000;
