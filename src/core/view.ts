import type { View } from './host.js';

/** A view and its superviews, from the inside out. */
export function lineageOf(first: View | null): View[] {
  const views = [];
  for (let view = first; view; view = view.superview) views.push(view);
  return views;
}
