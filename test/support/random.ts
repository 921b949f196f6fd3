// Seeded random numbers, so that a failure can be repeated.
import fc from 'fast-check';

const POOL = 5000;

export function randomSource(seed) {
  let pool = [];
  let round = 0;
  const next = () => {
    if (pool.length === 0) {
      pool = fc.sample(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 - 1 })), { seed: seed + round++, numRuns: POOL });
    }
    return pool.pop() / 2 ** 30;
  };
  const between = (least, most) => least + (most - least) * next();
  const shares = (count) => {
    // Cubed, so that lopsided populations, where bounds are tight, are common.
    const weights = Array.from({ length: count }, () => next() ** 3 + 1e-3);
    return weights.map((weight) => weight / weights.reduce((a, b) => a + b));
  };
  return { between, shares };
}
