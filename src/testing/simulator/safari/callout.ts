// Only iOS knows `-webkit-touch-callout`. Any other DOM drops it, so the model looks for where a page has written it.

import type { CleanUp } from '../../../dom/listen.js';
import { closest, pathOf, scopesOf } from '../../../dom/tree/flat-tree.js';
import { patchMethod } from '../patch.js';

const PROPERTY = '-webkit-touch-callout';
const SCRIPT_NAME = 'webkitTouchCallout';

/** Each name under which a script may set it on a `style` object, where it stays as a plain property. */
const SCRIPT_NAMES = [SCRIPT_NAME, 'WebkitTouchCallout', PROPERTY];

const styleObjectOf = (element: Element): object => (element as Partial<HTMLElement>).style ?? {};

/** The link or image whose menu a hold would open. Safari reads the style from this, and not from what was touched. */
export const calloutOwnerOf = (target: Element): Element | null =>
  closest(target, (element) => element.matches(':is(a,area)[href]')) ?? (target.localName === 'img' ? target : null);

/** Makes `setProperty` leave a plain property, where the DOM would drop the value. Returns the undo. */
export const keepCalloutStyles = (page: Window & typeof globalThis): CleanUp =>
  patchMethod<CSSStyleDeclaration, [string, string]>(
    page.CSSStyleDeclaration.prototype,
    'setProperty',
    (style, call, callOriginal) => {
      if (call[0] === PROPERTY && !(PROPERTY in Object.getPrototypeOf(style))) Reflect.set(style, PROPERTY, call[1]);
      return callOriginal(call);
    },
  );

/**
 * Lets a script that first tests for the property, as touchchain does, find it on an element. Returns false in a DOM
 * that keeps no trace of it, such as happy-dom.
 */
export function offerCalloutStyle(target: Element): boolean {
  const style = styleObjectOf(target);
  if (!(SCRIPT_NAME in style)) Reflect.set(style, SCRIPT_NAME, '');
  return SCRIPT_NAME in style;
}

/** Whether the page has turned the callout off, or has a style sheet that may do so. */
export const mayRefuseCallout = (owner: Element): boolean =>
  pathOf(owner).some(refusesInline) || [...scopesOf(owner)].some(hasDoubtfulSheet);

const refusesInline = (element: Element): boolean =>
  /-webkit-touch-callout\s*:\s*none/.test(element.getAttribute('style') ?? '') ||
  SCRIPT_NAMES.some((name) => Reflect.get(styleObjectOf(element), name) === 'none');

/** A sheet that is linked, adopted or filled by script has no text to look in. */
function hasDoubtfulSheet(scope: Node): boolean {
  const sheets = [...(scope as ParentNode).querySelectorAll('style,link[rel~=stylesheet]')];
  return (
    Boolean((scope as Partial<DocumentOrShadowRoot>).adoptedStyleSheets?.length) ||
    sheets.some(({ textContent }) => !textContent || /-webkit-touch-callout|@import/.test(textContent))
  );
}
