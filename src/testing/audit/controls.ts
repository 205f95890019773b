// Which elements an audit takes for controls, and which of those it leaves alone.

import type { View } from '../../core/host.js';
import { MINIMUM_ALPHA } from '../../core/thresholds.js';
import { frameOf, isFrameless } from '../../dom/layout/frame.js';
import { isHidden, opacityWithin, styleOf } from '../../dom/layout/style.js';
import { remembered } from '../../dom/measuring.js';
import { closest, contains, descendantsOf, isElement, parentOf } from '../../dom/tree/flat-tree.js';
import { controlOf, isDisabled } from '../../dom/tree/native-controls.js';
import { labelsOf } from '../diagnosis/aim.js';
import { isDisabledControl } from '../diagnosis/any-copy.js';
import { ownViewOf } from '../diagnosis/refusal.js';

/** Pixels. A box of this size or less is there for screen readers only. */
const LARGEST_UNSEEN = 2;

/** The view may belong to another copy of the library, so it is known by its members. */
const takesTaps = (view: View | undefined): boolean =>
  !!view &&
  ('sendActions' in view || view.gestureRecognizers.some((each) => each.isEnabled && 'yieldsToControls' in each));

/** A native control, a `Control` or a view with a tap. A label only lends its area to one. */
export const isControl: (element: Element) => boolean = remembered(
  (element) => (controlOf(element) === element && element.localName !== 'label') || takesTaps(ownViewOf(element)),
);

export const isSeen: (element: Element) => boolean = remembered((element) => {
  const { width, height } = frameOf(element);
  const hasSize = Math.min(width, height) > LARGEST_UNSEEN || isFrameless(element);
  return hasSize && !isHidden(element) && opacityWithin(element, null) > MINIMUM_ALPHA;
});

/** What a user sees of a control: itself, its labels, or both. */
export const facesOf = (control: Element): Element[] => [control, ...labelsOf(control)].filter(isSeen);

/** Whether a control inside another is only some of its works, as the real checkbox in a component is. */
export const isPartOf = (inner: Element, outer: Element): boolean =>
  isInShadowOf(inner, outer) || (!facesOf(inner).length && contains(outer, inner));

function isInShadowOf(element: Element, outer: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host !== undefined && (host === outer || isInShadowOf(host, outer));
}

/** The controls in an element that are enabled, can be seen, and are meant to be used now. */
export function controlsIn(scope: Element): Element[] {
  const modals = modalsOf(scope.ownerDocument);
  const isBlocked = (control: Element): boolean => modals.length > 0 && !modals.some((each) => contains(each, control));
  return [scope, ...descendantsOf(scope)].filter(
    (each) =>
      isControl(each) &&
      facesOf(each).length > 0 &&
      !isOff(each) &&
      !isBlocked(each) &&
      !isWorksOfAnother(each) &&
      !isLinkInSentence(each),
  );
}

const modalsOf = ({ documentElement }: Document): Element[] =>
  descendantsOf(documentElement).filter(
    (each) =>
      (each.localName === 'dialog' ? each.matches(':modal') : each.getAttribute('aria-modal') === 'true') &&
      isSeen(each),
  );

/** Libraries put `aria-hidden` on the page around an open menu, and on the slides of a carousel that are not its turn. */
const isOff = (control: Element): boolean =>
  isDisabled(control) ||
  closest(
    control,
    (each) => each.matches('[aria-disabled=true],[aria-hidden=true]') || isDisabledControl(ownViewOf(each)),
  ) !== null;

const isWorksOfAnother = (control: Element): boolean =>
  closest(parentOf(control), (each) => isControl(each) && isInShadowOf(control, each)) !== null;

function isLinkInSentence(control: Element): boolean {
  if (!control.matches('a,[role=link]') || !styleOf(control).display.startsWith('inline')) return false;
  const paragraph = closest(parentOf(control), (each) => !isInLine(each));
  return paragraph !== null && hasOwnWords(paragraph);
}

const isInLine = (element: Element): boolean => ['inline', 'contents'].includes(styleOf(element).display);

/** Whether the lines of an element have words that belong to no control. */
function hasOwnWords(element: Element): boolean {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return Array.from<Node>(assigned ?? (element.shadowRoot ?? element).childNodes).some((node) =>
    isElement(node)
      ? isInLine(node) && !isControl(node) && hasOwnWords(node)
      : node.nodeType === node.TEXT_NODE && /[\p{L}\p{N}]/u.test(node.textContent!),
  );
}
