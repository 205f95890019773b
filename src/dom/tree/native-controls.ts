import { closest } from './flat-tree.js';

const ROLES =
  /^(button|link|checkbox|radio|switch|tab|menuitem\w*|option|treeitem|slider|spinbutton|scrollbar|(text|search|combo)box)\b/;

const CONTROLS =
  ':is(button,input,select,textarea):not(:disabled),:is(a,area)[href],label,summary,:is(audio,video)[controls]';

const EDITABLE = '[contenteditable]:not([contenteditable=false])';

const FIELDS = `input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio]),textarea,select,${EDITABLE}`;

const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated && !element.matches(':disabled');

/** The button, link, field or other widget that an element is part of. */
export const controlOf = (first: Element | null | undefined): Element | null =>
  closest(
    first,
    (element) =>
      ROLES.test(element.getAttribute('role') ?? '') ||
      element.matches(`${CONTROLS},${EDITABLE}`) ||
      isFormAssociated(element),
  );

/** Whether a control places a caret, slides or opens a picker. Only trusted events can do those. */
export const isField = (control: Element | null | undefined): boolean => !!control?.matches(FIELDS);

/** Whether an element is part of a field, or of a field's label. */
export function needsTrustedEvents(element: Element): boolean {
  const control = controlOf(element);
  return isField(control) || isField((control as HTMLLabelElement | null)?.control);
}

/** The control to which a label passes a click on an element. A link or a control in the label keeps the click. */
export const labelledBy = (clicked: Element): Element | null | undefined =>
  (closest(clicked, (element) => element.matches(CONTROLS)) as Partial<HTMLLabelElement> | null)?.control;

const TEXT_TYPES = ['text', 'search', 'email', 'url', 'tel', 'password', 'number'];

/** Whether a drag in an element selects text, or moves a caret. */
export function isTextField(element: Element): boolean {
  if (element.localName === 'input') return TEXT_TYPES.includes((element as HTMLInputElement).type);
  return element.matches(`textarea,${EDITABLE}`);
}

/** Whether an element is part of a disabled form control, to which browsers send no mouse events. */
export const isDisabled = (element: Element): boolean =>
  !!closest(element, (each) => each.matches(':is(button,input,select,textarea):disabled'));

export const isFocusable = (element: Element): boolean =>
  !element.matches(':disabled') &&
  element.matches(`[tabindex],button,input,select,textarea,summary,iframe,:is(a,area)[href],${EDITABLE}`);

/** Moves focus as a press on the element would. */
export function focusFor(element: Element): void {
  const target = closest(element, (each) => isFocusable(each) || each.shadowRoot?.delegatesFocus) as HTMLElement | null;
  if (target) target.focus({ preventScroll: true });
  else focusedIn(element.ownerDocument)?.blur();
}

/** The focused element of a scope, looking into open shadow roots. */
export function focusedIn(scope: Partial<DocumentOrShadowRoot>): HTMLElement | null {
  const element = (scope.activeElement ?? null) as HTMLElement | null;
  return (element?.shadowRoot && focusedIn(element.shadowRoot)) ?? element;
}
