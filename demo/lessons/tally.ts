import type { TouchWindow } from 'touchchain';
import { find } from '../page/elements.js';
import { animate } from '../page/motion.js';
import type { Stage } from './lesson.js';

/** Runs `callback` as each gesture begins. The taps of a double tap are one gesture. */
export function onNewGesture(win: TouchWindow, callback: () => void): void {
  let lastTouched: Element | null = null;
  const sendEvent = win.sendEvent.bind(win);
  win.sendEvent = (event) => {
    if (event.type === 'presses') callback();
    for (const touch of event.allTouches.filter(({ phase }) => phase === 'began')) {
      // A tap count also rises on a quick return to a spot, after a tap somewhere else.
      const repeatsLastTap = touch.tapCount > 1 && touch.element === lastTouched;
      if (!repeatsLastTap) callback();
      lastTouched = touch.element;
    }
    sendEvent(event);
  };
}

/** Returns an action that adds one to the stage's tally of that name, and reports who has fired for this gesture. */
export function createTallies({ win, report, beforePlay }: Stage): (name: string) => void {
  let fired: string[] = [];
  onNewGesture(win, () => (fired = []));
  beforePlay(() => win.element.querySelectorAll('[data-tally]').forEach((count) => count.replaceChildren('0')));

  return (name) => {
    const count = find(win.element, `[data-tally="${name}"]`);
    count.textContent = String(Number(count.textContent) + 1);
    animate(count, { scale: ['1.5', '1'] });
    fired = [...fired.slice(-2), `\`${name}\``];
    report(`Fired: ${fired.join(', then ')}.`);
  };
}
