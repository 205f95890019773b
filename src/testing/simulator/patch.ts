// Wraps a method of the page's for a while. Wrappers may be removed in any order, and may come from several copies of
// this code, since Playwright's agent carries its own.

import type { CleanUp } from '../../dom/listen.js';

const PATCH_KEY = /* @__PURE__ */ Symbol.for('touchchain.patch');

/** Left on each wrapper, for whichever is removed last to unwind the others by. */
interface Patch {
  /** The owner's own property that the wrapper replaced, if it had one. */
  readonly replaced: PropertyDescriptor | undefined;
  isRemoved: boolean;
}

/** `callOriginal` does nothing if the DOM lacks the method. */
export type Behaviour<Self, Parameters> = (
  self: Self,
  parameters: Parameters,
  callOriginal: (parameters: Parameters) => unknown,
) => unknown;

/** Gives a method another behaviour, and returns the undo. */
export function patchMethod<Self, Parameters extends unknown[]>(
  owner: object,
  name: string,
  behaviour: Behaviour<Self, Parameters>,
): CleanUp {
  const original = Reflect.get(owner, name) as ((...parameters: Parameters) => unknown) | undefined;
  const patch: Patch = { replaced: Object.getOwnPropertyDescriptor(owner, name), isRemoved: false };
  function wrapper(this: Self, ...parameters: Parameters): unknown {
    const callOriginal = (given: Parameters): unknown => original?.apply(this, given);
    return patch.isRemoved ? callOriginal(parameters) : behaviour(this, parameters, callOriginal);
  }
  Object.defineProperty(wrapper, PATCH_KEY, { value: patch });
  Object.defineProperty(owner, name, { value: wrapper, configurable: true, writable: true });
  return () => {
    patch.isRemoved = true;
    unwind(owner, name);
  };
}

/** Takes off the removed wrappers that are on top. One that something else has wrapped stays, and passes calls on. */
function unwind(owner: object, name: string): void {
  const method = Object.getOwnPropertyDescriptor(owner, name)?.value as Record<symbol, Patch | undefined> | undefined;
  const patch = method?.[PATCH_KEY];
  if (!patch?.isRemoved) return;
  if (patch.replaced) Object.defineProperty(owner, name, patch.replaced);
  else Reflect.deleteProperty(owner, name);
  unwind(owner, name);
}
