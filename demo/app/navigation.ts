import { ScreenEdgePanGestureRecognizer, View } from 'touchchain';
import { find } from '../page/elements.js';
import { moveFocus } from '../page/focus.js';
import { handleKeys } from '../page/keys.js';
import { clamp, project } from '../page/motion.js';
import { showPlace, type Place } from './places.js';
import './navigation.css';

export interface Navigation {
  /** Slides a place's page in. `opener` gets the focus back when it leaves. */
  readonly push: (place: Place, opener: HTMLElement) => void;
  readonly pop: () => void;
}

/** A list and a detail page on top of it, which a swipe from the screen's edge takes away. */
export function createNavigation(tab: HTMLElement): Navigation {
  const [list, detail] = [find(tab, '#list-scene'), find(tab, '#detail')];
  const back = find(detail, '.back');
  let lastOpener: HTMLElement | undefined;

  /** From 0, with the list in view, to 1, with the detail over it. */
  const cover = (share: number): void => tab.style.setProperty('--cover', String(share));
  const show = (isDetail: boolean): void => {
    const wasDetail = !detail.inert;
    cover(Number(isDetail));
    list.inert = isDetail;
    detail.inert = !isDetail;
    if (isDetail !== wasDetail) moveFocus(isDetail ? back : lastOpener);
  };
  const pop = (): void => show(false);

  const follow = (pan: ScreenEdgePanGestureRecognizer): void => {
    const { x } = pan.translation();
    const isDragging = pan.state === 'began' || pan.state === 'changed';
    tab.toggleAttribute('data-dragging', isDragging);
    if (isDragging) cover(clamp(1 - x / tab.offsetWidth, 0, 1));
    else show(pan.state === 'cancelled' || project(x, pan.velocity().x) < tab.offsetWidth / 2);
  };

  const view = View.for(detail);
  const swipeBack = new ScreenEdgePanGestureRecognizer(follow, { name: 'swipe back', edges: 'left' });
  view.addGestureRecognizer(swipeBack);
  // A swipe from the real edge also goes back in iOS Safari's history. Preventing the touch is said to stop that.
  const keepFromBrowser = (event: TouchEvent): void => {
    const isAtEdge = event.changedTouches[0]!.clientX <= swipeBack.edgeWidth;
    if (isAtEdge && event.cancelable && !back.contains(event.target as Node)) event.preventDefault();
  };
  detail.addEventListener('touchstart', keepFromBrowser, { passive: false });
  handleKeys(view, { Escape: pop });
  back.addEventListener('click', pop);

  return {
    pop,
    push(place, opener) {
      lastOpener = opener;
      showPlace(detail, place);
      show(true);
    },
  };
}
