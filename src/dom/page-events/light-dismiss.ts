import { hasLayout } from '../layout/frame.js';
import { listen, together, type CleanUp } from '../listen.js';
import { closest, contains, parentOf, pathOf, scopesOf } from '../tree/flat-tree.js';

/**
 * The browser closes popovers by the element that it picked, just before it dispatches `pointerup`, and
 * nothing can prevent that. For a redirected press, this leaves them as a press on the real element would.
 */
export interface LightDismiss {
  /** Call it at the lift, before the page hears of that. */
  settle(): void;
  /** Stops keeping the browser's closings from the page. */
  readonly stop: CleanUp;
}

/** What each open popover was opened from. Only the event of its opening tells. */
const sources = new WeakMap<EventTarget, WeakRef<Element> | undefined>();

/** Notes the sources of the popovers that open from now on, except in shadow roots. Returns the undo. */
export const watchPopovers = (scope: EventTarget): CleanUp =>
  listen<ToggleEvent>(scope, 'beforetoggle', ({ target, newState, source }) => {
    if (newState === 'open') sources.set(target!, source ? new WeakRef(source) : undefined);
  });

export function lightDismissFor(element: Element): LightDismiss | undefined {
  if (!hasLayout(element) || !('showPopover' in element.ownerDocument.documentElement)) return undefined;
  const scopes = [...scopesOf(element)] as ParentNode[];
  const open = scopes
    .flatMap((scope) => [...scope.querySelectorAll<HTMLElement>(':popover-open')])
    .filter(({ popover }) => popover !== 'manual');
  const spared = sparedBy(element, open);
  // Auto popovers are all nested, so one that is not known to be inside those may be around them by an unheard source.
  const mayBeAround = (other: HTMLElement): boolean =>
    other.popover === 'auto' && spared.length > 0 && !sparedBy(other, open).includes(spared[0]!);
  const closing = open.filter((popover) => !spared.includes(popover) && !mayBeAround(popover));

  const hush = (event: Event): void => {
    const target = event.target as HTMLElement;
    if (event.type === 'beforetoggle' && spared.includes(target)) event.stopImmediatePropagation();
    // A dialog with `closedby="any"` asks first.
    if (event.type !== 'cancel' || target.localName !== 'dialog' || !contains(target, element)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const stop = together(...scopes.map((scope) => listen(scope, 'beforetoggle cancel', hush)));

  const settle = (): void => {
    for (const popover of spared) {
      if (popover.isConnected && !popover.matches(':popover-open')) popover.showPopover({ source: invokerOf(popover) });
    }
    stop();
    for (const popover of closing) if (popover.matches(':popover-open')) popover.hidePopover();
  };
  return { settle, stop };
}

/** Those of the open popovers that an element lies in or opens, from the outside in. */
function sparedBy(element: Element | null | undefined, open: readonly HTMLElement[]): HTMLElement[] {
  const isOpen = (each: unknown): each is HTMLElement => open.includes(each as HTMLElement);
  const popover = pathOf(element ?? null)
    .flatMap((each) => [targetOfInvoker(each), each])
    .find(isOpen);
  if (!popover) return [];
  const others = open.filter((each) => each !== popover);
  return [...sparedBy(closest(parentOf(popover), isOpen) ?? invokerOf(popover), others), popover];
}

function targetOfInvoker(element: Element): Element | null | undefined {
  const { popoverTargetElement, commandForElement } = element as Partial<HTMLButtonElement>;
  return popoverTargetElement ?? commandForElement;
}

function invokerOf(popover: HTMLElement): HTMLElement | undefined {
  const source = sources.get(popover)?.deref();
  if (source) return source as HTMLElement;
  const invokers = (popover.getRootNode() as ParentNode).querySelectorAll<HTMLElement>('[popovertarget],[commandfor]');
  return [...invokers].find((invoker) => targetOfInvoker(invoker) === popover && !contains(popover, invoker));
}
