// The sentences on what was observed, and on how far the assumed bias could move it.
import { correctedMeasure } from '../../model/conversion.js';
import { showDifference, showRatio, showValue } from '../../model/display.js';
import { MEASURES } from '../../model/measures.js';
import { type Bound, crossesNull, type Result, type Thresholds } from '../../model/results.js';
import type { Study } from '../../model/study.js';
import { comparedGroups, wordsOf } from '../../model/words.js';
import { joined, type Text, text } from '../document.js';
import {
  aimsAtNull,
  atLeast,
  equations,
  including,
  inFull,
  isConverted,
  needsNoBias,
  reaching,
  showEvalue,
  shownAsTyped,
  shownFor,
  showSize,
  sizeName,
} from '../phrases.js';

export function observedSentence({ estimate, converted }: Result, study: Study): string {
  const subject =
    estimate.label && study.outcome ? `${study.outcome} (${estimate.label})` : (study.outcome ?? estimate.label);
  const comparison = study.exposure && study.reference ? `, comparing ${comparedGroups(study)},` : '';
  const per = estimate.measure === MEASURES.OLS ? estimate.standardisation?.per : undefined;
  const contrast = per === undefined ? '' : `, for a contrast of ${showValue(per)} in the exposure,`;
  const asRatio = isConverted(estimate, study)
    ? `, which${contrast} corresponds to a risk ratio of about ${inFull(shownFor(converted, estimate, study), estimate.level)}`
    : '';
  return `The ${estimate.measure.name}${subject ? ` for ${subject}` : ''}${comparison} was ${inFull(shownAsTyped(estimate), estimate.level)}${asRatio}.`;
}

/** The bound at the declared values. `lead` stands in for "With RRAUc = 2 and …". */
export function boundSentences(result: Result, study: Study, lead?: Text): Text {
  const { bound, estimate, values } = result;
  if (!bound) return [];
  const start = text`${lead ?? text`With ${equations(values, wordsOf(study, result.recoded))}`}, the ${sizeName(study)} was ${showSize(bound)}`;
  if (bound.pastNull && !crossesNull(bound, estimate)) {
    return text`${start}, but with misclassification it bounds no move away from the null.`;
  }
  if (bound.pastNull) {
    return text`${start}, which is more than is needed to reach the null, so the null cannot be excluded.`;
  }
  const corrected = bound.corrected
    ? `, and the corrected ${correctedMeasure(estimate, study).name} was ${atLeast(result)} ${inFull(shownFor(bound.corrected, estimate, study), estimate.level)}`
    : '';
  // Past the null, "0.75 (0.60 to 0.94)" would read as a protective finding.
  const crosses =
    bound.corrected &&
    aimsAtNull(result) &&
    (bound.corrected.point - result.convertedTarget) * (result.recoded ? 1 : -1) > 0;
  const caution = crosses
    ? 'The corrected value is a worst case, not evidence of an effect in the other direction.'
    : '';
  return joined([text`${start}${corrected}.`, verdict(bound, result), caution]);
}

function verdict({ reachesTarget }: Bound, result: Result): string {
  if (needsNoBias(result, 'point')) return '';
  if (reachesTarget.point) return `Bias of this size could ${reaching(result)}.`;
  if (reachesTarget.interval === null || needsNoBias(result, 'interval')) {
    return `Bias of this size could not ${reaching(result)}.`;
  }
  return reachesTarget.interval
    ? `Bias of this size could not ${reaching(result)}, but could ${including(result)}.`
    : `Bias of this size could neither ${reaching(result)} nor ${including(result)}.`;
}

/** For a difference: the exposed and the unexposed by themselves, and the published bound under selection. */
export function differenceSentences({ bound, evalue, groupEvalues, estimate, recoded }: Result, study: Study): string {
  const { exposed, unexposed } = wordsOf(study, false);
  const sentences: string[] = [];
  if (bound?.correctedExposed && bound.correctedUnexposed) {
    const [first, second] = [bound.correctedExposed, bound.correctedUnexposed].map((interval) =>
      inFull(shownFor(interval, estimate, study), estimate.level),
    );
    sentences.push(
      `The corrected difference was ${atLeast({ recoded })} ${first ?? ''} ${exposed.among} and ${second ?? ''} ${unexposed.among}.`,
    );
  }
  if (groupEvalues && evalue?.point) {
    const pair = ({ point, interval }: Thresholds) =>
      point === null
        ? 'not defined, as no bias is enough,'
        : showEvalue(point) + (interval === null ? '' : ` (confidence limit ${showEvalue(interval)})`);
    const [inExposed, inUnexposed] = [pair(groupEvalues.exposed), pair(groupEvalues.unexposed)];
    sentences.push(
      inExposed === pair(evalue) && inUnexposed === inExposed
        ? 'The E-value was the same for the effect within either exposure group.'
        : `The E-value was ${inExposed} for the effect ${exposed.among} and ${inUnexposed} for that ${unexposed.among}.`,
    );
  }
  if (typeof bound?.published === 'number') {
    sentences.push(
      `The bound as published, which puts 0 and 1 for the risks of those not selected, was ${showDifference(bound.published)}${Math.abs(bound.published) >= 1 ? ', and so sets no limit' : ''}.`,
    );
  }
  return sentences.join(' ');
}

export function exactSentence({ exact, estimate }: Result, study: Study): string {
  if (!exact) return '';
  const corrected = inFull(shownFor(exact.corrected, estimate, study), estimate.level);
  return `With the levels exactly as assumed, rather than the worst case that they allow, the bias factor was ${showRatio(exact.factor)} and the corrected ${correctedMeasure(estimate, study).name} ${corrected}.`;
}
