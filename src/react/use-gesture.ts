import { useEffect, useRef, useState } from 'react';
import type { GestureAction, GestureRecognizer } from '../core/gesture-recognizer.js';
import { View } from '../dom/views/view.js';
import { markAsGuest } from './guest-gestures.js';
import { syncOptions } from './sync-options.js';
import { useBeforePaint, useRefEffect } from './use-binding.js';
import { warnIfUnreachable } from './warn-if-unreachable.js';
import { watchRef, type ElementRef } from './watch-ref.js';

export interface UseGestureOptions {
  /** Recognizers that must fail first. As in UIKit, a requirement cannot be taken back. */
  requireToFail?: readonly GestureRecognizer[] | undefined;
}

/**
 * Puts a recognizer on the ref's element, and returns it. It is the same object in every render, so
 * a gesture in progress carries on, with the latest action and options.
 */
export function useGesture<Recognizer extends GestureRecognizer, Options extends object>(
  ref: ElementRef,
  RecognizerClass: new (action?: null, options?: Options) => Recognizer,
  action?: GestureAction<NoInfer<Recognizer>> | null,
  options?: NoInfer<Options> & UseGestureOptions,
): Recognizer {
  const latestAction = useRef(action);
  const [recognizer] = useState(() => {
    const made = new RecognizerClass();
    made.addTarget(() => latestAction.current?.(made));
    markAsGuest(made);
    return made;
  });
  const remove = (): void => recognizer.view?.removeGestureRecognizer(recognizer);

  useRefEffect(ref, () => {
    const { requireToFail = [], ...properties } = options ?? {};
    latestAction.current = action;
    syncOptions(recognizer, properties);
    for (const other of requireToFail) recognizer.requireToFail(other);
    if (ref.current) View.for(ref.current).addGestureRecognizer(recognizer);
    else remove();
  });
  useBeforePaint(() => remove, []);
  // A parent may attach in an effect of its own, which runs after this one.
  useEffect(() => {
    let checked = ref.current;
    warnIfUnreachable(recognizer);
    return watchRef(ref, () => {
      if (ref.current !== checked) warnIfUnreachable(recognizer);
      checked = ref.current;
    });
  }, [ref, recognizer]);
  return recognizer;
}
