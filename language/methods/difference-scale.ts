// Confounding of a risk difference with parameters that are themselves risk differences, from 0 to 1
// (Ding & VanderWeele 2016, Appendix 2 and Propositions A.12 to A.15).
import type { Formula } from './bounding-factors.js';

export interface ConfounderShape {
  readonly levelCount: number;
  readonly monotone: boolean;
}

/** The most that the confounder can add to the difference. */
export function largestShift(shape: ConfounderShape): Formula {
  const others = shape.levelCount - 1;
  const most = totalImbalance(shape);
  return {
    size: (imbalance, effect) => effect * Math.min(others * imbalance, most),
    solve(position, other, needed) {
      if (position === 0) return needed <= other * most ? needed / (other * others) : null;
      const effect = needed / Math.min(others * other, most);
      return effect <= 1 ? effect : null;
    },
    written: (imbalance, effect) =>
      others === 1 ? `${imbalance} × ${effect}` : `${effect} × min(${others} × ${imbalance}, ${most})`,
  };
}

/** What each parameter, and the larger of the two, must reach to shift the difference by `needed`. */
export function differenceThresholds(needed: number, shape: ConfounderShape) {
  const exposure = needed / (shape.levelCount - 1);
  const outcome = needed / totalImbalance(shape);
  return { exposure, outcome, high: Math.max(Math.sqrt(exposure), outcome) };
}

/** The most that the groups' shares can differ, summed over the levels other than the reference. */
function totalImbalance({ levelCount, monotone }: ConfounderShape): number {
  return levelCount === 2 || monotone ? 1 : 2;
}
