// The tables of results: estimates or strata, scenarios, and what goes with them.
import { correctedMeasure } from '../../model/conversion.js';
import { evalueName, parametersOf, termsOf } from '../../model/design.js';
import { capitalised, showPercent, showRatio } from '../../model/display.js';
import { type Analysis, liesPastTarget, type Overall, type Result, type Thresholds } from '../../model/results.js';
import { hasStrata, type Study } from '../../model/study.js';
import { wordsOf } from '../../model/words.js';
import { type Table, text } from '../document.js';
import {
  baseResults,
  correctedInBrief,
  equations,
  inBrief,
  isConverted,
  NULL_NOT_EXCLUDED,
  scenarioName,
  showEffect,
  showEvalue,
  shownAsTyped,
  shownFor,
  showParameter,
  symbolOf,
} from '../phrases.js';
import { boundColumns, boundNotes, effects, identifiers } from './columns.js';
import { type ColumnPlan, numbers, tableOf, words } from './table.js';

export function estimateTable(analysis: Analysis): Table {
  const { study } = analysis;
  const results = baseResults(analysis);
  const hasBounds = results.some(({ bound }) => bound);
  const contents =
    study.scale === 'difference'
      ? hasBounds
        ? ' and bounds'
        : ''
      : `${hasBounds ? ', bounds' : ''} and ${evalueName(study)}s`;
  const mixedCoding = new Set(results.map(({ recoded }) => recoded)).size > 1;
  return tableOf(
    [`Observed estimate${study.estimates.length > 1 ? 's' : ''}${contents}${hasStrata(study) ? ', by stratum' : ''}.`],
    results,
    [
      ...identifiers(analysis, results),
      effects(
        'Observed',
        results,
        ({ estimate }) => estimate.measure,
        ({ estimate }) => [inBrief(shownAsTyped(estimate))],
      ),
      numbers('As a risk ratio', ({ estimate, converted }) =>
        isConverted(estimate, study) ? inBrief(shownFor(converted, estimate, study)) : '',
      ),
      ...boundColumns(results, study),
      ...evalueColumns(({ evalue }: Result) => evalue),
    ],
    [
      ...boundNotes(
        results.map(({ bound }) => bound),
        results,
      ),
      results.some(liesPastTarget)
        ? 'A stratum on the other side of the target from the rest needs no bias in their direction, so it is given an E-value of 1.'
        : '',
      mixedCoding ? 'For estimates below the target, the groups were swapped.' : '',
      results.some(({ evalue }) => typeof evalue?.interval === 'number')
        ? 'The limit is the one nearer the target; its E-value is 1 if the interval includes the target.'
        : '',
      results.some(({ targetPastNull }) => targetPastNull)
        ? 'With misclassification, an E-value for a target past the null, or beyond the estimate, is no guarantee.'
        : '',
    ],
  );
}

function evalueColumns<Item>(of: (item: Item) => Thresholds | null | undefined): ColumnPlan<Item>[] {
  return [
    numbers('E-value, estimate', (item) => {
      const point = of(item)?.point;
      return point === undefined ? '' : point === null ? 'none is enough' : showEvalue(point);
    }),
    numbers('E-value, limit', (item) => {
      const interval = of(item)?.interval;
      return typeof interval === 'number' ? showEvalue(interval) : '';
    }),
  ];
}

export function scenarioTable(analysis: Analysis): Table | undefined {
  const { study } = analysis;
  const results = analysis.results.filter(({ bound }) => bound);
  if (!results.some(({ scenario }) => scenario)) return undefined;
  const changes = ({ scenario, recoded }: Result) => ({
    lines: scenario?.values.map((value) => equations([value], wordsOf(study, recoded))) ?? [],
  });
  const sources = study.scenarios.flatMap((scenario) =>
    scenario.values.flatMap(({ parameter, source }) =>
      source
        ? [
            text`${scenarioName(scenario)}, ${symbolOf(parameter, wordsOf(study, false))}: ${source.replace(/\.$/, '')}.`,
          ]
        : [],
    ),
  );
  return tableOf(
    ['Bounds in each scenario.'],
    results,
    [...identifiers(analysis, results), numbers('Changed', changes), ...boundColumns(results, study)],
    [
      ...boundNotes(
        results.map(({ bound }) => bound),
        results,
      ),
      ...sources,
    ],
  );
}

/** For differences under confounding: the exposed and the unexposed by themselves. */
export function groupTable(analysis: Analysis): Table | undefined {
  const { study } = analysis;
  const results = baseResults(analysis).filter(({ groupEvalues }) => groupEvalues);
  if (results.length === 0) return undefined;
  const { exposed, unexposed } = wordsOf(study, false);
  const rows = results.flatMap((result) => [
    { ...result, group: exposed.name, corrected: result.bound?.correctedExposed, own: result.groupEvalues?.exposed },
    {
      ...result,
      group: unexposed.name,
      corrected: result.bound?.correctedUnexposed,
      own: result.groupEvalues?.unexposed,
    },
  ]);
  type Row = (typeof rows)[number];
  return tableOf<Row>(['The effect within each exposure group.'], rows, [
    ...identifiers(analysis, results),
    words('Effect in', ({ group }) => capitalised(group)),
    effects<Row>(
      'Corrected',
      rows,
      ({ estimate }) => estimate.measure,
      ({ corrected, estimate }) => (corrected ? [inBrief(shownFor(corrected, estimate, study))] : []),
    ),
    ...evalueColumns(({ own }: Row) => own),
  ]);
}

export function cornfieldTable(analysis: Analysis): Table | undefined {
  const { study } = analysis;
  const results = baseResults(analysis).filter(({ cornfield }) => cornfield);
  const [first] = results;
  // For many risk ratios the conditions only repeat the estimates and their E-values.
  if (!first || (study.estimates.length > 1 && study.scale === 'risk' && !first.estimate.groups)) return undefined;
  const [imbalance, effect] = parametersOf(study.scale === 'odds' ? termsOf(study) : first.terms);
  if (!imbalance || !effect) return undefined;
  const said = wordsOf(study, first.recoded);
  const threshold =
    (name: 'exposure' | 'outcome' | 'high') =>
    ({ cornfield }: Result) =>
      cornfield ? showParameter(cornfield[name], imbalance) : '';
  return tableOf(['Cornfield conditions: what a confounder must reach to move the estimate to the target.'], results, [
    ...identifiers(analysis, results),
    numbers([symbolOf(imbalance, said)], threshold('exposure')),
    numbers([symbolOf(effect, said)], threshold('outcome')),
    numbers('The larger of the two', threshold('high')),
  ]);
}

/** What the Results paragraph gives in words for one estimate, for when there are several. */
export function detailTable(analysis: Analysis): Table | undefined {
  const { study, results } = analysis;
  const base = results.filter(({ scenario, solved }) => !scenario || solved.length > 0);
  if (
    base.length < 2 ||
    !base.some(
      ({ solved, exact, benchmarks, bound }) =>
        solved.length > 0 || benchmarks.length > 0 || (exact ?? typeof bound?.published === 'number'),
    )
  )
    return undefined;
  const said = wordsOf(study, false);
  const solutions = study.solves.flatMap(({ parameter }) =>
    (['point', 'interval'] as const).map((part) =>
      numbers(
        text`Least ${symbolOf(parameter, said)}, ${part === 'point' ? 'estimate' : 'limit'}`,
        ({ solved, needed }: Result) => {
          const value = solved.find((solution) => solution.parameter === parameter)?.[part];
          if (value === undefined || (part === 'interval' && needed.interval === null)) return '';
          return value === null ? 'none is enough' : showParameter(value, parameter);
        },
      ),
    ),
  );
  return tableOf(
    ['Further results.'],
    base,
    [
      ...identifiers(analysis, base),
      ...solutions,
      numbers('Exact factor', ({ exact }) => (exact ? showRatio(exact.factor) : '')),
      numbers('Exactly corrected', ({ exact, estimate }) =>
        exact ? inBrief(shownFor(exact.corrected, estimate, study)) : '',
      ),
      numbers('Published bound', ({ bound, estimate }) =>
        typeof bound?.published === 'number' ? showEffect(bound.published, estimate.measure) : '',
      ),
      words('Observed-covariate E-values', ({ benchmarks }) => ({
        lines: benchmarks.map(({ label, evalue }) => [`${label}: ${showEvalue(evalue)}`]),
      })),
    ],
    [
      solutions.length > 0
        ? 'The least value is the smallest that reaches the target, with the other parameters as assumed.'
        : '',
    ],
  );
}

export function overallTable({ study, overall }: Analysis): Table | undefined {
  const [estimate] = study.estimates;
  if (!estimate || overall.length === 0) return undefined;
  const measure = correctedMeasure(estimate, study);
  const ratio = (kind: 'marginal' | 'common') => (whole: Overall) =>
    'marginal' in whole ? (whole.pastNull[kind] ? NULL_NOT_EXCLUDED : showEffect(whole[kind], measure)) : '';
  const difference = (kind: 'corrected' | 'correctedExposed' | 'correctedUnexposed') => (whole: Overall) =>
    'corrected' in whole ? correctedInBrief({ corrected: whole[kind], pastNull: false }, estimate, study) : '';
  return tableOf(
    [`The corrected ${measure.name} over all strata.`],
    overall,
    [
      study.scenarios.length > 0 && words('Scenario', ({ scenario }) => (scenario ? scenarioName(scenario) : 'Base')),
      study.targets.length > 0 && numbers('Target', ({ target }) => showEffect(target, estimate.measure)),
      numbers('Bound', ({ recoded }) => (recoded ? 'upper' : 'lower')),
      numbers('In the whole population', ratio('marginal')),
      numbers('If all strata share one effect', ratio('common')),
      numbers('Everyone', difference('corrected')),
      numbers('The exposed', difference('correctedExposed')),
      numbers('The unexposed', difference('correctedUnexposed')),
    ],
    [estimate.measure.family === 'difference' ? weightNote(study) : ''],
  );
}

function weightNote({ estimates }: Study): string {
  const total = estimates.reduce((sum, { stratum }) => sum + (stratum?.weight ?? 0), 0);
  return `Weights: ${estimates.map(({ label, stratum }) => `${label ?? 'unnamed'} ${showPercent((stratum?.weight ?? 0) / total)}`).join(', ')}.`;
}
