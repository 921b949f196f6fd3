// The table of the bound over all strata.
import { correctedMeasure } from '../../model/conversion.js';
import { showPercent } from '../../model/display.js';
import { type Analysis, type Overall } from '../../model/results.js';
import { type Study } from '../../model/study.js';
import { type Table } from '../document.js';
import { correctedInBrief, NULL_NOT_EXCLUDED, scenarioName, showEffect } from '../phrases.js';
import { numbers, tableOf, words } from './table.js';

export function overallTable({ study, overall }: Analysis): Table | undefined {
  const [estimate] = study.estimates;
  if (!estimate || overall.length === 0) return undefined;
  const measure = correctedMeasure(estimate, study);
  const ratio = (kind: 'marginal' | 'common') => (whole: Overall) => {
    if (!('marginal' in whole)) return '';
    return whole.pastNull[kind] ? NULL_NOT_EXCLUDED : showEffect(whole[kind], measure);
  };
  const difference = (kind: 'corrected' | 'correctedExposed' | 'correctedUnexposed') => (whole: Overall) =>
    'corrected' in whole ? correctedInBrief({ corrected: whole[kind], pastNull: false }, estimate, study) : '';
  return tableOf(
    [`The corrected ${measure.name} over all strata.`],
    overall,
    [
      study.scenarios.length > 0 && words('Scenario', ({ scenario }) => scenarioName(scenario)),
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
