export type { ElementRef } from './use-binding.js';
export { useGesture } from './use-gesture.js';
export type { UseGestureOptions } from './use-gesture.js';
export { useTouchWindow } from './use-touch-window.js';
export { useView } from './use-view.js';
