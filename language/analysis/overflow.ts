// Inputs can each be finite and still give a result that no double can hold. Such a study gets no numbers.
import type { Interval } from '../methods/interval.js';
import type { Problem } from '../model/problem.js';
import type { Analysis, Bound, Result, Thresholds } from '../model/results.js';

export function findOverflow({ results }: Analysis): Problem | undefined {
  const result = results.find((candidate) => !isRepresentable(candidate));
  if (!result) return undefined;
  const { anchor, row } = result.estimate.place;
  const message =
    'These numbers give a result too large or too small to work with. Check the estimate, the target and the parameters for a misplaced digit.';
  return { code: 'out-of-range', message: row === undefined ? message : `${row}: ${message}`, span: anchor };
}

function isRepresentable(result: Result): boolean {
  const isRatio = result.estimate.measure.family !== 'difference';
  const sound = (value: number | null | undefined) => value === null || value === undefined || Number.isFinite(value);
  const soundEffect = (value: number | null) => sound(value) && !(isRatio && value === 0);
  const soundInterval = (interval: Interval | null | undefined) =>
    !interval || (soundEffect(interval.point) && soundEffect(interval.lower) && soundEffect(interval.upper));
  const soundPair = (pair: Thresholds | null) => !pair || (sound(pair.point) && sound(pair.interval));
  const soundBound = (bound: Bound | null) =>
    !bound || (sound(bound.factor) && soundInterval(bound.corrected) && soundInterval(bound.correctedExposed));
  return (
    soundInterval(result.converted) &&
    soundEffect(result.convertedTarget) &&
    soundPair(result.needed) &&
    soundPair(result.evalue) &&
    sound(result.cornfield?.high) &&
    soundBound(result.bound) &&
    soundInterval(result.exact?.corrected) &&
    result.solved.every(soundPair) &&
    result.benchmarks.every(({ evalue }) => sound(evalue)) &&
    result.grids.every(({ cells }) => cells.every((row) => row.every(soundBound)))
  );
}
