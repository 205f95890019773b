import { setTimeout as sleep } from 'node:timers/promises';

/** Milliseconds that `waitForFunction` waits, and between two of its looks. */
const PATIENCE = 20_000;
const INTERVAL = 20;

/** The text of an expression that runs a function with its argument, or else the expression that was given. */
const expressionOf = (code, argument) =>
  typeof code === 'string' ? code : `(${code})(${JSON.stringify(argument) ?? ''})`;

/**
 * The part of Playwright's `Page` that the tests use, over a browser that Playwright cannot drive. `run` evaluates an
 * expression in the page, and waits for it if it is a promise. Values travel as JSON.
 */
export function remotePage({ run, goto, mouse, keyboard }) {
  async function evaluate(code, argument) {
    const outcome = await run(`(async () => {
      try {
        return JSON.stringify({ value: await (${expressionOf(code, argument)}) });
      } catch (error) {
        return JSON.stringify({ error: error + '\\n' + error.stack });
      }
    })()`);
    const { value, error } = JSON.parse(outcome);
    if (error) throw new Error(error);
    return value;
  }

  async function waitForFunction(code, argument) {
    const deadline = Date.now() + PATIENCE;
    while (!(await evaluate(code, argument))) {
      if (Date.now() > deadline) throw new Error(`This never became true: ${code}`);
      await sleep(INTERVAL);
    }
  }

  const content = () => evaluate('document.documentElement.outerHTML');
  return { evaluate, waitForFunction, content, goto, mouse, keyboard };
}
