import { attach } from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { inject, onTestFinished } from 'vitest';

export * from './markup.js';
export * from './moves.js';
export * from './stage.js';

/** The synthesizer's options for this run. The rule tests run for each device in `vite.config.ts`. */
export const device = inject('device');

export const isSafari = device.device === 'ios-safari';

/** Puts markup in the page and attaches to it, for the length of one test. */
export function mount(html, options, synthesizerOptions) {
  document.body.innerHTML = html;
  const win = attach(document.body, options);
  const touch = createSynthesizer(win, { ...device, ...synthesizerOptions });
  onTestFinished(() => {
    touch.dispose();
    win.detach();
  });
  return { win, touch };
}

/** The messages of the errors reported as uncaught so far. A test that leaves any untaken fails. */
export const takeErrors = () => globalThis.reportedErrors.splice(0).map((error) => error.message);
