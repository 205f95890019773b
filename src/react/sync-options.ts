import { setOption } from '../core/options.js';
import type { Point } from '../core/point.js';
import { isSame, snapshotOf } from './option-value.js';

/** One property that hooks have set. It has the value of the latest owner to begin giving one. */
interface Setting {
  /** What the property held before, and gets back when no owner gives a value. */
  readonly original: unknown;
  /** Each owner's value, in the order in which they began to give one. */
  readonly values: Map<object, unknown>;
  /** A snapshot of the value that was last set. */
  applied: unknown;
}

const settingsOf = new WeakMap<object, Map<string, Setting>>();

/** A scroll view's options that depend on its others, in the order in which they are applied after those. */
const LATE_OPTIONS = ['contentInset', 'zoomScale', 'contentOffset'];

/** Fingers change these too, so the content stays where it is when one is no longer given. */
const POSITIONS = ['zoomScale', 'contentOffset'];

/**
 * Sets the options whose values have changed, and withdraws those that `owner` no longer gives. The options of
 * other owners are left alone.
 */
export function syncOptions(target: object, options: object, owner: object = target): void {
  const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
  const settings = settingsOf.get(target) ?? new Map<string, Setting>();
  settingsOf.set(target, settings);

  const dropped = [...settings.keys()].filter((name) => !given.has(name));
  const names = [...dropped, ...given.keys()].sort((a, b) => LATE_OPTIONS.indexOf(a) - LATE_OPTIONS.indexOf(b));
  for (const name of names) {
    const setting = settings.get(name) ?? newSetting(target, name);
    settings.set(name, setting);
    if (given.has(name)) setting.values.set(owner, given.get(name));
    else setting.values.delete(owner);

    if (setting.values.size) {
      applyLatest(target, name, setting);
    } else {
      settings.delete(name);
      if (!POSITIONS.includes(name)) setOption(target, name, setting.original);
    }
  }
}

/** Withdraws all the options that `owner` has given. */
export function withdrawOptions(target: object, owner: object): void {
  syncOptions(target, {}, owner);
}

function newSetting(target: object, name: string): Setting {
  return { original: Reflect.get(target, name), values: new Map(), applied: undefined };
}

function applyLatest(target: object, name: string, setting: Setting): void {
  const value = [...setting.values.values()].at(-1);
  const snapshot = snapshotOfOption(name, value);
  if (isSame(snapshot, setting.applied)) return;
  setOption(target, name, value);
  setting.applied = snapshot;
}

function snapshotOfOption(name: string, value: unknown): unknown {
  // A delegate is someone to call, and not a value.
  if (name === 'delegate') return value;
  if (name !== 'contentOffset' || !value) return snapshotOf(value);
  // An offset may be of any class, such as `DOMPoint`.
  const { x, y } = value as Point;
  return snapshotOf({ x, y });
}
