// The columns and notes that several tables of results share.
import { correctedMeasure } from '../../model/conversion.js';
import { capitalised, showPercent, showValue } from '../../model/display.js';
import type { Measure } from '../../model/measures.js';
import type { Analysis, Bound, Result } from '../../model/results.js';
import { hasLimits, hasStrata, type Study } from '../../model/study.js';
import { type Inline, NO_BREAK, strong, type Text } from '../document.js';
import {
  aimsAtNull,
  correctedInBrief,
  estimateNames,
  scenarioName,
  showSize,
  sizeName,
  targetName,
} from '../phrases.js';
import { type ColumnPlan, numbers, words } from './table.js';

type Plan = ColumnPlan<Result> | false;

/** The columns that tell results apart, as far as they differ. */
export function identifiers(analysis: Analysis, results: readonly Result[]): Plan[] {
  const { study } = analysis;
  const nameOf = estimateNames(analysis);
  return [
    (study.estimates.length > 1 || hasStrata(study)) &&
      words(hasStrata(study) ? 'Stratum' : 'Estimate', ({ estimate }) => nameOf(estimate)),
    results.some(({ scenario }) => scenario) && words('Scenario', ({ scenario }) => scenarioName(scenario)),
    !results.every(aimsAtNull) && numbers('Target', ({ target }) => showValue(target)),
  ];
}

/** A column of effects. Its heading names the measure and the level where all rows share them, and otherwise each cell does. */
export function effects<Row extends Result = Result>(
  name: string,
  results: readonly Row[],
  measureOf: (row: Row) => Measure,
  cell: (row: Row) => Text,
): ColumnPlan<Row> {
  const measures = new Set(results.map((result) => measureOf(result).abbreviation));
  const levels = new Set(
    results.filter(({ estimate }) => hasLimits(estimate)).map(({ estimate }) => showPercent(estimate.level)),
  );
  const only = (set: Set<string>) => (set.size === 1 ? `${[...set].join('')} ` : '');
  const heading =
    `${name} ${only(measures)}${levels.size > 0 ? `(${only(levels).replace(' ', NO_BREAK)}CI)` : ''}`.trim();
  return numbers(heading, (result) => {
    const content = cell(result);
    if (content.length === 0) return '';
    const measure = measures.size > 1 ? `${measureOf(result).abbreviation} ` : '';
    const level = levels.size > 1 && hasLimits(result.estimate) ? [[`${showPercent(result.estimate.level)} CI`]] : [];
    return { lines: [[measure, ...content], ...level] };
  });
}

export function boundColumns(results: readonly Result[], study: Study): Plan[] {
  return [
    numbers(capitalised(sizeName(study)), ({ bound }) => (bound ? sizeCell(bound) : '')),
    effects(
      'Corrected',
      results,
      ({ estimate }) => correctedMeasure(estimate, study),
      ({ bound, estimate }) => (bound?.corrected ? withMark(correctedInBrief(bound, estimate, study), bound) : []),
    ),
  ];
}

/** The mark goes on the corrected estimate where there is one. */
export function sizeCell(bound: Bound): Text {
  return bound.corrected ? [showSize(bound)] : withMark(showSize(bound), bound);
}

/** Bold and a sign together, so that the mark survives plain text. */
export function withMark(shown: string, { reachesTarget, pastNull }: Bound): Inline[] {
  if (pastNull) return [strong(shown)];
  if (reachesTarget.point) return [strong(shown), '‡'];
  return reachesTarget.interval ? [shown, '†'] : [shown];
}

/** What the marks in a table mean, and which way its corrected values bound the truth. */
export function boundNotes(results: readonly Result[], bounds = results.map(({ bound }) => bound)): string[] {
  const present = bounds.filter((bound) => bound !== null);
  const targets = new Set(results.map(targetName));
  const target = targets.size === 1 ? [...targets].join('') : 'the target';
  const codings = new Set(results.map(({ recoded }) => recoded));
  const sameSide = codings.has(true) ? 'upper bounds' : 'lower bounds';
  const side =
    codings.size > 1 ? 'lower bounds for estimates above the target, and upper bounds for those below it' : sameSide;
  const corrects = present.some(({ corrected }) => corrected);
  const caution = corrects ? ' A bound past it is no evidence of an effect the other way.' : '';
  const marked = present.filter(({ pastNull }) => !pastNull).map(({ reachesTarget }) => reachesTarget);
  return [
    corrects ? `Corrected values are ${side}.` : '',
    marked.some(({ point, interval }) => interval && !point) ? `† The interval could include ${target}.` : '',
    marked.some(({ point }) => point) ? `‡ The estimate could reach ${target}.${caution}` : '',
    present.some(({ pastNull }) => pastNull)
      ? 'With misclassification, a corrected value is a bound only between the estimate and the null, so no other is shown.'
      : '',
  ];
}
