import { projectFlick, type TouchType } from 'touchchain';

/** For a scroll view that a mouse can drag, as a finger does. */
export const EVERY_POINTER: readonly TouchType[] = ['touch', 'pen', 'mouse'];

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Where a drag would come to rest, so that a flick counts as a longer drag. It stops sooner than a list would. */
export const project = (position: number, velocity: number): number => projectFlick(position, velocity, 0.995);

/** Animates an element, or skips to the end for a visitor who prefers reduced motion. */
export function animate(element: Element, keyframes: PropertyIndexedKeyframes, duration = 280): Animation {
  const isReduced = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return element.animate(keyframes, { duration: isReduced ? 0 : duration, easing: 'ease-out' });
}

/** Waits for the transitions and animations in an element, apart from those that never end. */
export async function atRest(element: Element): Promise<void> {
  const ending = element.getAnimations({ subtree: true }).filter(({ effect }) => effect?.getTiming().iterations === 1);
  await Promise.allSettled(ending.map(({ finished }) => finished));
}
