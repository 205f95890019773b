// The words for why a gesture brought no click. The troubleshooting page quotes them.

import { TAP_MOVEMENT } from '../../core/thresholds.js';
import { isDisabled } from '../../dom/tree/native-controls.js';
import type { Story } from './story.js';

/** Says that one of the page's listeners prevented an event, if one did. */
export function prevention({ preventers }: Story, type: string): string | undefined {
  if (!preventers.has(type)) return undefined;
  const place = preventers.get(type);
  return `a ${type} listener${place ? ` on ${place}` : ''} called preventDefault()`;
}

/** Says that something other than the browser's scrolling cancelled the finger, if something did. */
export function interruption({ obstacles }: Story): string | undefined {
  if (obstacles.has('script')) return 'a script cancelled the finger, with an event of its own';
  return obstacles.has('interrupted') ? 'the system, or a test, cancelled the finger' : undefined;
}

/** What the finger did, or what was done to it, that rules a click out. */
export function obstacleToClick(story: Story): string | undefined {
  const { obstacles, landing } = story;
  const isFinger = landing?.type !== 'mouse';
  const claimant = story.fates.find(({ hasClaimed }) => hasClaimed);
  if (obstacles.has('refused')) return `the window on ${obstacles.get('refused')} refused the touch`;
  if (obstacles.has('stopped-scroll')) return `the touch was spent on stopping ${obstacles.get('stopped-scroll')}`;
  if (isFinger && story.fingers > 1) return 'more than one finger was down';
  if (isFinger && story.travel > TAP_MOVEMENT) return 'the finger moved too far for a tap';
  if (claimant) return `${claimant.name} recognized, and took the touch from the page (cancelsTouchesInView)`;
  const cause = interruption(story) ?? prevention(story, 'touchstart') ?? prevention(story, 'touchend');
  if (cause) return cause;
  if (obstacles.has('menu')) return 'the hold brought up the context menu';
  if (obstacles.has('taken')) return 'the browser took the touch';
  if (obstacles.has('vanished')) return `${landing?.name} was hidden or made inert before its click`;
  return obstacles.has('stray')
    ? `the browser aimed it at ${obstacles.get('stray')}, which the finger never touched`
    : undefined;
}

export function whyNoClick(story: Story, hasFingers: boolean): string {
  const obstacle = obstacleToClick(story);
  if (obstacle) return obstacle;
  if (hasFingers) return 'the finger is still down';
  const undecided = story.fates.find(({ state }) => state === 'undecided');
  if (undecided) return `it is held until ${undecided.name} has decided (delaysTouchesEnded)`;

  const { name, element } = story.landing!;
  const touched = element?.deref();
  if (!touched?.isConnected) return `${name} left the page under the finger`;
  if (isDisabled(touched)) return `${name} is disabled`;
  return 'the browser sent none. iOS Safari sends none to what has no click listener, nor after a long hold';
}
