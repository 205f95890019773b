'use client';

export { useElementRef } from './use-element-ref.js';
export type { ElementCallbackRef } from './use-element-ref.js';
export { useGesture } from './use-gesture.js';
export type { UseGestureOptions } from './use-gesture.js';
export { useTouchWindow } from './use-touch-window.js';
export { useView } from './use-view.js';
export type { ElementRef } from './watch-ref.js';
