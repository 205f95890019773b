import { nameOf, type GestureRecognizer, type GestureState } from '../../core/gesture-recognizer.js';
import { ORIGIN, subtract, type Point } from '../../core/point.js';
import type { Touch } from '../../core/touch.js';
import type { Tracer } from '../../core/trace.js';
import { nameOfElement } from '../diagnosis/names.js';
import type { Chronicler } from './chronicler.js';
import { isScrollPan, whyOf } from './reasons.js';
import type { Fate, Story } from './story.js';

/** The verdicts with which a move is left to the browser. */
const LEFT_TO_BROWSER = ['unasked', 'unwanted', 'field', 'zoom'];

/** The obstacles that the library meets before it makes a touch. */
const AT_LANDING = ['refused', 'stopped-scroll'];

interface Follower {
  readonly story: Story;
  readonly fate: Fate;
  touch?: WeakRef<Touch>;
}

const isDown = ({ phase }: Touch): boolean => phase !== 'ended' && phase !== 'cancelled';

/** Writes into a story what a copy of the library does. That may not be this copy, so it goes by published members. */
export class LibraryWatch implements Tracer {
  readonly #chronicler: Chronicler;
  /** Those of the present story. */
  #touches: WeakRef<Touch>[] = [];
  readonly #starts = new WeakMap<Touch, Point>();
  readonly #followers = new WeakMap<GestureRecognizer, Follower>();
  /** The recognizers that have begun and not ended, in whatever story. */
  readonly #underWay = new WeakSet<GestureRecognizer>();

  constructor(chronicler: Chronicler) {
    this.#chronicler = chronicler;
  }

  get hasFingers(): boolean {
    return this.#liveTouches.some(isDown);
  }

  /** Whether a recognizer still follows one of the touches. */
  get isUndecided(): boolean {
    return this.#liveTouches.some((touch) => touch.gestureRecognizers.length > 0);
  }

  get #liveTouches(): Touch[] {
    return this.#touches.flatMap((each) => each.deref() ?? []);
  }

  changed(touches: readonly Touch[]): void {
    for (const touch of touches) {
      if (touch.phase === 'began') this.#land(touch);
      else if (this.#starts.has(touch)) this.#follow(touch);
    }
  }

  offered(recognizer: GestureRecognizer, touch: Touch, exclusion?: string): void {
    // A touch that never landed stands for a key's or a screen reader's click.
    const story = this.#starts.has(touch) ? this.#chronicler.story : this.#chronicler.storyWithoutTouch(touch.element);
    if (!story) return;
    const follower = this.#followerIn(story, recognizer);
    const { fate } = follower;
    follower.touch = new WeakRef(touch);
    if (!exclusion) {
      if (fate.state !== 'active') fate.state = 'undecided';
      fate.fingers = Math.max(fate.fingers, recognizer.activeTouches.length + 1);
      fate.why = undefined;
      return;
    }
    // One that has failed in this gesture sits out its other fingers, which is no news.
    if (fate.state === 'over') return;
    const why = this.#why(recognizer, follower, exclusion);
    if (fate.state === 'excluded') fate.why = why;
    story.add(fate, fate.state === 'excluded' ? 'never got the touch' : 'did not get a finger', 'excluded', why);
    this.#chronicler.didChange();
  }

  entered(recognizer: GestureRecognizer, state: GestureState, reason?: string, culprit?: object | null): void {
    const isRecognizing = (state === 'began' || state === 'ended') && !this.#underWay.has(recognizer);
    if (state === 'began') this.#underWay.add(recognizer);
    else if (state !== 'changed') this.#underWay.delete(recognizer);
    const follower = this.#followerOf(recognizer) ?? (isRecognizing ? this.#followWithoutTouch(recognizer) : undefined);
    if (!follower) return;

    const { story, fate } = follower;
    if (isRecognizing) {
      story.recognized.push(fate.name);
      fate.hasRecognized = true;
      fate.hasClaimed ||= recognizer.cancelsTouchesInView;
    }
    const isDefeated = state === 'failed' || state === 'cancelled';
    fate.state = state === 'began' || state === 'changed' ? 'active' : 'over';
    fate.awaited = undefined;
    fate.why = isDefeated ? this.#why(recognizer, follower, reason ?? 'own-decision', culprit) : undefined;
    story.add(fate, state, state, fate.why);
    this.#chronicler.didChange();
  }

  waiting(recognizer: GestureRecognizer, rival: GestureRecognizer): void {
    const follower = this.#followerOf(recognizer);
    if (!follower) return;
    follower.fate.awaited = nameOf(rival);
    follower.story.add(follower.fate, 'waiting', 'waiting', { words: `on ${nameOf(rival)}` });
    this.#chronicler.didChange();
  }

  kept(recognizer: GestureRecognizer): void {
    const follower = this.#followerOf(recognizer);
    if (follower) follower.fate.hasKeptDrag = true;
  }

  decided(target: object, reason: string): void {
    const story = this.#chronicler.storyAt(target as Element);
    if (story && !LEFT_TO_BROWSER.includes(reason)) story.verdict = reason;
  }

  hindered(target: object | undefined, obstacle: string, culprit?: object): void {
    if (!target) return;
    const isLanding = AT_LANDING.includes(obstacle);
    const story = this.#chronicler[isLanding ? 'storyOfLanding' : 'storyAt'](target as Element);
    if (!story) return;
    if (obstacle === 'taken' || obstacle === 'travelled') story.notePick(target as Element);
    // A click that is stray, though it is for what was touched, has found that hidden.
    if (obstacle === 'stray' && culprit === story.landing?.element?.deref()) story.hinder('vanished');
    story.hinder(obstacle, culprit as Element | undefined);
    if (obstacle === 'refused') story.landing ??= { name: null, point: ORIGIN, type: 'touch' };
    this.#chronicler.didChange();
  }

  #land(touch: Touch): void {
    const story = this.#chronicler.storyOfLanding(touch.element);
    if (!story) return;
    const { view } = touch;
    const isCurrent = (other: Touch): boolean => isDown(other) || other.gestureRecognizers.length > 0;
    const others = story.landing ? this.#liveTouches.filter(isCurrent) : [];
    this.#touches = [...others, touch].map((each) => new WeakRef(each));
    this.#starts.set(touch, touch.location());
    story.land(touch.element, touch.location(), touch.type, view === view.window ? '' : nameOfElement(view.element));
    story.count(this.#liveTouches.filter(isDown).length);
    this.#chronicler.didChange();
  }

  #follow(touch: Touch): void {
    const { story } = this.#chronicler;
    story?.move(touch.element, this.#starts.get(touch)!, touch.location());
    if (!isDown(touch)) story?.lookForScroll();
    this.#chronicler.didChange();
  }

  /** Missing unless the recognizer is at work on a touch of the present story. */
  #followerOf(recognizer: GestureRecognizer): Follower | undefined {
    const follower = this.#followers.get(recognizer);
    const isAtWork = follower?.fate.state === 'undecided' || follower?.fate.state === 'active';
    return isAtWork && follower.story === this.#chronicler.story ? follower : undefined;
  }

  #followWithoutTouch(recognizer: GestureRecognizer): Follower | undefined {
    const story = recognizer.view && this.#chronicler.storyWithoutTouch(recognizer.view.element);
    return story ? this.#followerIn(story, recognizer) : undefined;
  }

  #followerIn(story: Story, recognizer: GestureRecognizer): Follower {
    const known = this.#followers.get(recognizer);
    if (known?.story === story) return known;
    const fate: Fate = {
      name: nameOf(recognizer),
      viewName: recognizer.view ? nameOfElement(recognizer.view.element) : 'no view',
      isScrollPan: isScrollPan(recognizer),
      state: 'excluded',
      fingers: 0,
      hasRecognized: false,
      hasClaimed: false,
      hasKeptDrag: false,
    };
    story.fates.push(fate);
    const follower = { story, fate };
    this.#followers.set(recognizer, follower);
    return follower;
  }

  #why(recognizer: GestureRecognizer, follower: Follower, reason: string, culprit?: object | null): Fate['why'] {
    const touch = follower.touch?.deref();
    const movement = touch ? subtract(touch.location(), this.#starts.get(touch) ?? touch.location()) : ORIGIN;
    return whyOf(reason, { recognizer, touch, movement, fingers: follower.fate.fingers, culprit });
  }
}
