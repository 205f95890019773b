export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Where a drag would come to rest if it coasted for a fifth of a second, so that a flick counts as a longer drag. */
export const project = (position: number, velocity: number): number => position + velocity * 0.2;

/** Animates an element, or skips to the end for a visitor who prefers reduced motion. */
export function animate(element: Element, keyframes: PropertyIndexedKeyframes, duration = 280): Animation {
  const isReduced = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return element.animate(keyframes, { duration: isReduced ? 0 : duration, easing: 'ease-out' });
}
