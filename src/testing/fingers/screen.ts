import type { Point, Rect } from '../../core/point.js';

type Size = Pick<Rect, 'width' | 'height'>;

const formatSize = ({ width, height }: Size): string => `${Math.round(width)} × ${Math.round(height)}`;

/** Throws if a finger would land off the screen. Its very edge will do, for a swipe from there. */
export function checkOnScreen(points: readonly Point[], screen: Rect | undefined, remedy: string): void {
  if (!screen) return;
  const stray = points.find(
    ({ x, y }) => x < screen.x || y < screen.y || x > screen.x + screen.width || y > screen.y + screen.height,
  );
  if (!stray) return;
  const place = `(${Math.round(stray.x)}, ${Math.round(stray.y)})`;
  throw new Error(`touchchain: no finger can land at ${place}, off a screen of ${formatSize(screen)}. ${remedy}`);
}

export function whyReplayMayStray(recorded: Size, present: Size | undefined): string | undefined {
  if (!present || formatSize(recorded) === formatSize(present)) return undefined;
  return `touchchain: this recording was made in a viewport of ${formatSize(recorded)}, and is replayed in one of ${formatSize(present)}, so its touches may land on other things. Give the page the recording's viewport.`;
}
