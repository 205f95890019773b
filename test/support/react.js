import { render } from '@testing-library/react';
import { act, StrictMode } from 'react';
import { createSynthesizer } from 'touchchain/testing';
import { $ } from './stage.js';

export const strictly = (children, options) => render(children, { wrapper: StrictMode, ...options });

export async function tap(id = 'it') {
  const touch = createSynthesizer(document, { eventWrapper: act });
  await touch.tap($(id));
  touch.dispose();
}
