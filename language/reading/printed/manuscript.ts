// Finds the estimates in running text: "hazard ratio [HR] 0.67, 95% confidence interval [CI]: 0.62–0.71".
import { isRatio, type Measure, MEASURES } from '../../model/measures.js';
import type { Span } from '../../model/problem.js';
import type { TypedInterval } from '../../model/study.js';
import { GAP, LEAD, LIMITS, limitsOf, NUMBER, printedNumber, withPlainSign } from './limits.js';
import { MEASURE_NAME, measureIn } from '../../model/measure-words.js';

export interface FoundEstimate extends TypedInterval {
  readonly measure: Measure;
  /** Null if the text does not say. */
  readonly level: number | null;
  readonly span: Span;
  /** As it would follow the word `estimate` in a study, with its digits as printed. */
  readonly statement: string;
}

const ABBREVIATION = 'a?(?:RR|OR|HR|IRR|PR|MR)s?|SMD';
const CLOSE = '[*_}]{0,3}';
const MEASURE = `(?<![\\p{L}\\d])(?<measure>${MEASURE_NAME}|${ABBREVIATION})(?![\\p{L}])${CLOSE}(?:${GAP}[[(](?:${ABBREVIATION})[\\])])?`;
const LINK = `(?:${GAP}(?:for\\s[\\p{L}\\s'’-]{1,80}?\\s(?=was|is|of))?(?:[=:,]|of|was|is))?${GAP}`;
const INTERVAL = `${GAP}(?<before>[,;]?${GAP}(?<open>[[(])?${GAP}(?<lead>${LEAD})?${GAP}(?<reopen>[[(])?)${GAP}${LIMITS}(?![.·]?\\d)(?<close>${GAP}[\\]);,])?`;
const POINT = new RegExp(`${MEASURE}${LINK}(?<point>${NUMBER})(?![.·]?\\d|\\s?\\\\?%|\\p{L})${CLOSE}`, 'giu');
const AFTER_POINT = new RegExp(INTERVAL, 'iuy');

export function findEstimates(text: string): FoundEstimate[] {
  const found: FoundEstimate[] = [];
  for (const match of text.matchAll(POINT)) {
    const estimate = estimateAt(text, match);
    if (estimate) found.push(estimate);
  }
  return found;
}

function estimateAt(text: string, match: RegExpExecArray): FoundEstimate | undefined {
  const { measure: name = '', point: printed = '' } = match.groups ?? {};
  const measure = measureIn(name);
  // Only capitals tell OR from "or", and HR from "hr".
  const isLowerCaseAbbreviation = name.length <= 5 && !/[A-Z]{2}/.test(name);
  const point = printedNumber(printed);
  if (!measure || !point || isLowerCaseAbbreviation || !(isRatio(measure) || measure === MEASURES.SMD)) {
    return undefined;
  }

  const pointEnd = match.index + match[0].length;
  const interval = intervalAt(text, pointEnd);
  // "HR 72" is a heart rate, and "OR 2" a theatre: a bare estimate has decimals, and is a ratio beyond doubt.
  if (!interval && (!/[.·]/.test(printed) || (name.length <= 5 && point.value > 30))) return undefined;
  const [lower, upper] = interval ? [printedNumber(interval.lower), printedNumber(interval.upper)] : [];
  const values = [lower, point, upper].flatMap((number) => number?.value ?? []);
  const inOrder = values.every((value, index) => Number.isFinite(value) && value >= (values[index - 1] ?? value));
  if (!inOrder || (isRatio(measure) && values.some((value) => value <= 0))) return undefined;

  const plain = (number: string) => withPlainSign(number).replace(/[·,]/, '.');
  const lead = interval?.level ? `${plain(interval.level)}% CI ` : '';
  return {
    measure,
    level: interval?.level ? (printedNumber(`${interval.level}%`)?.value ?? null) : null,
    observed: { point: point.value, lower: lower?.value ?? null, upper: upper?.value ?? null },
    decimals: { point: point.decimals, lower: lower?.decimals ?? null, upper: upper?.decimals ?? null },
    span: { start: match.index, end: interval?.end ?? pointEnd },
    statement: `${measure.abbreviation} ${plain(printed)}${interval ? ` (${lead}${plain(interval.lower)} to ${plain(interval.upper)})` : ''}`,
  };
}

/** Two numbers are an interval only inside brackets, or after words such as "95% CI". */
function intervalAt(text: string, offset: number) {
  AFTER_POINT.lastIndex = offset;
  const match = AFTER_POINT.exec(text);
  const { lead, open, reopen, close = '', level, between = '' } = match?.groups ?? {};
  const bracketed = (open ?? reopen) !== undefined;
  // The Lancet gives the lead once, and then "HR 0·76, 0·69–0·84".
  const lancetStyle = /^,\s/.test(match?.groups?.before ?? '') && /^[–-]+$/.test(between);
  if (!match?.groups || !(lead !== undefined || (bracketed && close !== '') || lancetStyle)) return undefined;
  const limits = limitsOf(match.groups);
  const end = offset + match[0].length - (bracketed && /[\])]/.test(close) ? 0 : close.length);
  return limits && { ...limits, level, end };
}
