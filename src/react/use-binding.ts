import { useEffect, useLayoutEffect, useRef, useState } from 'react';

/** What `useRef` returns, for any kind of element. */
export interface ElementRef {
  readonly current: Element | null;
}

/** Runs before the browser paints. React 18 warns of a layout effect on the server, where neither kind runs. */
export const useBeforePaint: (effect: () => void | (() => void), dependencies?: []) => void =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Binds something to an element for as long as `find` gives that element, and returns it. `find` is
 * asked after every render, since a ref can change without any dependency doing so. `update` runs then too.
 */
export function useBinding<Bound>(
  find: () => Element | null,
  bind: (element: Element) => readonly [Bound, unbind: () => void],
  update: (bound: Bound) => void,
): Bound | null {
  const binding = useRef<{ element: Element; bound: Bound; unbind: () => void } | null>(null);
  const [result, setResult] = useState<Bound | null>(null);

  const release = (): void => {
    binding.current?.unbind();
    binding.current = null;
  };
  useBeforePaint(() => {
    const element = find();
    if (binding.current?.element !== element) release();
    if (element && !binding.current) {
      const [bound, unbind] = bind(element);
      binding.current = { element, bound, unbind };
    }
    if (binding.current) update(binding.current.bound);
    setResult(binding.current?.bound ?? null);
  });
  useBeforePaint(() => release, []);
  return result;
}
