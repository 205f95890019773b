import { isClaimed } from '../core/delivery.js';
import type { GestureState } from '../core/gesture-recognizer.js';
import type { TouchWindow, View } from '../core/host.js';
import type { Point } from '../core/point.js';
import { chainFrom } from '../core/responder-chain.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { Responder, viewFor } from '../core/responder.js';
import type { Touch } from '../core/touch.js';
import type { Tracer } from '../core/trace.js';
import { listen, together, type CleanUp } from '../dom/listen.js';
import type { Journal } from '../testing/account/journal.js';
import { whyCancelled } from '../testing/account/reasons.js';
import type { Story, Why } from '../testing/account/story.js';
import { hitPathOf, type Answer, type HitStep } from '../testing/diagnosis/hit-path.js';
import { nameOfElement } from '../testing/diagnosis/names.js';

export interface Link {
  readonly responder: Responder;
  readonly name: string;
  isReached: boolean;
}

/** The way of a story's latest touch through the views. */
export interface Route {
  readonly view: View;
  readonly hitPath: readonly HitStep[];
  readonly chain: readonly Link[];
}

const TONES: Record<string, GestureState> = {
  touchesBegan: 'began',
  touchesMoved: 'changed',
  touchesEnded: 'ended',
  touchesCancelled: 'cancelled',
};

/** Adds to a journal's stories what only the inspector shows: the hit test, the responder chain and views' callbacks. */
export class ViewWatch implements Tracer {
  readonly #journal: Journal;
  /** The answers of the hit test in progress, and of the last whole one. */
  #answers: Answer[] = [];
  #lastAnswers: Answer[] = [];
  readonly #routes = new WeakMap<Story, Route>();
  readonly #stories = new WeakMap<Touch, Story>();
  readonly #sources = new WeakMap<View, { readonly name: string }>();
  /** The story of the touch or the click that is being handled at this moment. An action sent now is part of it. */
  #inHand: Story | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  get route(): Route | undefined {
    const { story } = this.#journal;
    return story && this.#routes.get(story);
  }

  /** Returns the undo. */
  listenTo(page: Window): CleanUp {
    return together(
      listen<MouseEvent>(page, 'click', ({ detail }) => this.#takeInHand(detail ? this.#journal.story : undefined)),
      () => clearTimeout(this.#timer),
    );
  }

  answered(view: View, point: Point, answer: View | null): void {
    this.#answers.push({ view, point, answer });
    if (view === view.window) [this.#lastAnswers, this.#answers] = [this.#answers, []];
  }

  changed(touches: readonly Touch[]): void {
    for (const touch of touches) {
      const story = touch.phase === 'began' ? this.#journal.storyAt(touch.element) : undefined;
      if (!story) continue;
      const { view } = touch;
      this.#stories.set(touch, story);
      this.#routes.set(story, { view, hitPath: hitPathOf(this.#lastAnswers), chain: linksFrom(view) });
    }
  }

  called(responder: Responder, method: string, touches: readonly Touch[], event: ResponderEvent): void {
    const [touch] = touches;
    const story = touch && this.#stories.get(touch);
    if (!story) return;
    this.#takeInHand(story);
    for (const link of this.#routes.get(story)!.chain) link.isReached ||= link.responder === responder;
    if (responder !== touch.view) return;
    const what = touches.length > 1 ? `${method} (${touches.length} touches)` : method;
    const why = method === 'touchesCancelled' ? whyLost(touch, event) : undefined;
    story.add(this.#sourceOf(touch.view), what, TONES[method]!, why);
    this.#journal.didChange();
  }

  entered(): void {
    this.#takeInHand(this.#journal.story);
  }

  sent(action: string, sender: unknown, target: object | null): void {
    const view = sender instanceof Responder ? viewFor(sender) : undefined;
    if (!view?.window) return;
    const isPartOfStory = this.#inHand !== undefined || !this.#journal.isOver;
    const story = this.#journal[isPartOfStory ? 'storyAt' : 'storyWithoutTouch'](view.element);
    if (!story) return;
    this.#takeInHand(story);
    const words = target ? `performed by ${nameOfTarget(target, view.window)}` : 'nobody can perform it';
    story.add(this.#sourceOf(view), `sent ${action}`, target ? 'ended' : 'failed', { words });
    this.#journal.didChange();
  }

  #takeInHand(story: Story | undefined): void {
    this.#inHand = story;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#inHand = undefined));
  }

  #sourceOf(view: View): { readonly name: string } {
    if (!this.#sources.has(view)) this.#sources.set(view, { name: nameOfElement(view.element) });
    return this.#sources.get(view)!;
  }
}

function whyLost(touch: Touch, { cancelReason }: ResponderEvent): Why | undefined {
  if (isClaimed(touch)) return { words: 'a recognizer took the touch' };
  return cancelReason && whyCancelled(cancelReason);
}

/** Class names do not survive a minifier, so a responder is named by its place wherever it has one. */
function nameOfTarget(target: object, window: TouchWindow): string {
  if (target === window) return 'window';
  if (target === window.application) return 'application';
  if (target === window.application.delegate) return 'app delegate';
  const view = target instanceof Responder ? viewFor(target) : undefined;
  return view ? `${view === target ? '' : 'controller of '}${nameOfElement(view.element)}` : target.constructor.name;
}

function linksFrom(view: View): Link[] {
  const links: Link[] = [];
  try {
    for (const responder of chainFrom(view)) {
      links.push({ responder, name: nameOfTarget(responder, view.window!), isReached: false });
    }
  } catch {
    // The chain has a cycle. Delivery reports that, and the links so far are worth showing.
  }
  return links;
}
