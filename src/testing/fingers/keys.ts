import type { ModifierKeys } from '../../core/modifier-flags.js';

export const NO_KEYS: ModifierKeys = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

const FLAGS = new Map([
  ['Shift', 'shiftKey'],
  ['Control', 'ctrlKey'],
  ['Alt', 'altKey'],
  ['Meta', 'metaKey'],
]);

/** The keys that are held once one more has gone down or come up. Any key but a modifier changes nothing. */
export function withKey(keys: ModifierKeys, key: string, isDown: boolean): ModifierKeys {
  const flag = FLAGS.get(key);
  return flag ? { ...keys, [flag]: isDown } : keys;
}
