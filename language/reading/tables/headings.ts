// What a column holds, going by its heading: those of R, Stata, SAS, SPSS, statsmodels and typed tables.
import type { Measure } from '../../model/measures.js';
import { measureIn } from '../../model/measure-words.js';

export type Role = 'label' | 'estimate' | 'lower' | 'upper' | 'interval' | 'se' | 'statistic' | 'measure' | 'rarity';

export interface Heading {
  readonly role: Role | undefined;
  /** Whether it says that its numbers are the effects themselves, or coefficients. */
  readonly scale: 'effect' | 'coefficient' | undefined;
  readonly measure: Measure | undefined;
  readonly level: number | undefined;
}

/** Tried in order on a heading's words. The first that fits decides. */
const ROLES: readonly (readonly [RegExp, Role | undefined])[] = [
  [/\b(?:p|pr(?= [zt>]| chi)|pval|pvalue|prob|sig|e ?values?)\b|exp neg/, undefined],
  [/\b(?:se|s e|stderr|std ?err(?:or)?|standard error)\b/, 'se'],
  [/^(?:[zt]|[zt] value|statistic)$/, 'statistic'],
  [/\b(?:lower(?:cl|ci)?|low|lo|ll|lb|lci|lcl|lwr|cil|l(?= \d)|min(?= \d))\b/, 'lower'],
  [/\b(?:upper(?:cl|ci)?|high|hi|ul|ub|uci|ucl|upr|ciu|u(?= \d)|max(?= \d))\b/, 'upper'],
  [/^(?:effect )?(?:measure|metric|estimand)(?: type)?$|^(?:estimate|effect) type$/, 'measure'],
  [/^(?:outcome )?(?:is )?(?:rarity|rare|common)(?: outcome| or common)?$/, 'rarity'],
  [
    /^(?:term|variables?|var|parameters?|parm|outcomes?|exposures?|labels?|names?|predictors?|characteristics?|covariates?|endpoints?)$/,
    'label',
  ],
];
const COEFFICIENT =
  /\b(?:coefs?|coeff|coefficients?|beta|params|parameter estimate|(?:log|ln) ?(?:or|hr|rr|irr|odds|hazard|risk))\b|^b\b|β/;
const GENERIC_ESTIMATE = /\b(?:estimates?|est|effect size|ratio)\b|^(?:effect|value|point)\b/;
const INTERVAL = /\b(?:ci|cis|c i|conf|confint|confidence|interval|limits)\b/;
/** The limits as R's confint and statsmodels head them: "2.5 %", "X97.5..", "[0.025". */
const QUANTILE = /^(?:X|\[)?\s?(\d*[.,]?\d+)\s?(%|\.\.|\])?$/i;

export function readHeading(heading: string): Heading {
  const words = wordsOf(heading);

  const measure = measureIn(words) ?? measureIn(heading);
  const scale = scaleOf(words, measure);
  const quantile = quantileOf(heading);
  if (quantile !== undefined) {
    return {
      role: quantile < 0.5 ? 'lower' : 'upper',
      scale,
      measure,
      level: Number(Math.abs(1 - 2 * quantile).toFixed(6)),
    };
  }
  const percent = /(?:^|\D)(\d{2}(?:[.,]\d)?)\s?%/.exec(heading) ?? /(?:^|[^\d])(80|90|95|99)(?!\d)/.exec(heading);
  const level = percent?.[1] ? Number(`${percent[1].replace(',', '.')}e-2`) : undefined;
  return { role: roleOf(words, scale !== undefined), scale, measure, level };
}

/** How many different things a row names, if it is taken as the header. */
export function recognisedHeadings(cells: readonly string[]): number {
  const roles = cells.slice(0, 200).map((cell) => (cell.length > 80 ? undefined : readHeading(cell).role));
  return new Set(roles.filter(Boolean)).size;
}

function scaleOf(words: string, measure: Measure | undefined): Heading['scale'] {
  if (/\bexp\b/.test(words)) return 'effect';
  return COEFFICIENT.test(words) ? 'coefficient' : measure && 'effect';
}

function roleOf(words: string, namesScale: boolean): Role | undefined {
  const fixed = ROLES.find(([pattern]) => pattern.test(words));
  // "HR (lower, upper)" holds all three numbers.
  if (fixed && !/\blower upper\b/.test(words)) return fixed[1];
  const namesEstimate = namesScale || GENERIC_ESTIMATE.test(words);
  // "95% CI for Exp(B)" is an interval; "HR (95% CI)" is an estimate with one.
  const leadsWithInterval = /^(?:x? ?\d+ )*(?:wald |profile )?(?:ci|cis|c i|conf|confint|confidence|interval)\b/.test(
    words,
  );
  if (namesEstimate && !leadsWithInterval) return 'estimate';
  return INTERVAL.test(words) || fixed ? 'interval' : undefined;
}

/** "HRLowerCL" and "conf.low" → "hr lower cl" and "conf low". */
function wordsOf(heading: string): string {
  return heading
    .replace(/exp(?:\(\s?[-−]|\.\.)/i, 'exp neg ')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{Ll}\p{Lo}\d]+|[ᵃ-ᵛᶜᶠªº]/gu, ' ')
    .replace(/ +/g, ' ')
    .trim();
}

function quantileOf(heading: string): number | undefined {
  const [, digits, mark] = QUANTILE.exec(heading) ?? [];
  if (digits === undefined) return undefined;
  const quantile = Number(digits.replace(',', '.')) / (mark === '%' || mark === '..' ? 100 : 1);
  return [0.005, 0.025, 0.05, 0.95, 0.975, 0.995].some((usual) => Math.abs(usual - quantile) < 1e-9)
    ? quantile
    : undefined;
}
