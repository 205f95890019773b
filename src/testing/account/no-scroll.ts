// The words for why a gesture scrolled nothing. The troubleshooting page quotes them.

import { SCROLL_DISTANCE, TAP_MOVEMENT } from '../../core/thresholds.js';
import { interruption, prevention } from './no-click.js';
import type { Story, Why } from './story.js';

const NOT_FAR_ENOUGH = 'the finger did not move far enough';

/** A recognizer's reason in full, now that it is known what the browser took the touch for, if it took it. */
export function wordsOf({ words, wasTaken }: Why, story: Story): string {
  if (!wasTaken) return words;
  const purpose = story.scrolled === null ? `, though nothing scrolled` : `, to scroll ${story.scrolled}`;
  const cause = interruption(story) ?? `the browser took the touch${purpose}`;
  return words ? `${words}, and ${cause}` : cause;
}

export function whyNoScroll(story: Story): string {
  const { obstacles, landing, travel } = story;
  if (obstacles.has('refused')) return `the window on ${obstacles.get('refused')} refused the touch`;
  if (travel < SCROLL_DISTANCE) return NOT_FAR_ENOUGH;
  const isDriven = story.fates.some(({ isScrollPan, hasRecognized }) => isScrollPan && hasRecognized);
  const byMouse = landing?.type === 'mouse' && !isDriven;
  const cause =
    (byMouse ? 'a mouse does not scroll by dragging' : undefined) ??
    keptByGesture(story) ??
    keptByScrollView(story) ??
    story.immovable ??
    (story.verdict && 'the library kept the drag from the browser, for a view or a second finger') ??
    prevention(story, 'touchstart') ??
    prevention(story, 'touchmove') ??
    interruption(story);
  if (cause) return cause;
  if (story.pick) return `the browser scrolls only what is around its own pick, ${story.pick}`;
  if (story.fingers > 1) return 'more than one finger was down';
  return travel <= TAP_MOVEMENT ? NOT_FAR_ENOUGH : 'the browser moved nothing, though there was room';
}

function keptByGesture({ verdict, fates }: Story): string | undefined {
  if (!verdict) return undefined;
  const gestures = fates.filter(({ isScrollPan }) => !isScrollPan);
  const winner = verdict === 'recognized' ? gestures.find(({ hasRecognized }) => hasRecognized) : undefined;
  const keeper = winner ?? gestures.find(({ hasKeptDrag }) => hasKeptDrag);
  return keeper && `${keeper.name} kept the drag from the browser`;
}

function keptByScrollView(story: Story): string | undefined {
  const { verdict, fates, landing } = story;
  if (verdict === 'content') {
    return `${landing?.viewName} keeps its touch from the scroll view (canCancelContentTouches, touchesShouldCancel)`;
  }
  const pan = verdict === 'refused' ? fates.find(({ isScrollPan, why }) => isScrollPan && why) : undefined;
  return pan && `the pan of ${pan.viewName} refused the drag: ${wordsOf(pan.why!, story)}`;
}
