import type { Page } from '@playwright/test';

/** What `addInitScript` gives. Older versions of Playwright give nothing, and cannot remove a script. */
export type InitScript = { dispose(): Promise<void> } | undefined;

/** Runs a script in each document that a page has, and in each later one before that document's own scripts. */
export async function runInEveryDocument(page: Page, script: string): Promise<InitScript> {
  const initScript: InitScript = await page.addInitScript(script);
  await runInEachFrame(page, script);
  return initScript;
}

/** A frame that is being replaced is left to the init script. So is a lazy one with no address yet, which would never answer. */
export async function runInEachFrame(page: Page, script: string): Promise<void> {
  const loaded = page.frames().filter((frame) => frame.url() !== '');
  await Promise.all(loaded.map((frame) => frame.evaluate(script).catch(() => {})));
}
