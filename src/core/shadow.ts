/** Gives an object a plain property of its own, in place of an accessor that it inherits. */
export function shadow(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}
