import { randomInt } from 'node:crypto';

const CI_SEED = 20240301;
const FUZZ_FACTOR = 100;
const FUZZ_MILLISECONDS = 45_000;

const isFuzzing = process.env['FUZZ'] === '1';
const seed = Number(process.env['FUZZ_SEED'] ?? (isFuzzing ? randomInt(2 ** 31) : CI_SEED));
if (isFuzzing) console.log(`Fuzzing. To repeat this run, set FUZZ_SEED=${seed}`);

/** For `fc.assert`: a fixed seed, or with `FUZZ=1` a fresh one and many more runs, up to a time. */
export function parameters(runs: number): {
  seed: number;
  numRuns: number;
  interruptAfterTimeLimit?: number;
} {
  return isFuzzing
    ? { seed, numRuns: runs * FUZZ_FACTOR, interruptAfterTimeLimit: FUZZ_MILLISECONDS }
    : { seed, numRuns: runs };
}
