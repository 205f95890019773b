export { expect } from '@playwright/test';
export { createTouch } from './create-touch.js';
export type { PageTouch, Target, TouchOptions } from './create-touch.js';
export { test } from './fixture.js';
export type { Recording, RecordingSource } from '../testing/fingers/recording.js';
export type { Action, FingerState, Script, Step } from '../testing/fingers/script.js';
export type {
  DragOptions,
  Finger,
  FingersOptions,
  LandingOptions,
  LongPressOptions,
  MoveOptions,
  PinchOptions,
  RotateOptions,
  ScrollUntilVisibleOptions,
  SwipeOptions,
  TapOptions,
  TimingOptions,
  Vocabulary,
  WaitingOptions,
} from '../testing/fingers/vocabulary.js';
export type { DeviceOptions } from '../testing/simulator/device.js';
