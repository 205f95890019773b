import type { ElementHandle, Frame } from '@playwright/test';
import type { Agent } from './agent.js';
import source from './agent.ts?expression';

const AGENT_KEY = 'touchchain.agent';

/** An expression for a document's agent, if it has one. */
export const AGENT: string = `globalThis[Symbol.for("${AGENT_KEY}")]`;

/** The same, for an agent that is installed if need be. */
export const INSTALLED_AGENT: string = `(${AGENT} ??= ${source})`;

/** Milliseconds after which the agent is told to stop waiting for a frame. */
const LONGEST_FRAME = 100;

/** A list of arguments, in which a handle stands for each element. */
type Handles<List> = {
  [Index in keyof List]: Exclude<List[Index], Element> | (Element extends List[Index] ? ElementHandle : never);
};

type Call = readonly [key: string, method: string, parameters: readonly unknown[]];

/** Runs in the page. Gives null if there is no agent yet. */
async function callInPage([key, method, parameters]: Call): Promise<{ result: unknown } | null> {
  const agent = Reflect.get(globalThis, Symbol.for(key)) as Record<string, (...list: unknown[]) => unknown> | undefined;
  return agent ? { result: await agent[method]!(...parameters) } : null;
}

/** Calls a method of a frame's agent, which is installed on first use in each document. */
export async function callAgent<Method extends keyof Agent>(
  frame: Frame,
  method: Method,
  ...parameters: Handles<Parameters<Agent[Method]>>
): Promise<Awaited<ReturnType<Agent[Method]>>> {
  const hurrying = setInterval(() => void frame.evaluate(`${AGENT}?.hurry()`).catch(() => {}), LONGEST_FRAME);
  try {
    for (;;) {
      const answer = await frame.evaluate(callInPage, [AGENT_KEY, method, parameters] as Call);
      if (answer) return answer.result as Awaited<ReturnType<Agent[Method]>>;
      await frame.evaluate(`void ${INSTALLED_AGENT}`);
    }
  } finally {
    clearInterval(hurrying);
  }
}
