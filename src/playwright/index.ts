export { createTouch } from './create-touch.js';
export type { PageTouch, Target, TouchOptions } from './create-touch.js';
export { expect } from './expect.js';
export type { LocatorMatchers } from './expect.js';
export { test } from './fixture.js';
export type { TouchTestOptions } from './fixture.js';
export type { PageRecorder } from './record-page.js';
export type { GestureAccount } from '../testing/account/account.js';
export { writeTest } from '../testing/recording/write-test.js';
export type { Recording, RecordingSource } from '../testing/fingers/recording.js';
export type { Action, FingerState, Notes, Place, Query, Script, Step } from '../testing/fingers/script.js';
export type {
  AuditOptions,
  DragOptions,
  Finding,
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
  TouchableOptions,
  TwoFingerOptions,
  Vocabulary,
  WaitingOptions,
} from '../testing/fingers/vocabulary.js';
export type { DeviceOptions } from '../testing/simulator/device.js';
