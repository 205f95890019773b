export { expect } from '@playwright/test';
export { createTouch } from './create-touch.js';
export type { PageTouch, Target, TouchOptions } from './create-touch.js';
export { test } from './fixture.js';
