import { find } from '../page/elements.js';
import { animate } from '../page/motion.js';
import type { Stage } from './lesson.js';

/** Returns an action that adds one to the stage's tally of that name, and reports who has fired for this gesture. */
export function createTallies({ win, report }: Stage): (name: string) => void {
  let fired: string[] = [];
  let lastTouched: Element | null = null;
  const sendEvent = win.sendEvent.bind(win);
  win.sendEvent = (event) => {
    if (event.type === 'presses') fired = [];
    for (const touch of event.allTouches.filter(({ phase }) => phase === 'began')) {
      // A tap count also rises on a quick return to a spot, after a tap somewhere else.
      const repeatsLastTap = touch.tapCount > 1 && touch.element === lastTouched;
      if (!repeatsLastTap) fired = [];
      lastTouched = touch.element;
    }
    sendEvent(event);
  };

  return (name) => {
    const count = find(win.element, `[data-tally="${name}"]`);
    count.textContent = String(Number(count.textContent) + 1);
    animate(count, { scale: ['1.5', '1'] });
    fired = [...fired.slice(-2), `\`${name}\``];
    report(`Fired: ${fired.join(', then ')}.`);
  };
}
