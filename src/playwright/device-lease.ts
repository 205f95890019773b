import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import type { DeviceOptions } from '../testing/simulator/device.js';
import { AGENT, INSTALLED_AGENT } from './remote.js';

/** What `addInitScript` gives. Older versions of Playwright give nothing, and cannot remove a script. */
type InitScript = { dispose(): Promise<void> } | undefined;

export type EndLease = () => Promise<void>;

/**
 * Starts a simulated device in each document of a page, before that document's scripts if it is yet to load.
 * Returns the undo.
 */
export async function leaseDevice(page: Page, options: DeviceOptions): Promise<EndLease> {
  const id = JSON.stringify(randomUUID());
  const start = `void ${INSTALLED_AGENT}.startLease(${id}, ${JSON.stringify(options)})`;
  const initScript: InitScript = await page.addInitScript(start);
  await runInEachFrame(page, start);

  return async () => {
    if (initScript) await initScript.dispose();
    else await page.addInitScript(`void ${INSTALLED_AGENT}.endLease(${id})`);
    await runInEachFrame(page, `void ${AGENT}?.endLease(${id})`);
  };
}

/** A frame that is being replaced is left to the init script. So is a lazy one with no address yet, which would never answer. */
async function runInEachFrame(page: Page, script: string): Promise<void> {
  const loaded = page.frames().filter((frame) => frame.url() !== '');
  await Promise.all(loaded.map((frame) => frame.evaluate(script).catch(() => {})));
}
