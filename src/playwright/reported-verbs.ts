import type { Page } from '@playwright/test';
import type { Vocabulary } from '../testing/fingers/vocabulary.js';
import { isTracing } from './page-settings.js';
import { asStep, type Escort } from './report.js';
import { stepTitle } from './step-title.js';

const TOUCHLESS = ['wait', 'audit'];

/** Makes each verb a step of the report, and each verb of the fingers that `down` gives. */
export function reportedVerbs<Target>(page: Page, verbs: Vocabulary<Target>, trace: Escort): Vocabulary<Target> {
  function reported<Verbs extends object>(plain: Verbs): Verbs {
    const entries = Object.entries(plain) as [string, (...parameters: unknown[]) => Promise<unknown>][];
    const steps = entries.map(([name, verb]) => [
      name,
      (...parameters: unknown[]) => {
        const escort = isTracing(page) && !TOUCHLESS.includes(name) ? trace : undefined;
        return asStep(page, stepTitle(name, parameters), () => verb(...parameters), escort);
      },
    ]);
    return Object.fromEntries(steps) as Verbs;
  }
  return reported({ ...verbs, down: async (...parameters) => reported(await verbs.down(...parameters)) });
}
