import { PanGestureRecognizer, rubberBand, ScrollView, TapGestureRecognizer, View } from 'touchchain';
import { find } from '../page/elements.js';
import { moveFocus, tabKeysFor } from '../page/focus.js';
import { handleKeys } from '../page/keys.js';
import { EVERY_POINTER, project } from '../page/motion.js';
import './sheet.css';

/** The heights at which the sheet rests, as shares of the screen's. */
const DETENTS = { closed: 0, medium: 0.56, large: 0.94 };

/** Pixels that an arrow key scrolls. */
const KEY_PIXELS = 62;

export type Detent = keyof typeof DETENTS;

const nearestDetent = (share: number): Detent =>
  (Object.keys(DETENTS) as Detent[]).reduce((best, each) =>
    Math.abs(DETENTS[each] - share) < Math.abs(DETENTS[best] - share) ? each : best,
  );

/**
 * Makes a bottom sheet, and returns a function that moves it. Its pan runs together with its list's,
 * so one drag raises the sheet, scrolls the list, scrolls it back and lowers the sheet.
 */
export function createSheet(modal: HTMLElement, behind: HTMLElement, opener: HTMLElement): (detent: Detent) => void {
  const sheet = find(modal, '#sheet');
  const grabber = find(sheet, '.grabber');
  const list = new ScrollView(find(sheet, '.scroller'), { scrolling: 'driven', delaysContentTouches: false });
  const listPan = list.panGestureRecognizer;
  let resting: Detent = 'closed';
  /** How far the finger has raised the sheet, as a share of the screen. */
  let pulled = 0;
  /** The list's offset, which during a drag is the part of it that the sheet has not taken. */
  let scrolled = 0;

  const raise = (share: number): void => modal.style.setProperty('--raised', String(share));
  const moveTo = (detent: Detent): void => {
    const [wasOpen, isOpen] = [resting !== 'closed', detent !== 'closed'];
    resting = detent;
    pulled = DETENTS[detent];
    raise(DETENTS[detent]);
    modal.dataset.detent = detent;
    modal.inert = !isOpen;
    behind.inert = isOpen;
    grabber.ariaPressed = String(detent === 'large');
    if (isOpen !== wasOpen) moveFocus(isOpen ? sheet : opener);
  };
  const isFullyRaised = (): boolean => (DETENTS.large - pulled) * modal.offsetHeight < 1;
  const close = (): void => moveTo('closed');

  /** Past its end the list is left to stretch. */
  const holdList = (): void => {
    const end = list.contentSize.height - list.bounds.height;
    if (scrolled <= end || list.contentOffset.y < end) list.contentOffset = { x: 0, y: scrolled };
  };

  /** Shares a move out: down, the list goes first, and up, the sheet does. Returns the sheet's part. */
  const shareWithList = (y: number): number => {
    const room = Math.max(0, DETENTS.large - pulled) * modal.offsetHeight;
    const forList = y > 0 ? Math.min(y, scrolled) : Math.min(0, y + room);
    scrolled -= forList;
    holdList();
    return y - forList;
  };

  const drag = (pan: PanGestureRecognizer): void => {
    const { y } = pan.translation();
    pan.setTranslation({ x: 0, y: 0 });
    // Past the top, a finger on the list scrolls it, and any other stretches the sheet.
    const isOnList = listPan.numberOfTouches > 0;
    const move = isOnList ? shareWithList(y) : y;
    pulled -= move / modal.offsetHeight;
    const excess = Math.max(0, pulled - DETENTS.large);
    raise(Math.max(0, pulled - excess + rubberBand(excess, 1 - DETENTS.large)));
  };

  const follow = (pan: PanGestureRecognizer): void => {
    const height = modal.offsetHeight;
    const isDragging = pan.state === 'began' || pan.state === 'changed';
    modal.toggleAttribute('data-dragging', isDragging);
    if (isDragging) return drag(pan);
    if (pan.state === 'cancelled') return moveTo(resting);
    // A flick is the list's for as long as the list is what moves.
    const velocity = list.contentOffset.y > 0 ? 0 : -pan.velocity().y;
    moveTo(nearestDetent(project(pulled * height, velocity) / height));
  };

  listPan.allowedTouchTypes = EVERY_POINTER;
  list.delegate = {
    scrollViewDidScroll() {
      if (list.isDragging) holdList();
      else scrolled = Math.max(0, list.contentOffset.y);
    },
    scrollViewWillEndDragging: () => (isFullyRaised() ? null : list.contentOffset),
  };
  const delegate = { shouldRecognizeSimultaneously: (_: unknown, other: unknown): boolean => other === listPan };
  View.for(sheet).addGestureRecognizer(new PanGestureRecognizer(follow, { name: 'drag sheet', axis: 'y', delegate }));
  View.for(find(modal, '#scrim')).addGestureRecognizer(new TapGestureRecognizer(close, { name: 'tap to dismiss' }));
  // Wherever the focus is in the sheet, the keys that scroll are its list's, and not the page's.
  const scrollBy = (pixels: number): void => list.element.scrollBy(0, pixels);
  handleKeys(View.for(modal), {
    ...tabKeysFor(sheet),
    Escape: close,
    ArrowUp: () => scrollBy(-KEY_PIXELS),
    ArrowDown: () => scrollBy(KEY_PIXELS),
    PageUp: () => scrollBy(-list.bounds.height),
    PageDown: () => scrollBy(list.bounds.height),
    Space: () => scrollBy(list.bounds.height),
    Home: () => scrollBy(-list.contentSize.height),
    End: () => scrollBy(list.contentSize.height),
    'Shift+ArrowUp': () => moveTo('large'),
    'Shift+ArrowDown': () => moveTo(resting === 'large' ? 'medium' : 'closed'),
  });
  grabber.addEventListener('click', () => moveTo(resting === 'large' ? 'medium' : 'large'));
  find(sheet, '.done').addEventListener('click', close);
  close();
  return moveTo;
}
