import { distance } from '../core/point.js';
import { TAP_INTERVAL, TAP_MOVEMENT, TAP_SEPARATION } from '../core/thresholds.js';
import type { Touch } from '../core/touch.js';

/** Sets each touch's `tapCount` from the taps just before it. */
export class TapCounter {
  /** Only what is needed of each recent tap, so that its view and element can be collected. */
  #taps: Pick<Touch, 'sample' | 'tapCount'>[] = [];

  note(touch: Touch): void {
    const { phase, sample, tapCount } = touch;
    if (phase === 'ended' && distance(touch.movement) <= TAP_MOVEMENT) this.#taps.push({ sample, tapCount });
    if (phase !== 'began') return;

    const recent = this.#taps.filter((tap) => Math.abs(sample.timestamp - tap.sample.timestamp) <= TAP_INTERVAL);
    const previous = recent.find((tap) => distance(tap.sample, sample) <= TAP_SEPARATION);
    this.#taps = recent.filter((tap) => tap !== previous);
    touch.tapCount += previous?.tapCount ?? 0;
  }
}
