import type { TouchWindow } from 'touchchain';
import { createSynthesizer, type Synthesizer } from 'touchchain/testing';
import { find } from './elements.js';
import { moveFocus } from './focus.js';
import { atRest } from './motion.js';

/** A caption, and the touches that it describes. */
export type Step = readonly [caption: string, play: (touch: Synthesizer) => Promise<void>];

/** Milliseconds to read a caption before its touch, and to see the result after it. */
const LEAD_IN = 450;
const LINGER = 1000;

/** Keys that only stop a script. After any other, such as Tab, the browser still does its part. */
const STOP_KEYS = ['Escape', 'Enter', ' '];
const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta'];

interface Playback {
  readonly button: HTMLElement;
  /** Whether the stage is no longer where it was on the screen, so that fingers would miss it. */
  hasMoved(): boolean;
  stop(): void;
}

/** There is one at most, since two would share the screen's fingers. */
let playing: Playback | undefined;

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
    prepare?.();
    for (const element of [player, win.element]) element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const touch = createSynthesizer(win, { time: 'real' });
    const start = win.element.getBoundingClientRect();
    const playback: Playback = {
      button,
      hasMoved() {
        const { top, width } = win.element.getBoundingClientRect();
        return Math.abs(top - start.top) > 1 || width !== start.width;
      },
      stop() {
        playing = undefined;
        touch.dispose();
        show(null);
        moveFocus(button);
      },
    };
    const isInterrupted = (): boolean => playing !== playback || playback.hasMoved();
    playing = playback;
    try {
      for (const [index, [text, step]] of steps.entries()) {
        show(`${index + 1} of ${steps.length}. ${text}`);
        await touch.wait(LEAD_IN);
        await atRest(win.element);
        if (isInterrupted()) return;
        await step(touch);
        await touch.wait(LINGER);
        if (isInterrupted()) return;
      }
    } catch (error) {
      // An interruption makes the next verb reject. Any other error is a mistake in the script, for the console.
      if (!isInterrupted()) throw error;
    } finally {
      if (playing === playback) playback.stop();
    }
  };

  button.addEventListener('click', () => {
    const wasPlaying = playing?.button === button;
    playing?.stop();
    if (!wasPlaying) void play();
  });
}

/** Stops the script as soon as the visitor does anything. Call it before `attach`, so that it hears of that first. */
export function yieldToVisitor(): void {
  const onPointer = ({ isTrusted, target }: PointerEvent): void => {
    // Stop acts on its click.
    if (isTrusted && target !== playing?.button) playing?.stop();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (!playing || MODIFIER_KEYS.includes(event.key)) return;
    if (STOP_KEYS.includes(event.key)) event.preventDefault();
    // The key would go to whatever the script has focused.
    event.stopImmediatePropagation();
    if (!event.repeat) playing.stop();
  };
  addEventListener('pointerdown', onPointer, true);
  addEventListener('keydown', onKey, true);
  addEventListener('wheel', () => playing?.stop(), { capture: true, passive: true });
  for (const type of ['scroll', 'resize']) addEventListener(type, () => playing?.hasMoved() && playing.stop());
  document.addEventListener('visibilitychange', () => playing?.stop());
}
