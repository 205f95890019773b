import { shadow } from '../../core/shadow.js';

/** Calls `didAssign` whenever a method of a prototype is overridden by assignment, as in `view.hitTest = …`. */
export function observeAssignment(prototype: object, name: string, didAssign: (target: object) => void): void {
  const parent = Object.getPrototypeOf(prototype) as object;
  const own: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
  Object.defineProperty(prototype, name, {
    configurable: true,
    get: () => own ?? Reflect.get(parent, name),
    set(this: object, value: unknown) {
      shadow(this, name, value);
      didAssign(this);
    },
  });
}
