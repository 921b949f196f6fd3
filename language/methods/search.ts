// The smallest bounding factor that is enough, where no closed form gives it.

const FIRST_STEP = 2 ** -10;
/** Squares of this still fit in a double, as the variances need. */
const LARGEST_FACTOR = 1e100;

/** The smallest factor ≥ 1 for which `isEnough` holds, to the last bit, or null if there is none. */
export function smallestFactor(isEnough: (factor: number) => boolean): number | null {
  if (isEnough(1)) return 1;
  let low = 1;
  let high = 1 + FIRST_STEP;
  while (!isEnough(high)) {
    if (high > LARGEST_FACTOR) return null;
    [low, high] = [high, 1 + 2 * (high - 1)];
  }
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return high;
}
