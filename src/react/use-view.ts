import { useRef } from 'react';
import { View, type ViewOptions } from '../dom/views/view.js';
import { disposeHost, makeHost } from './guest-gestures.js';
import { keepPlace } from './kept-place.js';
import { syncOptions } from './sync-options.js';
import { useBinding } from './use-binding.js';
import type { ElementRef } from './watch-ref.js';

/**
 * Makes the ref's element a view while the component is mounted, and keeps its options up to date.
 * An option is applied when its value changes. Returns null until the first commit, and on the server.
 */
export function useView(ref: ElementRef, options?: ViewOptions): View | null;
/** The same, with a subclass such as `Control`. The class is read when the element is bound. */
export function useView<Subclass extends View, Options extends object>(
  ref: ElementRef,
  options: NoInfer<Options> | undefined,
  ViewClass: new (element: Element, options?: Options) => Subclass,
): Subclass | null;
export function useView(
  ref: ElementRef,
  options: object = {},
  ViewClass: new (element: Element) => View = View,
): View | null {
  const applied = useRef(options);
  const restorePlace = useRef<ReturnType<typeof keepPlace>>(undefined);
  return useBinding(
    ref,
    (element) => {
      const view = makeHost(element, () => new ViewClass(element));
      const unbind = (): void => {
        restorePlace.current = keepPlace(view, applied.current);
        disposeHost(view);
      };
      return [view, unbind];
    },
    (view) => {
      syncOptions(view, options);
      applied.current = options;
      restorePlace.current?.(view, options);
      restorePlace.current = undefined;
    },
  );
}
