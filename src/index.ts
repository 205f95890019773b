export { Application } from './core/application.js';
export type { ApplicationDelegate, SendActionOptions, SystemEvents } from './core/application.js';
export { projectFlick, rubberBand } from './core/flick.js';
export { GestureRecognizer } from './core/gesture-recognizer.js';
export type {
  GestureAction,
  GestureRecognizerDelegate,
  GestureRecognizerOptions,
  GestureState,
} from './core/gesture-recognizer.js';
export type { ModifierFlag } from './core/modifier-flags.js';
export type { Point, Rect, Sides } from './core/point.js';
export { Responder } from './core/responder.js';
export type { Press, RemoteCommand, ResponderEvent, ResponderEventType } from './core/responder-event.js';
export type { Touch, TouchPhase, TouchType } from './core/touch.js';
export { ViewController } from './core/view-controller.js';
export type { Direction } from './gestures/direction.js';
export { LongPressGestureRecognizer } from './gestures/long-press.js';
export type { LongPressGestureRecognizerOptions } from './gestures/long-press.js';
export { PanGestureRecognizer } from './gestures/pan.js';
export type { Axis, PanGestureRecognizerOptions } from './gestures/pan.js';
export { PinchGestureRecognizer } from './gestures/pinch.js';
export type { PinchGestureRecognizerOptions } from './gestures/pinch.js';
export { RotationGestureRecognizer } from './gestures/rotation.js';
export type { RotationGestureRecognizerOptions } from './gestures/rotation.js';
export { ScreenEdgePanGestureRecognizer } from './gestures/screen-edge-pan.js';
export type { Edge, ScreenEdgePanGestureRecognizerOptions } from './gestures/screen-edge-pan.js';
export { SwipeGestureRecognizer } from './gestures/swipe.js';
export type { SwipeGestureRecognizerOptions } from './gestures/swipe.js';
export { TapGestureRecognizer } from './gestures/tap.js';
export type { TapGestureRecognizerOptions } from './gestures/tap.js';
export { attach, TouchWindow } from './dom/touch-window.js';
export type { AttachOptions } from './dom/touch-window.js';
export { View } from './dom/views/view.js';
export type { ViewOptions } from './dom/views/view.js';
export { Control } from './controls/control.js';
export type { ControlAction, ControlEvent, ControlEvents, ControlOptions } from './controls/control.js';
export type { ScrollViewDelegate } from './scroll-view/delegate.js';
export { ScrollView } from './scroll-view/scroll-view.js';
export type { AnimationOptions, ScrollViewOptions } from './scroll-view/scroll-view.js';
export type { Insets, KeyboardDismissMode, Scrolling, ScrollViewSettings } from './scroll-view/settings.js';
export { HoverGestureRecognizer } from './sources/hover.js';
export { enableRemoteControl } from './sources/remote-control.js';
export { enableShake } from './sources/shake.js';
export type { ShakeOptions } from './sources/shake.js';
