import { formatPoint } from '../diagnosis/names.js';
import { whoMissedOut, whyUnheard } from './bystanders.js';
import { whyNoClick } from './no-click.js';
import { whyNoScroll, wordsOf } from './no-scroll.js';
import type { Fate, Landing, Story } from './story.js';

/** What a gesture did, and why. Elements are named as in errors: `button#save`. */
export interface GestureAccount {
  /** The element that the first finger landed on. Null if the window refused the touch. */
  readonly hit: string | null;
  /** The element at which the page got a click. */
  readonly clicked: string | null;
  /** The element that the fingers scrolled. That of the page is `html`. */
  readonly scrolled: string | null;
  /** The names of the recognizers that recognized, in order. */
  readonly recognized: string[];
  /** Each other recognizer on the way that failed, or never got the touch. */
  readonly failed: { readonly name: string; readonly reason: string }[];
  /** All of it for a reader, with why there was no scroll or no click. One sentence to a line. */
  readonly text: string;
}

const POINTERS: Record<string, string> = { mouse: 'The mouse', pen: 'A pen' };

export function accountOf(story: Story, hasFingers: boolean): GestureAccount {
  const { landing, clicked, scrolled, fates } = story;
  const losers = fates.filter(({ hasRecognized, why }) => !hasRecognized && why);
  const ofFates = [...fates.filter((fate) => fate.hasRecognized), ...fates.filter((fate) => !fate.hasRecognized)].map(
    (fate) => `${fate.name} on ${fate.viewName} ${outcomeOf(fate, story)}`,
  );
  const sentences = landing
    ? [
        ...ofLanding(landing, story),
        ...ofFates,
        scrolled === null ? `No scroll: ${whyNoScroll(story)}` : `Scrolled ${scrolled}`,
        clicked === null ? `No click: ${whyNoClick(story, hasFingers)}` : `Clicked ${clicked}`,
      ]
    : ['No finger: this came from a key, a trackpad or a hovering pointer', ...ofFates];
  return {
    hit: landing?.name ?? null,
    clicked,
    scrolled,
    recognized: [...story.recognized],
    failed: losers.map(({ name, why }) => ({ name, reason: wordsOf(why!, story) })),
    text: sentences.map((sentence) => `${sentence}.`).join('\n'),
  };
}

function ofLanding(landing: Landing, { fingers, fates, recognized }: Story): string[] {
  const { name, point, type, viewName } = landing;
  if (name === null) return ['A finger landed, and hit nothing'];
  const who = fingers > 1 ? `${fingers} fingers landed, the first` : `${POINTERS[type] ?? 'A finger'} landed`;
  const inView = viewName && viewName !== name ? `, in the view ${viewName}` : '';
  return [
    `${who} on ${name} at ${formatPoint(point)}${inView}`,
    recognized.length ? undefined : whoMissedOut(landing),
    whyUnheard(landing),
    viewName !== undefined && !fates.length ? 'No recognizer is on its way' : undefined,
  ].filter((sentence) => sentence !== undefined);
}

function outcomeOf({ state, hasRecognized, awaited, why }: Fate, story: Story): string {
  const reason = why && wordsOf(why, story);
  if (hasRecognized) {
    if (state === 'active') return 'recognized, and is under way';
    return reason ? `recognized, and then: ${reason}` : 'recognized';
  }
  if (state === 'excluded') return `never got the touch: ${reason}`;
  if (state === 'over') return `failed: ${reason}`;
  return awaited ? `is waiting for ${awaited} to fail` : 'is undecided';
}
