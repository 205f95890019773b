import { listen, type CleanUp } from '../dom/listen.js';
import { targetOf } from '../dom/tree/flat-tree.js';
import { isField } from '../dom/tree/native-controls.js';

/** Makes Enter and Space click a focused element, wherever the browser does not. Returns the undo. */
export function clickOnKeys(element: HTMLElement | SVGElement): CleanUp {
  let isSpaceDown = false;

  const onKey = (event: KeyboardEvent): void => {
    const { key, type } = event;
    const isNative =
      isField(element) || element.matches(key === 'Enter' ? 'button,input,summary,a[href]' : 'button,input,summary');
    if ((key !== 'Enter' && key !== ' ') || isNative || event.defaultPrevented || targetOf(event) !== element) return;

    // As on a native button, Enter clicks on the way down and Space on the way up.
    const isClick = key === 'Enter' ? type === 'keydown' && !event.repeat : type === 'keyup' && isSpaceDown;
    if (key === ' ') isSpaceDown = type === 'keydown';
    event.preventDefault();
    if (isClick) {
      element.dispatchEvent(
        new element.ownerDocument.defaultView!.MouseEvent('click', { bubbles: true, cancelable: true, composed: true }),
      );
    }
  };
  return listen(element, 'keydown keyup', onKey, { capture: false });
}
