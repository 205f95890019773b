// The app may still hold a view that a later one has taken over. It goes on speaking for its element.

import type { View } from '../../core/host.js';

/** A touch that began with the earlier view also ends with it, and the later one hears nothing of that touch. */
const isTouchMethod = (name: string | symbol): boolean => String(name).startsWith('touches');

/** Makes all that is read from `earlier`, set on it or called on it reach the view that `current` returns. */
export function forwardView(earlier: View, current: () => View): void {
  const forwarder = new Proxy(Object.create(Object.getPrototypeOf(earlier) as View) as View, {
    get(inherited, name): unknown {
      if (isTouchMethod(name) || name === 'constructor') return Reflect.get(inherited, name);
      // Whoever made the later view disposes it.
      if (name === 'dispose') return () => {};
      const view = current();
      const value: unknown = Reflect.get(view, name);
      return typeof value === 'function' ? value.bind(view) : value;
    },
    set: (_target, name, value) => Reflect.set(current(), name, value),
  });
  for (const name of Object.keys(earlier)) {
    if (name in current() && !isTouchMethod(name)) Reflect.deleteProperty(earlier, name);
  }
  Object.setPrototypeOf(earlier, forwarder);
}
