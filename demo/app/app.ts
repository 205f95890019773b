import { attach, type TouchWindow } from 'touchchain';
import { appDelegate } from '../page/app-delegate.js';
import { find, make, parse } from '../page/elements.js';
import markup from './app.html?raw';
import landscape from './landscape.html?raw';
import { createNavigation } from './navigation.js';
import { createPhotoViewer } from './photo.js';
import { PlaceList } from './place-list.js';
import { makePlaceButton, PLACES, type Place } from './places.js';
import { createSheet } from './sheet.js';
import { TabBar } from './tab-bar.js';
import './app.css';

/** How many of the places are on the list at first. The sheet offers the rest. */
const FIRST_PLACES = 12;

export interface App {
  readonly win: TouchWindow;
  /** Puts everything back as it was at first. */
  readonly reset: () => void;
}

/** Builds the app in `screen`, whose edges are the screen's edges for its gestures. */
export function mountApp(screen: HTMLElement): App {
  screen.append(parse(landscape), parse(markup));
  const win = attach(screen, { delegate: appDelegate });
  const announce = (message: string): void => find(screen, '#announcer').replaceChildren(message);

  const tabBar = new TabBar(find(screen, '#tab-bar'));
  const navigation = createNavigation(find(screen, '#places'));
  const list = new PlaceList(find(screen, '#list-scene'), { open: navigation.push, announce });
  const moveSheet = createSheet(find(screen, '.modal'), find(screen, '.tabs'), find(screen, '#add'));
  const resetPhoto = createPhotoViewer(find(screen, '#photo'));

  const showList = (): void => {
    tabBar.select('places');
    navigation.pop();
    moveSheet('closed');
  };

  const suggest = (place: Place): HTMLElement => {
    const button = makePlaceButton(place);
    button.addEventListener('click', () => {
      list.prepend(place);
      showList();
      announce(`Added ${place.name}.`);
    });
    return make('li', {}, button);
  };

  tabBar.raisedButton.addAction(() => {
    find(screen, '#suggestions ul').replaceChildren(...PLACES.filter((place) => !list.has(place)).map(suggest));
    find(screen, '#suggestions').scrollTop = 0;
    moveSheet('medium');
  }, 'primaryActionTriggered');

  const reset = (): void => {
    showList();
    list.reset(PLACES.slice(0, FIRST_PLACES));
    resetPhoto();
  };
  reset();
  return { win, reset };
}
