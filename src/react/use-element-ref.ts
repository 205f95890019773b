import { useState } from 'react';
import type { ElementRef } from './watch-ref.js';

/** A callback ref, which the hooks also take in place of the result of `useRef`. */
export interface ElementCallbackRef extends ElementRef {
  (element: Element | null): void;
}

/** For where a ref has to be a function, as when it is merged with others. It is the same in every render. */
export function useElementRef(): ElementCallbackRef {
  const [ref] = useState(() => {
    const made = (element: Element | null): void => {
      made.current = element;
    };
    made.current = null as Element | null;
    return made;
  });
  return ref;
}
