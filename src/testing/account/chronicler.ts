import type { Story } from './story.js';

/** Tells those who watch which story a piece of news belongs to. There is none for news that is of no concern. */
export interface Chronicler {
  /** The latest. */
  readonly story: Story | undefined;
  /** For news of a finger that is already down on an element. */
  storyAt(element: Element): Story | undefined;
  /** For a finger that lands on an element. That may start a new story. */
  storyOfLanding(element: Element): Story | undefined;
  /** For a gesture of keys, a trackpad or a hovering pointer. It never joins the story of a touch. */
  storyWithoutTouch(element: Element): Story | undefined;
  didChange(): void;
}
