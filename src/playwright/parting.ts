// Gets the account of a gesture out of a document that is about to go.

import { randomUUID } from 'node:crypto';
import type { Frame, Page } from '@playwright/test';
import type { GestureAccount } from '../testing/account/account.js';
import { AGENT } from './remote.js';
import { briefly } from './report.js';

export interface Parting {
  isAwaited: boolean;
  account: GestureAccount | null;
}

const BINDING = `touchchain_${randomUUID().slice(0, 8)}`;

const boundPages = new WeakSet<Page>();

/** Those that each frame's document has yet to give. */
const awaited = new WeakMap<Frame, Set<Parting>>();

/**
 * Call it before scripted input. A script's click starts its navigation before any promise can settle, and on a busy
 * machine the browser then drops the page's answer. A binding's call leaves at once.
 */
export async function prepareForScriptedParting(page: Page): Promise<void> {
  if (boundPages.has(page)) return;
  boundPages.add(page);
  const hear = ({ frame }: { frame: Frame }, account: GestureAccount | null): void => {
    for (const parting of awaited.get(frame) ?? []) parting.account = account;
  };
  await briefly(page.exposeBinding(BINDING, hear));
}

export function awaitParting(frame: Frame): Parting {
  const parting: Parting = { isAwaited: true, account: null };
  const partings = awaited.get(frame) ?? new Set();
  awaited.set(frame, partings.add(parting));
  void frame
    .evaluate<GestureAccount | null | undefined>(`${AGENT}?.partingAccount("${BINDING}")`)
    .catch(() => null)
    .then((account) => {
      parting.isAwaited = false;
      parting.account ??= account ?? null;
      partings.delete(parting);
    });
  return parting;
}
