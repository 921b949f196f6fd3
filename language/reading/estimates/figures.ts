// An estimate given as a number, with an interval, one limit or a standard error.
import type { Detail, Figures, Interval as IntervalNode } from '../../generated/ast.js';
import { criticalValue, normalInterval } from '../../methods/wald.js';
import { isRatio, type Measure, MEASURES, withArticle } from '../../model/measures.js';
import { replacement } from '../../model/problem.js';
import type { Estimate, Printed, Standardisation } from '../../model/study.js';
import { firstWordSpan, spanOf } from '../../syntax/spans.js';
import { parseLiteral } from '../printed/literals.js';
import { checkRange, confidenceLevel, positive } from '../ranges.js';
import type { Reader } from '../reader.js';
import { checkInterval } from './checks.js';

/** What an estimate's numbers say, whichever way they are given. */
export type Numbers = Pick<Estimate, 'observed' | 'decimals' | 'level' | 'counts' | 'groups' | 'standardisation'>;

const POSITIVE = { se: 'A standard error', sd: 'A standard deviation', per: 'The contrast in exposure' };

/** A figure after `without` takes its `sd` and `per` from the `main` estimate. */
export function readFigures(
  node: Figures,
  measure: Measure,
  level: number,
  reader: Reader,
  main?: Standardisation,
): Numbers | undefined {
  const point = reader.number(node.point);
  const details = readDetails(node, measure, reader);
  const limits = node.interval
    ? readLimits(node.interval, level, reader)
    : { lower: details?.lower, upper: details?.upper, level };
  if (!point || !details || !limits) return undefined;
  const typed = checkInterval({ point, lower: limits.lower, upper: limits.upper }, measure, reader, reader.text);
  if (!typed) return undefined;

  const se = details.se?.value ?? null;
  const observed = se === null ? typed.observed : normalInterval(point.value, se ** 2, criticalValue(level));
  const numbers = { observed, decimals: typed.decimals, level: limits.level };
  if (measure.family !== 'standardised') return numbers;

  const sd = measure === MEASURES.SMD ? 1 : (details.sd?.value ?? main?.sd);
  if (sd !== undefined) return { ...numbers, standardisation: { se, sd, per: details.per?.value ?? main?.per ?? 1 } };
  const message = 'A regression slope needs the standard deviation of the outcome, as in: OLS 0.21 se 0.05 sd 4.2';
  reader.report('syntax', message, spanOf(node));
  return undefined;
}

function readDetails(
  node: Figures,
  measure: Measure,
  reader: Reader,
): Partial<Record<Detail['key'], Printed>> | undefined {
  const details: Partial<Record<Detail['key'], Printed>> = {};
  for (const detail of node.details) {
    const { key } = detail;
    const span = firstWordSpan(detail, key);
    const hasLimits = node.interval !== undefined || details.lower !== undefined || details.upper !== undefined;
    if (key === 'se' ? isRatio(measure) : key in POSITIVE && measure !== MEASURES.OLS) {
      const advice = key === 'se' ? 'Give its confidence limits instead.' : 'It goes with a regression slope (OLS).';
      reader.report('syntax', `“${key}” does not go with ${withArticle(measure)}. ${advice}`, span);
    } else if (details[key]) {
      reader.report('duplicate', `“${key}” is given twice. Keep one.`, span);
    } else if (key === 'se' ? hasLimits : !(key in POSITIVE) && (node.interval ?? details.se)) {
      reader.report(
        'duplicate',
        'The interval is given twice. Keep the brackets, the limits or the standard error.',
        span,
      );
    } else {
      const number = reader.number(
        detail.value,
        key === 'lower' || key === 'upper' ? undefined : positive(POSITIVE[key]),
      );
      if (number) details[key] = number;
    }
  }
  return Object.keys(details).length === node.details.length ? details : undefined;
}

function readLimits(node: IntervalNode, studyLevel: number, reader: Reader) {
  const lower = reader.number(node.lower);
  let upper = reader.number(node.upper);
  const level = readLevel(node, studyLevel, reader);
  if (!lower || !upper || level === undefined) return undefined;
  if (/^[,;~]|to/.test(node.separator)) return { lower, upper, level };

  const between = { start: lower.span.end, end: upper.span.start };
  const dashTouchesUpper = !/\s/.test(reader.text.charAt(between.end - 1));
  if (dashTouchesUpper && lower.value < 0 && /\s/.test(reader.text.charAt(between.start))) {
    const message = 'This dash could be a minus sign, or could part the limits. Put a comma between them.';
    const fixes = [
      replacement('The upper limit is negative', between, ', -'),
      replacement('The upper limit is positive', between, ', '),
    ];
    reader.report('syntax', message, between, ...fixes);
    return undefined;
  }
  // LaTeX's "1.10--2.05": after a lower limit that is not negative, a second hyphen is no minus sign.
  if (lower.value >= 0 && reader.text.startsWith('--', between.end - 1)) {
    upper = { ...upper, value: 0 - upper.value, span: { ...upper.span, start: upper.span.start + 1 } };
  }
  return { lower, upper, level };
}

function readLevel(node: IntervalNode, studyLevel: number, reader: Reader): number | undefined {
  const levels = new Set(
    node.leads.flatMap((lead) => parseLiteral(/\d[\d.·]*\s?%/.exec(lead)?.[0] ?? '')?.value ?? []),
  );
  const span = spanOf(node);
  const level = reader.single([...levels], 'The confidence level', () => span) ?? studyLevel;
  return checkRange({ value: level, decimals: null, span }, confidenceLevel, reader)?.value;
}
