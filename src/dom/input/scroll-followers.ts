import type { Change, Sample, Touch } from '../../core/touch.js';

/** Told where a finger goes after the browser has taken it, and its touch has been cancelled. */
export type Follower = (change: Change, sample: Sample) => void;

const followers = new WeakMap<Touch, readonly Follower[]>();

export function followScroll(touch: Touch, follower: Follower): void {
  followers.set(touch, [...(followers.get(touch) ?? []), follower]);
}

export function tellFollowers(touch: Touch, change: Change, sample: Sample): void {
  for (const follower of followers.get(touch) ?? []) follower(change, sample);
}
