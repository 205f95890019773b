import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import type { DeviceOptions } from '../testing/simulator/device.js';
import { runInEachFrame, runInEveryDocument } from './every-document.js';
import { AGENT, INSTALLED_AGENT } from './remote.js';

export type EndLease = () => Promise<void>;

/**
 * Starts a simulated device in each document of a page, before that document's scripts if it is yet to load.
 * Returns the undo.
 */
export async function leaseDevice(page: Page, options: DeviceOptions): Promise<EndLease> {
  const id = JSON.stringify(randomUUID());
  const start = `void ${INSTALLED_AGENT}.startLease(${id}, ${JSON.stringify(options)})`;
  const initScript = await runInEveryDocument(page, start);

  return async () => {
    if (initScript) await initScript.dispose();
    else await page.addInitScript(`void ${INSTALLED_AGENT}.endLease(${id})`);
    await runInEachFrame(page, `void ${AGENT}?.endLease(${id})`);
  };
}
