// Real fingers and the synthesizer's take one path. Only a bare script, which may leave anything out, is indulged.

/** The synthesizer marks each event with its simulated device under this key. */
export const DEVICE_KEY: symbol = /* @__PURE__ */ Symbol.for('touchchain.device');

/** The same for all events from one source. Missing for those that a script made by hand. */
export type DeviceId = 'browser' | object | undefined;

export const deviceOf = (event: Event): DeviceId =>
  event.isTrusted ? 'browser' : (event as unknown as Record<symbol, object | undefined>)[DEVICE_KEY];
