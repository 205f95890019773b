import type { Frame, JSHandle } from '@playwright/test';
import type { Agent } from './agent.js';
import source from './agent.ts?expression';

/** An expression for a document's agent, if it has one. */
export const AGENT: string = 'globalThis[Symbol.for("touchchain.agent")]';

/** The same, for an agent that is installed if need be. */
export const INSTALLED_AGENT: string = `(${AGENT} ??= ${source})`;

/** Milliseconds after which the agent is told to stop waiting for a frame. */
const LONGEST_FRAME = 100;

/** Runs `use` with a frame's agent, which is installed on first use in each document. */
export async function withAgent<Result>(
  frame: Frame,
  use: (agent: JSHandle<Agent>) => Promise<Result>,
): Promise<Result> {
  if (!(await frame.evaluate(`!!${AGENT}`))) await frame.evaluate(`void ${INSTALLED_AGENT}`);
  const agent = await frame.evaluateHandle<Agent>(AGENT);
  const hurrying = setInterval(() => void agent.evaluate((self) => self.hurry()).catch(() => {}), LONGEST_FRAME);
  try {
    return await use(agent);
  } finally {
    clearInterval(hurrying);
    // A gesture may have left the page, and the handle with it.
    await agent.dispose().catch(() => {});
  }
}
