// All that a test page has as globals.
export * from 'touchchain';
export * from 'touchchain/inspector';
export * from 'touchchain/testing';
export * from '../../test/support/stage.js';
export * from './in-page.js';
