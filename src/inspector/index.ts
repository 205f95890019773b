export { inspect } from './inspect.js';
export type { InspectOptions, Inspector } from './inspect.js';
export type { Section } from './panel.js';
