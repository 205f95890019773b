import { attemptsOn } from './attempt.js';
import type { GestureRecognizer } from './gesture-recognizer.js';
import type { HostKeyboardEvent, TouchWindow, View } from './host.js';
import type { Cancellation } from './reasons.js';
import { Touch, type Sample } from './touch.js';

export type ResponderEventType = 'touches' | 'presses' | 'motion' | 'remoteControl';

export type RemoteCommand =
  | 'play'
  | 'pause'
  | 'stop'
  | 'nextTrack'
  | 'previousTrack'
  | 'seekForward'
  | 'seekBackward'
  | 'seekTo';

/** A key that is down, or has just come up. It is the same object throughout. */
export interface Press {
  /** As `KeyboardEvent.key`, when the key went down. */
  readonly key: string;
  /** As `KeyboardEvent.code`. */
  readonly code: string;
  phase: 'began' | 'changed' | 'ended' | 'cancelled';
  /** The key's latest DOM event, for its modifiers and for `preventDefault()`. */
  nativeEvent: HostKeyboardEvent;
}

/** What passes through `sendEvent` and reaches responders. UIKit calls it `UIEvent`. */
export class ResponderEvent {
  declare readonly type: ResponderEventType;
  declare readonly timestamp: number;
  /** Every touch that is down in the window, and those that this event lifts. */
  declare readonly allTouches: readonly Touch[];
  /** The kind of motion, or the remote-control command. */
  declare subtype?: 'shake' | RemoteCommand;
  /** For the seek commands: the position or the offset, in seconds. */
  declare seconds?: number;

  /** @internal */ declare readonly window: TouchWindow;
  /** @internal Why the event cancels its touches, for the gesture's account. */
  declare cancelReason?: Cancellation;
  /** @internal Carries the event on from `TouchWindow.sendEvent`. */
  declare deliver?: () => void;

  /** @internal */
  constructor(type: ResponderEventType, window: TouchWindow, timestamp: number, allTouches: readonly Touch[] = []) {
    this.type = type;
    this.window = window;
    this.timestamp = timestamp;
    this.allTouches = allTouches;
  }

  /** The touches that belong to a view, that a recognizer is following, or that are anywhere in a window. */
  touchesFor(owner: View | GestureRecognizer): readonly Touch[] {
    // It may be a view that a later one has taken over.
    const view = (owner as Partial<View>).representedView?.();
    if (view === this.window) return this.allTouches;
    const isOwn = (touch: Touch): boolean =>
      touch.view === view || attemptsOn(touch).some(({ recognizer }) => recognizer === owner);
    return this.allTouches.filter(isOwn);
  }

  /** Snapshots of every reading of `touch` since the last event, oldest first. */
  coalescedTouches(touch: Touch): readonly Touch[] {
    const samples = readingsOf(touch, 'coalesced');
    return snapshotsOf(touch, samples.length ? samples : [touch.sample], touch.previous);
  }

  /** Snapshots of where the browser expects a moving touch to go next, if it makes a guess. */
  predictedTouches(touch: Touch): readonly Touch[] {
    return snapshotsOf(touch, readingsOf(touch, 'predicted'), touch.sample);
  }
}

const readingsOf = (touch: Touch, kind: 'coalesced' | 'predicted'): readonly Sample[] =>
  touch.phase === 'moved' ? (touch.sample.readings?.(kind) ?? []) : [];

function snapshotsOf(
  { view, element, type, clock, phase, tapCount }: Touch,
  samples: readonly Sample[],
  before: Sample,
): Touch[] {
  return samples.map((sample, index) =>
    Object.assign(new Touch(view, element, type, sample, clock), {
      phase,
      tapCount,
      previous: samples[index - 1] ?? before,
    }),
  );
}
