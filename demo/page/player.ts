import type { TouchWindow } from 'touchchain';
import { createSynthesizer, type Synthesizer } from 'touchchain/testing';
import { find } from './elements.js';

/** A caption, and the touches that it describes. */
export type Step = readonly [caption: string, play: (touch: Synthesizer) => Promise<void>];

/** Milliseconds to read a caption before its touch, and to see the result after it. */
const LEAD_IN = 450;
const LINGER = 1000;

/** Stops the script that is playing. There is one at most, since two would share the screen's fingers. */
let stopPlaying: (() => void) | undefined;

/** Makes the button in `player` play `steps` in `win`, and stop them. `prepare` runs before the first step. */
export function connectPlayer(
  player: HTMLElement,
  win: TouchWindow,
  steps: readonly Step[],
  prepare?: () => void,
): void {
  const button = find(player, '.play');
  const caption = find(player, '.caption');
  const invitation = caption.textContent;

  const show = (text: string | null): void => {
    button.textContent = text ? 'Stop' : 'Play';
    button.toggleAttribute('data-playing', !!text);
    caption.textContent = text ?? invitation;
  };

  const play = async (): Promise<void> => {
    const touch = createSynthesizer(win, { time: 'real' });
    const stop = (): void => {
      stopPlaying = undefined;
      touch.dispose();
      show(null);
    };
    stopPlaying = stop;
    prepare?.();
    win.element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    try {
      for (const [index, [text, step]] of steps.entries()) {
        if (stopPlaying !== stop) return;
        show(`${index + 1} of ${steps.length}. ${text}`);
        await touch.wait(LEAD_IN);
        if (!isInSight(win.element)) break;
        await step(touch);
        await touch.wait(LINGER);
      }
      if (stopPlaying === stop) stop();
    } catch (error) {
      // A stopped synthesizer rejects its next verb. Any other rejection says why a target was out of reach.
      if (stopPlaying !== stop) return;
      stop();
      caption.textContent = `Stopped. ${(error as Error).message}`;
    }
  };

  button.addEventListener('click', () => {
    const wasPlaying = button.hasAttribute('data-playing');
    stopPlaying?.();
    if (!wasPlaying) void play();
  });
}

function isInSight(element: Element): boolean {
  const { top, height } = element.getBoundingClientRect();
  return top + height / 2 > 0 && top + height / 2 < innerHeight;
}
