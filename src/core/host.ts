// The core compiles without the DOM, and yet hands out the DOM's views, windows and elements. It names
// them here, and `dom/touch-window.ts` says what they are. `host-contract.d.ts` says what the core may use of them.

export interface Host {}

export type View = Host['view'];

export type TouchWindow = Host['window'];

export type HostElement = Host['element'];

export type HostKeyboardEvent = Host['keyboardEvent'];
