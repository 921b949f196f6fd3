// The results of the strata → a bound for the whole (Ding & VanderWeele 2016, eAppendix 2.5, 5.1 and 5.2).
import type { Interval } from '../methods/interval.js';
import { pooledDifference } from '../methods/pooling.js';
import type { Bound, Overall, Result } from '../model/results.js';

/** `strata` share one scenario and one target. Undefined unless each has a corrected estimate. */
export function combineStrata(strata: readonly Result[]): Overall | undefined {
  const [first] = strata;
  const bounded = strata.flatMap(({ estimate, bound }) =>
    bound?.corrected ? [{ estimate, bound, corrected: bound.corrected }] : [],
  );
  if (!first || bounded.length < strata.length) return undefined;
  const { scenario, target, recoded } = first;

  if (first.estimate.measure.family !== 'difference') {
    const ordered = bounded.toSorted((a, b) => (a.corrected.point - b.corrected.point) * (recoded ? -1 : 1));
    const [weakest, strongest] = [ordered[0], ordered.at(-1)];
    if (!weakest || !strongest) return undefined;
    const pastNull = { marginal: weakest.bound.pastNull, common: strongest.bound.pastNull };
    return {
      scenario,
      target,
      recoded,
      marginal: weakest.corrected.point,
      common: strongest.corrected.point,
      pastNull,
    };
  }

  const pooled = (pick: (bound: Bound) => Interval | null | undefined, shareOf?: (prevalence: number) => number) => {
    const weighted = bounded.flatMap(({ estimate, bound }) => {
      const [value, prevalence] = [pick(bound), estimate.groups?.prevalence];
      const share = shareOf ? prevalence && shareOf(prevalence.value) : 1;
      return value && typeof share === 'number' ? [{ value, weight: (estimate.stratum?.weight ?? 1) * share }] : [];
    });
    const usable = weighted.length === bounded.length && weighted.reduce((sum, { weight }) => sum + weight, 0) > 0;
    return usable ? pooledDifference(weighted) : null;
  };
  const corrected = pooled((bound) => bound.corrected);
  return corrected
    ? {
        scenario,
        target,
        recoded,
        corrected,
        correctedExposed: pooled(
          (bound) => bound.correctedExposed,
          (prevalence) => prevalence,
        ),
        correctedUnexposed: pooled(
          (bound) => bound.correctedUnexposed,
          (prevalence) => 1 - prevalence,
        ),
      }
    : undefined;
}
