export type { Recording, RecordingSource } from './fingers/recording.js';
export type { Action, FingerState, Notes, Place, Query, Script, Step } from './fingers/script.js';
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
} from './fingers/vocabulary.js';
export type { GestureAccount } from './account/account.js';
export { describeTree } from './describe-tree.js';
export { explainHit } from './explain-hit.js';
export type { ElementLocator } from './find-target.js';
export { matchers } from './matchers.js';
export type { MatcherResult, TouchMatchers } from './matchers.js';
export { record } from './recording/record.js';
export type { Recorder } from './recording/record.js';
export { writeTest } from './recording/write-test.js';
export { setFrame } from './set-frame.js';
export { createSynthesizer } from './synthesizer.js';
export type { Synthesizer, SynthesizerOptions, Target } from './synthesizer.js';
export type { DeviceOptions } from './simulator/device.js';
export type { EventWrapper } from './event-wrapper.js';
