import type { Responder } from 'touchchain';

/**
 * Actions by `KeyboardEvent.key`. A letter is in lower case, a space is `'Space'`, and Shift with a named key
 * is `'Shift+ArrowUp'`.
 */
export type Keys = Readonly<Record<string, () => void>>;

/** Handles the key presses that climb to a responder, and passes on those that `keys` lacks. */
export function handleKeys(responder: Responder, keys: Keys): void {
  for (const method of ['pressesBegan', 'pressesChanged'] as const) {
    const passOn = responder[method].bind(responder);
    responder[method] = (presses, event) => {
      const keyEvent = presses[0]?.nativeEvent;
      const action = keyEvent && keys[nameOf(keyEvent)];
      if (!action) return passOn(presses, event);
      keyEvent.preventDefault();
      action();
    };
  }
}

/** The browser's own shortcuts have no name here, nor has the space that presses a button. */
function nameOf({ key, shiftKey, altKey, ctrlKey, metaKey, target }: KeyboardEvent): string {
  if (altKey || ctrlKey || metaKey) return '';
  if (key === ' ') return target instanceof HTMLButtonElement ? '' : 'Space';
  return key.length === 1 ? key.toLowerCase() : `${shiftKey ? 'Shift+' : ''}${key}`;
}
