import { find } from '../page/elements.js';
import { animate } from '../page/motion.js';
import type { Stage } from './lesson.js';

/** Returns an action that adds one to the stage's tally of that name, and reports who has fired for this gesture. */
export function createTallies({ win, report }: Stage): (name: string) => void {
  let fired: string[] = [];
  const sendEvent = win.sendEvent.bind(win);
  win.sendEvent = (event) => {
    const isFresh =
      event.type === 'presses' || event.allTouches.some((touch) => touch.phase === 'began' && touch.tapCount === 1);
    if (isFresh) fired = [];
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
