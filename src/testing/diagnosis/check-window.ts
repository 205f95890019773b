import { check } from '../../core/checks.js';
import { TouchWindow } from '../../dom/touch-window.js';

export function checkWindow(win: TouchWindow, caller: string): void {
  check(win instanceof TouchWindow, `the argument of ${caller}`, 'the window that attach() returns', win);
  if (!win.window) {
    throw new Error(`touchchain: ${caller} was given a window that has been detached. Call attach() again.`);
  }
}
