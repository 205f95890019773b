import { PanGestureRecognizer, TapGestureRecognizer, View } from 'touchchain';
import { find } from '../page/elements.js';
import { clamp, project } from '../page/motion.js';
import { moveFocus } from './focus.js';
import { handleKeys } from './keys.js';
import './sheet.css';

/** The heights at which the sheet rests, as shares of the screen's. */
const DETENTS = { closed: 0, medium: 0.56, large: 0.94 };

export type Detent = keyof typeof DETENTS;

const nearestDetent = (share: number): Detent =>
  (Object.keys(DETENTS) as Detent[]).reduce((best, each) =>
    Math.abs(DETENTS[each] - share) < Math.abs(DETENTS[best] - share) ? each : best,
  );

/**
 * Makes a bottom sheet, and returns a function that moves it. Nothing here deals with its scrolling
 * content: a scroller inside the pan's view wins while it can scroll, and yields at its edge.
 */
export function createSheet(modal: HTMLElement, behind: HTMLElement, opener: HTMLElement): (detent: Detent) => void {
  const sheet = find(modal, '#sheet');
  const grabber = find(sheet, '.grabber');
  let resting: Detent = 'closed';

  const raise = (share: number): void => modal.style.setProperty('--raised', String(share));
  const moveTo = (detent: Detent): void => {
    const [wasOpen, isOpen] = [resting !== 'closed', detent !== 'closed'];
    resting = detent;
    raise(DETENTS[detent]);
    modal.dataset.detent = detent;
    modal.inert = !isOpen;
    behind.inert = isOpen;
    grabber.ariaPressed = String(detent === 'large');
    if (isOpen !== wasOpen) moveFocus(isOpen ? sheet : opener);
  };
  const close = (): void => moveTo('closed');

  const follow = (pan: PanGestureRecognizer): void => {
    const share = DETENTS[resting] - pan.translation().y / modal.offsetHeight;
    const isDragging = pan.state === 'began' || pan.state === 'changed';
    modal.toggleAttribute('data-dragging', isDragging);
    if (isDragging) raise(clamp(share, 0, DETENTS.large));
    else if (pan.state === 'cancelled') moveTo(resting);
    else moveTo(nearestDetent(project(share, -pan.velocity().y / modal.offsetHeight)));
  };

  View.for(sheet).addGestureRecognizer(new PanGestureRecognizer(follow, { name: 'drag sheet', axis: 'y' }));
  View.for(find(modal, '#scrim')).addGestureRecognizer(new TapGestureRecognizer(close, { name: 'tap to dismiss' }));
  handleKeys(View.for(sheet), {
    Escape: close,
    'Shift+ArrowUp': () => moveTo('large'),
    'Shift+ArrowDown': () => moveTo(resting === 'large' ? 'medium' : 'closed'),
  });
  grabber.addEventListener('click', () => moveTo(resting === 'large' ? 'medium' : 'large'));
  find(sheet, '.done').addEventListener('click', close);
  close();
  return moveTo;
}
