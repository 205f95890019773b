import { SCROLL_DISTANCE } from '../../core/thresholds.js';
import { tracers } from '../../core/trace.js';
import { probeOn } from '../../dom/hit-testing/probe.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { rootsOf } from '../../dom/roots.js';
import { accountOf, type GestureAccount } from './account.js';
import type { Chronicler } from './chronicler.js';
import { LibraryWatch } from './library-watch.js';
import { obstacleToClick } from './no-click.js';
import { PageWatch } from './page-watch.js';
import { Story } from './story.js';

/**
 * Where one story ends and the next begins.
 *
 * - `before-verb`: a test's verb is about to run. Its first finger starts a story, unless another is still down.
 * - `in-verb`: every finger joins the story, as the second tap of a double tap does.
 * - `after-verb`: the story goes on until it is over. Then the journal stops listening.
 * - `following`: each finger that lands when the story is over starts a new one.
 */
type Mode = 'before-verb' | 'in-verb' | 'after-verb' | 'following';

/** Keeps the story of a document's latest gesture, on a page with any copy of the library or with none. */
export class Journal implements Chronicler {
  story: Story | undefined;

  readonly #document: Document;
  readonly #onChange: (() => void) | undefined;
  readonly #library = new LibraryWatch(this);
  readonly #page = new PageWatch(this);
  #mode: Mode = 'after-verb';
  #isWatched: (element: Element) => boolean = () => true;
  #stopListening?: CleanUp | undefined;
  #storyBeforeVerb: Story | undefined;

  constructor(document: Document, onChange?: () => void) {
    this.#document = document;
    this.#onChange = onChange;
  }

  /** Call it before each of a test's verbs. One that lands no finger leaves the story as it is. */
  begin(): void {
    this.#mode = 'before-verb';
    this.#storyBeforeVerb = this.story;
    this.#listen();
  }

  /** Call it after each verb, so that what a test does next by other means is left out. */
  end(hasBegunGesture: boolean): void {
    this.#mode = 'after-verb';
    // An earlier story must not pass for that of a gesture which the browser has hidden from the page.
    if (hasBegunGesture && this.story === this.#storyBeforeVerb) this.story = undefined;
    if (this.#stopListening) this.story?.lookForScroll();
    if (this.isOver && this.isSettled) this.dispose();
  }

  /** Follows every gesture from now on, on the elements that pass a test. */
  follow(isWatched: (element: Element) => boolean): void {
    this.#mode = 'following';
    this.#isWatched = isWatched;
    this.#listen();
  }

  /** Whether every finger has lifted, and every recognizer has finished with them. */
  get isOver(): boolean {
    return !this.#hasFingers && !this.#library.isUndecided;
  }

  /** Whether time alone would add nothing to the story. While a finger is down, it is for that finger to go on. */
  get isSettled(): boolean {
    return this.#hasFingers || (!this.#library.isUndecided && !this.#awaitsBrowser);
  }

  /** Null if the page has heard nothing of the latest gesture, or there has been none. */
  account(): GestureAccount | null {
    if (this.#stopListening && this.#mode !== 'following') this.story?.lookForScroll();
    return this.story ? accountOf(this.story, this.#hasFingers) : null;
  }

  /** Stops listening. The story stays. */
  dispose(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  storyAt(element: Element): Story | undefined {
    return this.#concerns(element) ? this.story : undefined;
  }

  storyOfLanding(element: Element): Story | undefined {
    if (!this.#concerns(element)) return undefined;
    if (this.#mode === 'after-verb' && !this.#hasFingers) {
      this.dispose();
      return undefined;
    }
    const isNew = this.#mode === 'following' ? this.isOver : this.#mode === 'before-verb' && !this.#hasFingers;
    // An obstacle to a finger's click may be the first news of it, and its story is then still empty.
    if (!this.story || (isNew && !this.story.isEmpty)) this.story = new Story();
    if (this.#mode === 'before-verb') this.#mode = 'in-verb';
    return this.story;
  }

  storyWithoutTouch(element: Element): Story | undefined {
    if (this.#mode !== 'following' || !this.#concerns(element) || !this.isOver) return undefined;
    const isUnderWay = this.story?.fates.some(({ state }) => state === 'undecided' || state === 'active');
    if (!this.story || this.story.landing || !isUnderWay) this.story = new Story();
    return this.story;
  }

  didChange(): void {
    this.#onChange?.();
  }

  get #hasFingers(): boolean {
    // While a recognizer is undecided, the page may not have heard of a lift.
    return this.#library.hasFingers || (this.#page.hasFingers && !this.#library.isUndecided);
  }

  get #awaitsBrowser(): boolean {
    const { story } = this;
    if (!story?.landing || !this.#page.hasJustLifted) return false;
    const mayClick = story.clicked === null && obstacleToClick(story) === undefined;
    const hasRoom = story.travel >= SCROLL_DISTANCE && story.immovable === undefined;
    return mayClick || (story.scrolled === null && story.obstacles.has('taken') && hasRoom);
  }

  #concerns(element: Element): boolean {
    return element.ownerDocument === this.#document && this.#isWatched(element);
  }

  /** The library may have been attached since the last time, and by another copy. */
  #listen(): void {
    const ofCopies = rootsOf(this.#document).flatMap((root) => probeOn(root)?.tracers ?? []);
    const unheard = [...new Set([tracers, ...ofCopies])].filter((set) => !set.has(this.#library));
    for (const set of unheard) set.add(this.#library);
    this.#stopListening = together(
      this.#stopListening ?? this.#page.listenTo(this.#document),
      ...unheard.map((set) => () => set.delete(this.#library)),
    );
  }
}
