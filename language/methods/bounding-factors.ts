// The most that one bias can do, given its one or two parameters. Ratio parameters are all at least 1.

export interface Formula {
  /** A formula of one parameter ignores `second`. */
  readonly size: (first: number, second: number) => number;
  /**
   * The smallest value of the parameter at `position` that gives the size `needed`, or null if none does.
   * `needed` is above the size of no bias.
   */
  readonly solve: (position: number, other: number, needed: number) => number | null;
  readonly written: (first: string, second: string) => string;
}

/** g(a, b) = ab / (a + b − 1), for two risk ratios (Ding & VanderWeele 2016, Result 1). Sharp. */
export const jointFactor: Formula = {
  size(a, b) {
    if (Number.isFinite(a * b)) return (a * b) / (a + (b - 1));
    const smaller = Math.min(a, b);
    return smaller / (1 + (smaller - 1) / Math.max(a, b));
  },
  solve: (_position, other, needed) => (exceeds(other, needed) ? needed * ((other - 1) / (other - needed)) : null),
  written: (a, b) => `${a} × ${b} / (${a} + ${b} − 1)`,
};

/** h(a, b), for an exposure–confounder odds ratio (Lee 2011; Leppälä 2023, Theorems 6 to 8). Sharp. */
export const jointOddsFactor: Formula = {
  size(a, b) {
    const [rootA, rootB] = [Math.sqrt(a), Math.sqrt(b)];
    return ((rootA * rootB + 1) / (rootA + rootB)) ** 2;
  },
  solve(_position, other, needed) {
    if (!exceeds(other, needed)) return null;
    const [rootOther, rootNeeded] = [Math.sqrt(other), Math.sqrt(needed)];
    return ((rootNeeded * rootOther - 1) / (rootOther - rootNeeded)) ** 2;
  },
  written: (a, b) => `((√(${a} × ${b}) + 1) / (√${a} + √${b}))²`,
};

/** The odds ratio that a risk ratio r and then an odds ratio o can create (Leppälä 2023, Theorem 9). Sharp. */
export const mixedOddsFactor: Formula = {
  size: (r, o) => 1 + ((r - 1) / r) * (o - 1),
  solve(position, other, needed) {
    if (position === 0) return exceeds(other, needed) ? (other - 1) / (other - needed) : null;
    return other > 1 ? (needed * other - 1) / (other - 1) : null;
  },
  written: (r, o) => `(1 + (${r} − 1) × ${o}) / ${r}`,
};

/** The first parameter is the bound by itself; a second one adds nothing (as in Leppälä 2023, Theorem 3). */
export const directFactor: Formula = {
  size: (first) => first,
  solve(position, other, needed) {
    if (position === 0) return needed;
    return other >= needed ? 1 : null;
  },
  written: (first) => first,
};

/** The same formula, taking its parameters in the other order. */
export function reversed(formula: Formula): Formula {
  return {
    size: (first, second) => formula.size(second, first),
    solve: (position, other, needed) => formula.solve(1 - position, other, needed),
    written: (first, second) => formula.written(second, first),
  };
}

/** A joint factor only approaches its smaller parameter, so one that equals `needed` but for rounding is not enough. */
function exceeds(parameter: number, needed: number): boolean {
  return parameter - needed > 2 * Number.EPSILON * needed;
}
