// One line for a study, an estimate, a scenario or a bias, as a code lens shows it.
import { extent } from 'd3-array';
import { correctedMeasure } from '../model/conversion.js';
import { evalueName } from '../model/design.js';
import { capitalised, counted, showCount, showDifference, showRatio } from '../model/display.js';
import { type Analysis, type GridResult, liesPastTarget, type Result, type Solution } from '../model/results.js';
import { type Bias, hasStrata, type Study } from '../model/study.js';
import {
  aimsAtNull,
  atFirstTarget,
  baseResults,
  boundSign,
  correctedInBrief,
  countedEstimates,
  inPlaceOfBound,
  NULL_NOT_EXCLUDED,
  showEffect,
  showEvalue,
  showParameter,
  showSize,
  targetName,
} from './phrases.js';

const DOT = ' · ';

/** Undefined if the study has no results. */
export function studyHeadline(analysis: Analysis): string | undefined {
  const { study } = analysis;
  const results = atFirstTarget(analysis, baseResults(analysis));
  const [first] = results;
  if (!first) return undefined;
  if (results.length === 1 && !hasStrata(study)) return resultHeadline(first, study);

  const [least, most] = extent(results, ({ evalue }) => evalue?.point ?? undefined);
  const evalues =
    least === undefined
      ? ''
      : `${evalueName(study)}s ${[...new Set([least, most].map(showEvalue))].join(' to ')}${forTarget(first)}`;
  return [countedEstimates(study), overallHeadline(analysis, first), evalues].filter(Boolean).join(DOT);
}

export function resultHeadline(result: Result, study: Study): string {
  return capitalised([boundHeadline(result, study), thresholdHeadline(result, study)].filter(Boolean).join(DOT));
}

export function boundHeadline(result: Result, study: Study): string {
  const { bound, estimate } = result;
  if (!bound) return '';
  const size = `${bound.factor === null ? 'Shift' : 'Bound'} ${showSize(bound)}`;
  if (bound.pastNull) return size + DOT + inPlaceOfBound(bound, estimate);
  if (!bound.corrected) {
    return `${size}${DOT}${bound.reachesTarget.point ? 'could' : 'cannot'} explain away the estimate`;
  }
  return `${size}${DOT}corrected ${correctedMeasure(estimate, study).abbreviation} ${boundSign(result)} ${correctedInBrief(bound, estimate, study)}`;
}

/** A bias's own share of the bound. Undefined while it lacks a value, or differs between estimates. */
export function biasHeadline(bias: Bias, analysis: Analysis): string | undefined {
  const headlines = new Set(baseResults(analysis).map((result) => biasSize(bias, result, analysis.study)));
  return headlines.size === 1 ? [...headlines][0] : undefined;
}

export function gridHeadline({ cells }: GridResult, result: Result): string {
  const all = cells.flat();
  const reaching = all.filter(({ reachesTarget }) => reachesTarget.point).length;
  return `${counted(all.length, 'cell')}${DOT}${reaching > 0 ? showCount(reaching) : 'none'} could take the estimate to ${targetName(result)}`;
}

/** "≥ 4.00 (CI: ≥ 2.29)". */
export function solutionInBrief({ parameter, point, interval }: Solution, { needed }: Result): string {
  const show = (value: number | null) =>
    value === null ? 'no value is enough' : `≥ ${showParameter(value, parameter)}`;
  return show(point) + (needed.interval === null ? '' : ` (CI: ${show(interval)})`);
}

function biasSize(bias: Bias, { terms, sizes }: Result, study: Study): string | undefined {
  const own = terms.flatMap((term, index) =>
    term.biases.includes(bias.kind) ? [{ term, size: sizes[index] ?? NaN }] : [],
  );
  const size = own.reduce((total, term) => total * term.size, 1);
  if (own.length === 0 || Number.isNaN(size)) return undefined;
  if (study.scale === 'difference') return `Shift ${showDifference(size)}`;
  const partner = own[0]?.term.biases.find((kind) => kind !== bias.kind);
  return `Factor ${showRatio(size)}${partner ? `, jointly with ${partner}` : ''}`;
}

function thresholdHeadline(result: Result, study: Study): string {
  const { evalue, cornfield } = result;
  if (liesPastTarget(result)) return `on the other side of ${targetName(result)} from the other strata`;
  if (!evalue) {
    return cornfield ? `larger parameter must reach ${showDifference(cornfield.high)}${forTarget(result)}` : '';
  }
  if (evalue.point === null) return `no bias can reach ${targetName(result)}`;
  return `${evalueName(study)} ${showEvalue(evalue.point)}${evalue.interval === null ? '' : ` (CI ${showEvalue(evalue.interval)})`}${forTarget(result)}`;
}

function overallHeadline({ overall, study }: Analysis, { estimate, target }: Result): string {
  const whole = overall.find((candidate) => !candidate.scenario && candidate.target === target);
  if (!whole) return '';
  if ('marginal' in whole && whole.pastNull.marginal) return NULL_NOT_EXCLUDED;
  const measure = correctedMeasure(estimate, study);
  const value =
    'marginal' in whole
      ? showEffect(whole.marginal, measure)
      : correctedInBrief({ ...whole, pastNull: false }, estimate, study);
  return `corrected ${measure.abbreviation} ${boundSign(whole)} ${value} overall`;
}

function forTarget(result: Result): string {
  return (
    (aimsAtNull(result) ? '' : ` for target ${targetName(result)}`) +
    (result.targetPastNull ? ', no guarantee past the null' : '')
  );
}
