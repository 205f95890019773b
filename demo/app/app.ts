import { attach, type TouchWindow } from 'touchchain';
import { appDelegate } from '../page/app-delegate.js';
import { find, make, parse } from '../page/elements.js';
import { moveFocus } from '../page/focus.js';
import markup from './app.html?raw';
import landscape from './landscape.html?raw';
import { createNavigation } from './navigation.js';
import { PhotoViewer } from './photo-viewer.js';
import { PlaceList } from './place-list.js';
import { makePicture, makePlaceButton, PLACES, type Place } from './places.js';
import { createSheet } from './sheet.js';
import { StrayTapGestureRecognizer } from './stray-tap.js';
import { TabBar } from './tab-bar.js';
import './app.css';

/** How many of the places are on the list at first. The sheet offers the rest. */
const FIRST_PLACES = 12;

const PHOTOS = PLACES.slice(0, 9);

/** Milliseconds that a refresh pretends to take. */
const LOADING_TIME = 900;

export interface App {
  readonly win: TouchWindow;
  /** Puts everything back as it was at first. */
  readonly reset: () => void;
}

/** Builds the app in `screen`, whose edges are the screen's edges for its gestures. */
export function mountApp(screen: HTMLElement): App {
  screen.append(parse(landscape), parse(markup));
  const win = attach(screen, { delegate: appDelegate });
  win.addGestureRecognizer(new StrayTapGestureRecognizer(null, { name: 'stray tap' }));
  const announce = (message: string): void => find(screen, '#announcer').replaceChildren(message);

  keepFocusInFront(screen);

  const tabBar = new TabBar(find(screen, '#tab-bar'));
  const navigation = createNavigation(find(screen, '#places'));
  const list = new PlaceList(find(screen, '#list-scene'), { open: navigation.push, announce, findNewPlace });
  const moveSheet = createSheet(find(screen, '.modal'), find(screen, '.tabs'), find(screen, '#add'));
  const viewer = new PhotoViewer(find(screen, '#viewer'), find(screen, '.tabs'), PHOTOS);
  PHOTOS.forEach((place, index) => {
    const button = make('button', { type: 'button' }, makePicture(place));
    button.addEventListener('click', () => viewer.open(index, button));
    find(screen, '.album').append(make('li', {}, button));
  });

  async function findNewPlace(): Promise<Place | undefined> {
    await new Promise((resolve) => setTimeout(resolve, LOADING_TIME));
    return PLACES.find((place) => !list.has(place));
  }

  const showList = (): void => {
    tabBar.select('places');
    navigation.pop();
    moveSheet('closed');
  };

  const suggest = (place: Place): HTMLElement => {
    const button = makePlaceButton(place);
    button.addEventListener('click', () => {
      showList();
      list.add(place);
      announce(`Added ${place.name}.`);
    });
    return make('li', {}, button);
  };

  tabBar.element.addEventListener('click', () => list.shutRows());
  tabBar.raisedButton.addAction(() => {
    find(screen, '#suggestions ul').replaceChildren(...PLACES.filter((place) => !list.has(place)).map(suggest));
    find(screen, '#suggestions').scrollTop = 0;
    moveSheet('medium');
  }, 'primaryActionTriggered');

  const reset = (): void => {
    viewer.close();
    showList();
    list.reset(PLACES.slice(0, FIRST_PLACES));
  };
  reset();
  return { win, reset };
}

/** A click that no scene takes, as during a slide, gives the focus to the scene in front. */
function keepFocusInFront(screen: HTMLElement): void {
  const scenes = ['#viewer', '.modal', '#detail', '#list-scene', '#photo'].map((selector) => find(screen, selector));
  screen.tabIndex = -1;
  screen.addEventListener('focus', () => moveFocus(scenes.find((scene) => !scene.closest('[inert], [hidden]'))));
}
