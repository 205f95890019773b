// The options of the model of iOS Safari.
import { createSynthesizer } from 'touchchain/testing';
import { expect, test } from 'vitest';

test('refuses bad options by name', () => {
  expect(() => createSynthesizer(document, { device: 'android' })).toThrow(
    /device must be one of chromium, ios-safari, not "android"/,
  );
  expect(() => createSynthesizer(document, { device: 'ios-safari', clickDelay: -1 })).toThrow(/clickDelay must be/);
  expect(() => createSynthesizer(document, { device: 'ios-safari', eventOrder: 'any' })).toThrow(/eventOrder must be/);
  expect(() => createSynthesizer(document, { clickDelay: 1 })).toThrow(/device must be ios-safari for clickDelay/);
});
