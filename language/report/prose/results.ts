// The Results paragraph: one result in full, or many in summary.
import { correctedMeasure } from '../../model/conversion.js';
import type { Analysis, Overall, Result } from '../../model/results.js';
import { hasStrata, type Study } from '../../model/study.js';
import { wordsOf } from '../../model/words.js';
import { type Inline, joined, type Text, text } from '../document.js';
import { atLeast, baseResults, equations, inFull, scenarioName, showEffect, shownFor } from '../phrases.js';
import { boundSentences, differenceSentences, exactSentence, observedSentence } from './bounds.js';
import { benchmarkSentence, cornfieldSentence, evalueSentences, solutionSentence } from './thresholds.js';
import { gridSummary, scenarioSummary, summary } from './summaries.js';

/** Pointers to the report's tables. */
export type Pointers = Partial<Record<'estimates' | 'scenarios' | 'grids', Inline>>;

const MOST_IN_FULL = 2;

export function resultsParagraph(analysis: Analysis, pointers: Pointers = {}): Text {
  const { study, results } = analysis;
  const base = baseResults(analysis);
  const [first] = base;
  if (!first) return [];
  if (study.estimates.length > 1 || hasStrata(study)) {
    const overall = analysis.overall.filter(({ scenario, target }) => !scenario && target === first.target);
    return joined([
      summary(analysis, pointers.estimates ?? ''),
      ...overall.map((whole) => overallSentences(whole, first, study)),
      scenarioSummary(analysis, pointers.scenarios ?? ''),
    ]);
  }

  const scenarios = results.filter(({ scenario, target }) => scenario && target === first.target);
  const others = base.slice(1);
  return joined([
    observedSentence(first, study),
    inFullDetail(first, study),
    ...(scenarios.length > MOST_IN_FULL
      ? [scenarioSummary(analysis, pointers.scenarios ?? '')]
      : scenarios.map((result) => scenarioSentences(result, study))),
    ...first.grids.map((grid) => gridSummary(grid, first, study, pointers.grids ?? '')),
    ...(others.length > MOST_IN_FULL
      ? [text`Results for ${String(others.length)} other targets are tabulated${pointers.estimates ?? ''}.`]
      : others.map((result) => forOtherTarget(result, study))),
  ]);
}

function inFullDetail(result: Result, study: Study): Text {
  // With risk ratios the conditions add little to the E-value, so the table has them.
  const cornfield = study.scale === 'risk' ? [] : cornfieldSentence(result, study);
  return joined([
    evalueSentences(result, study),
    cornfield,
    benchmarkSentence(result),
    boundSentences(result, study),
    exactSentence(result, study),
    differenceSentences(result, study),
    ...result.solved.map((solution) => solutionSentence(solution, result, study)),
  ]);
}

function forOtherTarget(result: Result, study: Study): Text {
  const threshold = result.evalue
    ? evalueSentences(result, study, { explained: false })
    : cornfieldSentence(result, study);
  return joined([threshold, ...result.solved.map((solution) => solutionSentence(solution, result, study))]);
}

function scenarioSentences(result: Result, study: Study): Text {
  if (!result.scenario) return [];
  const changes = equations(result.scenario.values, wordsOf(study, result.recoded));
  return boundSentences(
    result,
    study,
    text`In the scenario “${scenarioName(result.scenario)}”${changes.length > 0 ? text` (${changes})` : ''}`,
  );
}

function overallSentences(overall: Overall, first: Result, study: Study): Text {
  const { estimate } = first;
  const measure = correctedMeasure(estimate, study);
  if ('marginal' in overall) {
    const claim = (kind: 'marginal' | 'common', subject: string) =>
      overall.pastNull[kind]
        ? 'the null cannot be excluded'
        : `${subject} was ${atLeast(overall)} ${showEffect(overall[kind], measure)}`;
    return [
      `Over all strata, ${claim('marginal', `the corrected ${measure.name}`)}; if the true effect is the same in every stratum, ${claim('common', 'it')}.`,
    ];
  }
  const { exposed, unexposed } = wordsOf(study, false);
  const show = (interval: typeof overall.corrected) => inFull(shownFor(interval, estimate, study), estimate.level);
  const groups =
    overall.correctedExposed && overall.correctedUnexposed
      ? `: ${show(overall.correctedExposed)} ${exposed.among} and ${show(overall.correctedUnexposed)} ${unexposed.among}`
      : '';
  return [
    `Averaged over the strata, the corrected ${measure.name} was ${atLeast(overall)} ${show(overall.corrected)}${groups}.`,
  ];
}
