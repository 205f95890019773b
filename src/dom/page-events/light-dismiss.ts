import { hasLayout } from '../layout/frame.js';
import { listen, together, type CleanUp } from '../listen.js';
import { closest, contains, parentOf, pathOf, scopesOf } from '../tree/flat-tree.js';

/**
 * The browser closes popovers by the element that it picked, just before it dispatches `pointerup`, and
 * nothing can prevent that. For a redirected press, this leaves them as a press on the real element would.
 */
export class LightDismiss {
  /** Stops keeping the browser's closings from the page. */
  readonly stop: CleanUp;
  readonly #open: readonly HTMLElement[];
  /** Those that the element lies in or opens, from the outside in. */
  readonly #spared: readonly HTMLElement[];

  static for(element: Element): LightDismiss | undefined {
    const hasPopovers = hasLayout(element) && 'showPopover' in element.ownerDocument.documentElement;
    return hasPopovers ? new LightDismiss(element) : undefined;
  }

  private constructor(element: Element) {
    const scopes = [...scopesOf(element)] as ParentNode[];
    this.#open = scopes
      .flatMap((scope) => [...scope.querySelectorAll<HTMLElement>(':popover-open')])
      .filter(({ popover }) => popover !== 'manual');
    this.#spared = this.#sparedBy(element, []);

    const hush = (event: Event): void => {
      const target = event.target as HTMLElement;
      if (event.type === 'beforetoggle' && this.#spared.includes(target)) event.stopImmediatePropagation();
      // A dialog with `closedby="any"` asks first.
      if (event.type !== 'cancel' || target.localName !== 'dialog' || !contains(target, element)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    this.stop = together(...scopes.map((scope) => listen(scope, 'beforetoggle cancel', hush)));
  }

  /** Call it at the lift, before the page hears of that. */
  settle(): void {
    for (const popover of this.#spared) {
      if (popover.isConnected && !popover.matches(':popover-open')) popover.showPopover({ source: invokerOf(popover) });
    }
    this.stop();
    for (const popover of this.#open) {
      if (!this.#spared.includes(popover) && popover.matches(':popover-open')) popover.hidePopover();
    }
  }

  #sparedBy(element: Element | null | undefined, inner: HTMLElement[]): HTMLElement[] {
    const candidates = pathOf(element ?? null).flatMap((each) => [targetOfInvoker(each), each]);
    const popover = candidates.find(
      (each) => this.#open.includes(each as HTMLElement) && !inner.includes(each as HTMLElement),
    ) as HTMLElement | undefined;
    if (!popover) return inner;
    const isNested = closest(parentOf(popover), (each) => this.#open.includes(each as HTMLElement));
    return this.#sparedBy(isNested ?? invokerOf(popover), [popover, ...inner]);
  }
}

function targetOfInvoker(element: Element): Element | null | undefined {
  const { popoverTargetElement, commandForElement } = element as Partial<HTMLButtonElement>;
  return popoverTargetElement ?? commandForElement;
}

function invokerOf(popover: HTMLElement): HTMLElement | undefined {
  const invokers = (popover.getRootNode() as ParentNode).querySelectorAll<HTMLElement>('[popovertarget],[commandfor]');
  return [...invokers].find((invoker) => targetOfInvoker(invoker) === popover && !contains(popover, invoker));
}
