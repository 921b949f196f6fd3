// Lower bounds on a risk or mean difference, from bounding factors on the ratio scale.
// Every function takes the groups in the coding in which the difference is to be lowered.
import type { Interval } from './interval.js';
import { type Measured, normalInterval } from './wald.js';

export interface TwoGroups {
  readonly exposed: Measured;
  readonly unexposed: Measured;
  /** The share that is exposed. */
  readonly prevalence: Measured | null;
  /** The most that a group's value can be: 1 for risks, Infinity for means. */
  readonly ceiling: number;
}

export function swapGroups({ exposed, unexposed, prevalence, ceiling }: TwoGroups): TwoGroups {
  const swapped = prevalence && { value: 1 - prevalence.value, variance: prevalence.variance };
  return { exposed: unexposed, unexposed: exposed, prevalence: swapped, ceiling };
}

/**
 * p₁/B₁ − p₀B₀. Under selection these are the two factors of its term (from inequality 9 of Smith & VanderWeele
 * 2019, eAppendix). Under confounding, (1, B) bounds the effect in the exposed and (B, 1) that in the unexposed
 * (Ding & VanderWeele 2016, Proposition A.8).
 */
export function boundedDifference(groups: TwoGroups, b1: number, b0: number, z: number): Interval {
  const { exposed, unexposed, ceiling } = groups;
  const point = exposed.value / b1 - Math.min(unexposed.value * b0, ceiling);
  return normalInterval(point, varianceOfDifference(groups, b1, b0), z);
}

/** The effect in everyone under confounding (Ding & VanderWeele 2016, Propositions A.8, A.9 and eAppendix 5.2). */
export function boundedDifferenceInEveryone(groups: TwoGroups, factor: number, z: number): Interval {
  const inExposed = boundedDifference(groups, 1, factor, z);
  const inUnexposed = boundedDifference(groups, factor, 1, z);
  if (!groups.prevalence) return inExposed.point < inUnexposed.point ? inExposed : inUnexposed;

  const f = groups.prevalence.value;
  const point = f * inExposed.point + (1 - f) * inUnexposed.point;
  const variance = varianceOfDifference(groups, 1, factor);
  if (variance === null) return normalInterval(point, null, z);
  const gap = (groups.exposed.value - groups.unexposed.value * factor) * (1 - 1 / factor);
  return normalInterval(
    point,
    variance * (f + (1 - f) / factor) ** 2 + gap ** 2 * (groups.prevalence.variance ?? 0),
    z,
  );
}

/**
 * Smith & VanderWeele's own bound (2019, eAppendix, inequality 10), which puts 0 and 1 for the unseen risks.
 * `b0` is null where selection is assumed to go with increased risk.
 */
export function publishedSelectionBound({ exposed, unexposed }: TwoGroups, b1: number, b0: number | null): number {
  return exposed.value - unexposed.value - (b1 - exposed.value / b1 + unexposed.value * (b0 ?? 0));
}

function varianceOfDifference({ exposed, unexposed }: TwoGroups, b1: number, b0: number): number | null {
  if (exposed.variance === null || unexposed.variance === null) return null;
  return exposed.variance / b1 ** 2 + unexposed.variance * b0 ** 2;
}
