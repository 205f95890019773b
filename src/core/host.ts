type Instance<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer Type }> ? Type : object;

/** An HTML or SVG element. The core only carries it, and compiles without the DOM's types. */
export type HostElement = Instance<'HTMLElement'> | Instance<'SVGElement'>;

/** A `KeyboardEvent`, carried in the same way. */
export type HostKeyboardEvent = Instance<'KeyboardEvent'>;
