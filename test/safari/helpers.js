// What the tests of the model of iOS Safari share.
import { createSynthesizer } from 'touchchain/testing';
import { onTestFinished } from 'vitest';
import { element, list, mount, view } from '../support/mount.js';

export const row = list('#list', view('#row', '0 200 400 200', element('button#go', '0 0 200 200')));

/** A drag that is still a tap. */
export const wobble = { by: { x: 3, y: 0 }, duration: 16 };

/** A drag that scrolls a list by 90 px, and leaves no glide. */
export const scroll = { by: { x: 0, y: -100 }, holdAfter: 150 };

export const prevent = (event) => event.preventDefault();

/** A page with a touchchain window. */
export const onSafari = (html, options) => mount(html, undefined, { device: 'ios-safari', ...options });

/** A page with no touchchain window, whose own listeners would count. Returns its synthesizer. */
export function plainPage(html, options) {
  document.body.innerHTML = html;
  const touch = createSynthesizer(document, { device: 'ios-safari', ...options });
  onTestFinished(() => touch.dispose());
  return touch;
}

/** Listens for the length of one test. */
export function listenOn(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  onTestFinished(() => target.removeEventListener(type, listener, options));
}
