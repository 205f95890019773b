import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { watchRef, type ElementRef } from './watch-ref.js';

/** Runs before the browser paints. React 18 warns of a layout effect on the server, where neither kind runs. */
export const useBeforePaint: (effect: () => void | (() => void), dependencies?: unknown[]) => void =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Runs `sync` after each render, and whenever the ref changes between them. Either way that is before the paint. */
export function useRefEffect(ref: ElementRef | null | undefined, sync: () => void): void {
  const latest = useRef(sync);
  const synced = useRef<Element | null>(null);
  const run = (): void => {
    synced.current = ref?.current ?? null;
    latest.current();
  };
  useBeforePaint(() => {
    latest.current = sync;
    run();
  });
  useBeforePaint(() => {
    if (!ref) return undefined;
    return watchRef(ref, () => {
      if (ref.current !== synced.current) run();
    });
  }, [ref]);
}

/**
 * Binds something to an element for as long as it is the ref's, or to the body if there is no ref, and
 * returns it. `update` runs after each render too.
 */
export function useBinding<Bound>(
  ref: ElementRef | null | undefined,
  bind: (element: Element) => readonly [Bound, unbind: () => void],
  update: (bound: Bound) => void,
): Bound | null {
  const binding = useRef<{ element: Element; bound: Bound; unbind: () => void } | null>(null);
  const [result, setResult] = useState<Bound | null>(null);
  const reported = useRef<Bound | null>(null);

  const release = (): void => {
    binding.current?.unbind();
    binding.current = null;
  };
  // This comes first, so that it is in place even if a bad option throws below.
  useBeforePaint(() => release, []);
  useRefEffect(ref, () => {
    const element = ref ? ref.current : document.body;
    if (binding.current?.element !== element) release();
    if (element && !binding.current) {
      const [bound, unbind] = bind(element);
      binding.current = { element, bound, unbind };
    }
    const bound = binding.current?.bound ?? null;
    if (bound) update(bound);
    if (bound !== reported.current) setResult(bound);
    reported.current = bound;
  });
  return result;
}
