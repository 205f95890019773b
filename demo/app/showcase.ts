import type { TouchWindow } from 'touchchain';
import { inspect, type Inspector } from 'touchchain/inspector';
import { find } from '../page/elements.js';
import { connectPlayer } from '../page/player.js';
import { mountApp } from './app.js';
import { TOUR } from './tour.js';
import './showcase.css';

/** Puts the app in its phone, and connects the tour and the inspector, which tells of each gesture. */
export function mountShowcase(section: HTMLElement): TouchWindow {
  const { win, reset } = mountApp(find(section, '#screen'));
  connectPlayer(find(section, '.player'), win, TOUR, reset);

  const toggle = find<HTMLInputElement>(section, '#app-inspect');
  let inspector: Inspector | undefined;
  const update = (): void => {
    inspector?.remove();
    inspector = inspect(win, {
      container: find(section, '.inspector'),
      sections: toggle.checked ? ['account', 'timeline', 'hitPath', 'test'] : ['account', 'test'],
      outlines: toggle.checked,
    });
  };
  toggle.addEventListener('change', update);
  // A browser may restore the switch's position on reload.
  update();
  return win;
}
