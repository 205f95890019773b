// The rules of hit testing with no shortcuts, to check the fast hit test against. It asks every
// subview, and takes what is drawn where from the browser alone.
import { View } from 'touchchain';

const ownerOf = (element) => element.closest('[data-view], body') ?? document.body;

/** Whether the browser finds a view's box, grown by its slop, at a point. A probe element stands in for the slop. */
function holds(element, { x, y }) {
  const slop = Number(element.dataset.hitSlop ?? 0);
  const probe = element.appendChild(
    Object.assign(document.createElement('i'), {
      style: `position:absolute;inset:${-slop}px;pointer-events:auto;visibility:visible`,
    }),
  );
  const isFound = document.elementsFromPoint(x, y).includes(probe);
  probe.remove();
  return isFound;
}

const isOff = (element) =>
  element.dataset.userInteraction === 'false' ||
  element.style.opacity === '0' ||
  getComputedStyle(element).visibility === 'hidden';

/** For trees of views only, in which each view is a stacking context, so that `subviews` is the whole paint order. */
export function naiveHitTest(view, point) {
  const { element } = view;
  if (element !== document.body && (isOff(element) || !holds(element, point))) return null;
  for (const subview of [...view.subviews].reverse()) {
    const hit = naiveHitTest(subview, point);
    if (hit) return hit;
  }
  return element.style.pointerEvents === 'none' ? null : view;
}

/** The view that the browser's own pick belongs to, or undefined where the rules may differ: outside a superview's box. */
export function browserHitTest({ x, y }) {
  const stack = document.elementsFromPoint(x, y);
  const owner = ownerOf(stack[0]);
  for (let view = owner; view !== document.body; view = ownerOf(view.parentElement)) {
    if (view !== owner && !stack.includes(view)) return undefined;
  }
  // A view that is painted behind its own superview is still in front of it for the hit test.
  const isOverSubview = stack.some(
    (element) => element !== owner && ownerOf(element) !== owner && owner.contains(element),
  );
  return isOverSubview && (stack[0] === owner || stack[0] === document.documentElement) ? undefined : View.for(owner);
}
