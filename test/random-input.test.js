import { expect, test } from 'vitest';
import { findFault } from './random/check.js';

const RUNS = Number(process.env.RUNS ?? 200);
const SEED = Number(process.env.SEED ?? 1);

test(`${RUNS} random sequences leave every promise kept`, { timeout: 0 }, () => {
  expect(findFault(RUNS, SEED)).toBeNull();
});
