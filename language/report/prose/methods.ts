// The Methods paragraph: what was done, with every conversion, recoding and assumption that the numbers rest on.
import { type Conversion, conversionOf } from '../../model/conversion.js';
import { describeBiases, evalueName, isOnly, parametersOf, studyParameters, termsOf } from '../../model/design.js';
import { listed, showCount, showValue } from '../../model/display.js';
import { MEASURES } from '../../model/measures.js';
import { PARAMETERS } from '../../model/parameters.js';
import type { Analysis } from '../../model/results.js';
import type { SourceKey } from '../../model/sources.js';
import { biasOf, type Estimate, hasStrata, type Study } from '../../model/study.js';
import { decidesCoding, wordsOf } from '../../model/words.js';
import { VERSION } from '../../version.js';
import { cited, type Inline, joined, type Text, text } from '../document.js';
import { aimsAtNull, targetName } from '../phrases.js';
import { assumptionsOf } from './assumptions.js';

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven'];
const MOST_TARGETS_NAMED = 3;

/** `parameterTable` points to the table that defines the parameters. */
export function methodsParagraph(analysis: Analysis, parameterTable: Inline = ''): Text {
  const { study } = analysis;
  return joined([
    purpose(study),
    study.covariates === null
      ? ''
      : `${study.estimates.length > 1 ? 'The estimates were' : 'The estimate was'} adjusted for ${study.covariates}.`,
    ...conversionSentences(study.estimates, study),
    recodingSentence(analysis),
    bounding(analysis, parameterTable),
    ...derivations(analysis),
    thresholds(analysis),
    assumed(analysis),
    ...describeBiases(study).map(({ caveat }) => caveat ?? ''),
    `Calculations were done with Bias Lens ${VERSION}.`,
  ]);
}

function purpose(study: Study): Text {
  const { exposure, outcome, estimates } = study;
  const biases = describeBiases(study);
  const sources = new Set<SourceKey>(biases.flatMap((bias) => bias.sources));
  if (biases.length > 1) sources.add('smith2021');
  const several = estimates.length > 1 && !hasStrata(study);
  const named = [exposure, outcome].filter((label) => label !== null);
  const about = named.length > 0 ? ` ${named.length > 1 ? 'between' : 'with'} ${listed(named)}` : '';
  const subject = `the ${several ? `${showCount(estimates.length)} observed associations` : 'observed association'}${about}`;
  // A description can end in a list of its own, so the first is parted more firmly than by "and".
  const [first = '', ...others] = biases.map(({ description }) => description);
  const threats = others.length > 0 ? `${first}, together with ${listed(others)}` : first;
  return text`We assessed how far ${subject} could be explained by ${threats} ${cited(...sources)}.`;
}

export function conversionSentences(estimates: readonly Estimate[], study: Study): Text[] {
  const kinds = new Map<string, [Conversion, Estimate]>();
  for (const estimate of estimates) {
    const conversion = conversionOf(estimate, study);
    kinds.set(`${conversion} ${estimate.measure.name}`, [conversion, estimate]);
  }
  const mixed = new Set(estimates.map(({ rarity }) => rarity)).size > 1;
  return [...kinds.values()].map(([conversion, estimate]) =>
    conversionSentence(conversion, estimate, study, mixed ? 'Where' : 'Because'),
  );
}

function conversionSentence(
  conversion: Conversion,
  { measure, standardisation }: Estimate,
  study: Study,
  because: string,
): Text {
  const source = cited('vanderweele2017');
  switch (conversion) {
    case 'rare':
      return text`${because} the outcome was rare, we took the ${measure.name} to approximate the risk ratio.`;
    case 'common-odds':
      return text`${because} the outcome was common, we approximated the risk ratio by the square root of the odds ratio ${source}.`;
    case 'common-hazard':
      return text`${because} the outcome was common, we converted the hazard ratio to an approximate risk ratio ${source}.`;
    case 'standardised': {
      const conversion = text`converted the standardised difference d to an approximate risk ratio, exp(0.91 d) ${source}`;
      if (measure !== MEASURES.OLS || !standardisation) return text`We ${conversion}.`;
      const slope =
        study.estimates.length === 1
          ? `the slope for a contrast of ${showValue(standardisation.per)} in the exposure and an outcome SD of ${showValue(standardisation.sd)}`
          : 'each slope by its contrast in the exposure and the outcome’s SD';
      return text`We standardised ${slope}, and ${conversion}.`;
    }
    case 'none':
      if (study.scale === 'odds') return ['We kept the estimate on the odds-ratio scale.'];
      return measure.family === 'risk' && measure !== MEASURES.RR
        ? [`The bounds for a risk ratio were applied to the ${measure.name}.`]
        : [];
  }
}

function recodingSentence({ study, results }: Analysis): string {
  const recoded = results.filter((result) => result.recoded);
  const [first] = recoded;
  if (!first) return '';
  const { one, zero } = wordsOf(study, true);
  const target = study.targets.length > 1 ? 'the target' : targetName(first);
  const subject = decidesCoding(study);
  const lead =
    recoded.length === results.length && (hasStrata(study) || study.estimates.length === 1) ? 'Because' : 'Where';
  return `${lead} ${subject} lay below ${target}, we swapped the exposure groups, so that the parameters compare ${one.name} with ${zero.name}; results are given in the original coding.`;
}

function bounding({ study, results }: Analysis, table: Inline): Text {
  const parameters = studyParameters(study);
  const biases = study.biases.length > 1 ? 'The biases were' : 'The bias was';
  const count = `${NUMBER_WORDS[parameters.length] ?? parameters.length} parameter${parameters.length > 1 ? 's' : ''}`;
  const described = text`${biases} described by ${count}${table}`;
  if (!results.some(({ bound, grids }) => bound ?? grids.length > 0)) return text`${described}.`;

  const which = parameters.length > 1 ? 'whose values give' : 'whose value gives';
  if (study.scale === 'difference') {
    return text`${described}, ${which} the largest shift that confounding could cause in the risk difference.`;
  }
  if (study.scale === 'odds' && isOnly(study, 'confounding')) {
    return text`${described}, ${which} the bounding factor: the largest odds ratio that confounding alone could produce.`;
  }
  const byOdds = study.scale === 'risk' && study.mentions.some(({ parameter }) => PARAMETERS[parameter].formOf);
  const differences = study.estimates.some(({ groups }) => groups)
    ? ' For a difference, the bound was applied to each group’s own value, with intervals from the normal approximation.'
    : '';
  return text`${described}, ${which} the bounding factor: the most that such bias could have distorted a ratio${byOdds ? text` ${cited('leppala2023')}` : ''}. We corrected ${study.estimates.length > 1 ? 'each' : 'the'} estimate for this worst case.${differences}`;
}

function derivations({ study, overall }: Analysis): Text[] {
  const sentences: Text[] = [];
  if (biasOf(study, 'confounding')?.levels.length) {
    sentences.push(
      text`The confounding parameters were derived from the assumed prevalence and risk ratio of each level of the confounder ${cited('schlesselman1978', 'flanders1990')}.`,
    );
  }
  if (biasOf(study, 'misclassification')?.accuracy) {
    sentences.push(['The misclassification parameter was derived from the assumed sensitivity and specificity.']);
  }
  if (study.estimates.some(({ leftOut }) => leftOut?.length)) {
    sentences.push(
      text`For comparison, we computed observed-covariate E-values from models that each left out one measured covariate ${cited('dagostino2020')}.`,
    );
  }
  if (hasStrata(study)) {
    sentences.push(
      text`Each of the ${showCount(study.estimates.length)} strata was analysed separately, in one shared coding of the exposure${overall.length > 0 ? ', and their bounds were combined' : ''} ${cited('ding2016')}.`,
    );
  }
  return sentences;
}

function thresholds({ study, results }: Analysis): Text {
  const [first] = results;
  if (!first) return [];
  const values = study.targets.length > MOST_TARGETS_NAMED ? '' : ` (${listed(study.targets.map(showValue))})`;
  const feat = `move the estimate to ${study.targets.length > 1 ? `each target${values}` : targetName(first)}`;
  if (study.scale === 'difference') {
    return [`We computed the Cornfield conditions, the values that the parameters must reach to ${feat}.`];
  }

  const { source, strength } = evalueDefinition(study);
  const squared =
    study.scale === 'risk' && parametersOf(termsOf(study)).some((name) => PARAMETERS[name].scale === 'OR');
  const nearer = study.targets.length <= 1 && aimsAtNull(first) ? 'the null' : 'the target';
  return joined([
    text`We computed the ${evalueName(study)} ${cited(source)}: the least strength of association, on the ${study.scale}-ratio scale and beyond the measured covariates, ${strength} to ${feat}.`,
    squared ? 'On that scale, the odds ratio for misclassification counts as its square root.' : '',
    results.some(({ evalue }) => evalue?.interval !== null)
      ? `The E-value is given for the estimate and for the confidence limit nearer ${nearer}.`
      : '',
  ]);
}

function evalueDefinition(study: Study): { source: SourceKey; strength: string } {
  if (isOnly(study, 'confounding')) {
    const strength = 'that an unmeasured confounder would need with both the exposure and the outcome';
    return { source: study.scale === 'odds' ? 'leppala2023' : 'vanderweele2017', strength };
  }
  const strength =
    studyParameters(study).length === 1
      ? 'that the parameter would have to reach'
      : 'that all the parameters would have to share';
  if (study.scale === 'odds') return { source: 'vanderweele2019', strength };
  return { source: isOnly(study, 'selection') ? 'smith2019' : 'smith2021', strength };
}

function assumed(analysis: Analysis): string {
  const clauses = assumptionsOf(analysis.study, analysis.results[0]?.recoded ?? false).map(
    (clause) => `that ${clause}`,
  );
  const list =
    clauses.length > 2 ? `${clauses.slice(0, -1).join('; ')}; and ${clauses.at(-1) ?? ''}` : clauses.join(', and ');
  return `We assumed ${list}.`;
}
