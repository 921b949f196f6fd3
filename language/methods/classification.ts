// Misclassification parameters from sensitivity and specificity (VanderWeele & Li 2019).
// A result is infinite where one group never makes an error that the other does.

export interface Accuracy {
  readonly sensitivity: number;
  readonly specificity: number;
}

/** RRAYy and RRYAa: the larger of the ratios of true and of false positives, and at least 1. */
export function classificationRiskRatio(first: Accuracy, second: Accuracy): number {
  return Math.max(1, ...positiveRatios(first, second));
}

/** ORYAa: either ratio of positives over either ratio of negatives, and at least 1. */
export function classificationOddsRatio(first: Accuracy, second: Accuracy): number {
  const negatives = [
    ratio(1 - first.sensitivity, 1 - second.sensitivity),
    ratio(first.specificity, second.specificity),
  ];
  return Math.max(1, ...positiveRatios(first, second).flatMap((top) => negatives.map((bottom) => ratio(top, bottom))));
}

function positiveRatios(first: Accuracy, second: Accuracy): number[] {
  return [ratio(first.sensitivity, second.sensitivity), ratio(1 - first.specificity, 1 - second.specificity)];
}

/** Equal terms, 0 and 0 included, mean that the groups do not differ. */
function ratio(top: number, bottom: number): number {
  return top === bottom ? 1 : top / bottom;
}
