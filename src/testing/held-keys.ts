import { listen, together, type CleanUp } from '../dom/listen.js';
import { NO_KEYS, withKey } from './fingers/keys.js';
import type { Device } from './simulator/device.js';

/** Keeps a device told of the modifier keys that are down in a page, real or scripted. Returns the undo. */
export function followKeys(page: Window, device: Device): CleanUp {
  const onKey = ({ type, key }: KeyboardEvent): void => {
    device.keys = withKey(device.keys, key, type === 'keydown');
  };
  // A window that has lost the focus does not hear a key come up.
  const onBlur = (): void => {
    device.keys = NO_KEYS;
  };
  return together(listen(page, 'keydown keyup', onKey), listen(page, 'blur', onBlur, { capture: false }));
}
