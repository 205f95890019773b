import { attach } from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { onTestFinished } from 'vitest';

export * from './markup.js';
export * from './stage.js';

/** Puts markup in the page and attaches to it, for the length of one test. */
export function mount(html, options) {
  document.body.innerHTML = html;
  const win = attach(document.body, options);
  const touch = createSynthesizer(win);
  onTestFinished(() => {
    touch.dispose();
    win.detach();
  });
  return { win, touch };
}

/** The messages of the errors reported as uncaught so far. A test that leaves any untaken fails. */
export const takeErrors = () => globalThis.reportedErrors.splice(0).map((error) => error.message);
