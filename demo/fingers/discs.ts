import type { Application, Point, Touch } from 'touchchain';
import { make } from '../page/elements.js';
import './discs.css';

/** Milliseconds that a disc outlives its touch, so that a tap can be seen. */
const AFTERGLOW = 400;

export const makeDisc = (className = 'finger'): HTMLElement => document.body.appendChild(make('div', { className }));

export function placeDisc(disc: HTMLElement, { x, y }: Point): void {
  disc.style.translate = `${x}px ${y}px`;
}

/** Draws a disc under each touch. `sendEvent` sees them all, even those that a recognizer has taken from the page. */
export function showTouches(application: Application): void {
  const discs = new Map<Touch, HTMLElement>();
  const sendEvent = application.sendEvent.bind(application);

  application.sendEvent = (event) => {
    for (const touch of event.allTouches) {
      const disc = discs.get(touch) ?? makeDisc();
      discs.set(touch, disc);
      placeDisc(disc, touch.location());
      if (touch.phase !== 'ended' && touch.phase !== 'cancelled') continue;
      discs.delete(touch);
      disc.classList.add('lifted');
      setTimeout(() => disc.remove(), AFTERGLOW);
    }
    sendEvent(event);
  };
}
