import { PanGestureRecognizer, View } from 'touchchain';
import { find, make } from '../page/elements.js';
import { hasFocus, moveFocus } from '../page/focus.js';
import { project } from '../page/motion.js';

/** Pixels of the Delete button that an open row shows. */
const OPEN_WIDTH = 84;

/** The share of a row's width past which letting go deletes it. */
const FULL_SWIPE = 0.6;

/** Lets a row slide left to show a Delete button, or all the way to delete it. Returns a function that shuts the row. */
export function addSwipeToDelete(row: HTMLElement, name: string, remove: () => void): () => void {
  const button = make('button', { className: 'delete', type: 'button', ariaLabel: `Delete ${name}` }, 'Delete');
  let resting = 0;

  const slide = (width: number): void => row.style.setProperty('--swipe', `${width}px`);
  const settle = (width: number): void => {
    resting = width;
    slide(width);
    if (!width && hasFocus(button)) moveFocus(find(row, '.place'));
    button.inert = !width;
    row.toggleAttribute('data-open', width > 0);
  };
  const finish = (): void => {
    slide(row.offsetWidth);
    remove();
  };

  const follow = (pan: PanGestureRecognizer): void => {
    const width = Math.max(0, resting - pan.translation().x);
    const isDragging = pan.state === 'began' || pan.state === 'changed';
    row.toggleAttribute('data-dragging', isDragging);
    if (isDragging) slide(width);
    else if (pan.state === 'cancelled') settle(resting);
    else if (width > row.offsetWidth * FULL_SWIPE) finish();
    else settle(project(width, -pan.velocity().x) > OPEN_WIDTH / 2 ? OPEN_WIDTH : 0);
  };

  View.for(row).addGestureRecognizer(new PanGestureRecognizer(follow, { name: 'swipe to delete', axis: 'x' }));
  button.addEventListener('click', finish);
  row.append(button);
  settle(0);
  return () => {
    if (resting && !row.hasAttribute('data-dragging')) settle(0);
  };
}
