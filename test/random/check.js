import { install } from '@sinonjs/fake-timers';
import fc from 'fast-check';
import { play } from './play.js';
import { scenarios } from './scenario.js';

const FAKED = ['setTimeout', 'clearTimeout', 'Date', 'requestAnimationFrame', 'cancelAnimationFrame', 'performance'];

/** Plays random scenarios. Returns the shortest one that breaks a promise, with its faults, or else null. */
export function findFault(numRuns, seed, mostSteps = 24) {
  const clock = install({ toFake: FAKED });
  const faultsOf = (plan) => {
    const faults = play(plan, clock);
    clock.reset();
    return faults;
  };
  try {
    const { counterexample } = fc.check(
      fc.property(scenarios(mostSteps), (plan) => !faultsOf(plan).length),
      { numRuns, seed },
    );
    return counterexample && { plan: counterexample[0], faults: faultsOf(counterexample[0]) };
  } finally {
    clock.uninstall();
  }
}
