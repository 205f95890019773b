// Parts for the random tests. `RUNS` and `SEED` in the environment make a longer or another run.
import fc from 'fast-check';

export const settingsFor = (runs) => ({
  numRuns: Number(process.env.RUNS ?? runs),
  seed: Number(process.env.SEED ?? 1),
});

export const between = (min, max) => fc.integer({ min, max });

/** Makes a chooser of one of some values, which gives '' `weight` times as often. */
export const emptyBy =
  (weight) =>
  (...values) =>
    fc.oneof({ arbitrary: fc.constant(''), weight }, fc.constantFrom(...values));
