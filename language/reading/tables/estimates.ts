// A table's records → estimates, each with the checks that a typed one gets.
import { criticalValue, normalInterval } from '../../methods/wald.js';
import { quoted } from '../../model/display.js';
import { isRatio, type Measure, MEASURES, withArticle } from '../../model/measures.js';
import type { Span } from '../../model/problem.js';
import type { Estimate, Printed, Rarity } from '../../model/study.js';
import { checkInterval } from '../estimates/checks.js';
import type { Defaults } from '../estimates/estimate.js';
import { printedNumber } from '../printed/limits.js';
import { measureIn } from '../printed/measure-words.js';
import { type Findings, ownWords } from '../reader.js';
import { isBlank } from './cells.js';
import { type Column, columnName, type Columns } from './columns.js';
import { cellValue } from './doubts.js';
import type { TableRecord } from './records.js';

/** All that is the same for every row. */
export interface RowContext extends Defaults {
  readonly columns: Columns;
  /** From `as`, or else from the heading. */
  readonly measure: Measure | undefined;
  readonly logarithms: boolean;
  readonly span: Span;
  readonly anchor: Span;
}

export function estimateFrom(
  record: TableRecord,
  label: string,
  row: string,
  context: RowContext,
  findings: Findings,
): Estimate | undefined {
  const { columns, span, anchor } = context;
  const measure = measureOf(record, context, findings);
  const rarity = rarityOf(record, columns.rarity, anchor, findings);
  if (!measure || rarity === undefined) return undefined;

  const level = record.level ? (printedNumber(`${record.level}%`)?.value ?? context.level) : context.level;
  const [point, lower, upper] = numbersOf(record, measure, level, context);
  if (!point || [point, lower, upper].some((number) => number && !Number.isFinite(number.value))) {
    findings.report('out-of-range', 'A number here is too large.', anchor);
    return undefined;
  }
  const typed = checkInterval({ point, lower, upper }, measure, findings);
  return (
    typed && {
      observed: typed.observed,
      decimals: typed.decimals,
      label: ownWords(label),
      measure,
      level,
      rarity: rarity ?? context.rarity?.value ?? null,
      standardisation: measure === MEASURES.SMD ? { se: null, sd: 1, per: 1 } : undefined,
      place: { span, anchor, rarity: null, row },
    }
  );
}

/** Rows that share a label are told apart by their other words, and failing that by their row. */
export function labelsOf(records: readonly TableRecord[], { qualifiers }: Columns): string[] {
  const refinements: ((record: TableRecord, label: string) => string)[] = [
    ({ row }, label) =>
      [...qualifiers.map(({ index }) => row.cells[index] ?? '').filter((word) => word !== label), label]
        .filter(Boolean)
        .join(', '),
    ({ section }, label) => (section === undefined ? label : `${section}: ${label}`),
    ({ row }, label) => `${label} (row ${row.number})`,
  ];
  let labels = records.map(({ label, row }) => label || `Row ${row.number}`);
  for (const refine of refinements) {
    const counts = new Map<string, number>();
    for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
    if (counts.size === labels.length) break;
    labels = labels.map((label, index) =>
      (counts.get(label) ?? 0) > 1 && records[index] ? refine(records[index], label) : label,
    );
  }
  return labels;
}

function numbersOf(
  record: TableRecord,
  measure: Measure,
  level: number,
  { columns, logarithms, anchor }: RowContext,
): (Printed | undefined)[] {
  const computed = (value: number | null) => (value === null ? undefined : { value, decimals: null, span: anchor });
  const exponentiated = (value: number | null) => computed(value === null ? null : Math.exp(value));
  const printed = [record.point, record.lower, record.upper].map((written) => {
    const literal = written === undefined ? undefined : printedNumber(written);
    return literal && { value: literal.value, decimals: literal.decimals, span: anchor };
  });
  const [point, lower, upper] = printed;

  // Beside a ratio, a standard error is on the log scale in R and on the ratio's own in Stata, so it is used only where that is known.
  const se = lower || upper ? NaN : cellValue(record, columns.se);
  if (point && se > 0 && (logarithms || columns.besideCoefficients || !isRatio(measure))) {
    const isLogged = isRatio(measure);
    const centre = isLogged && !logarithms ? Math.log(point.value) : point.value;
    const limits = normalInterval(centre, se ** 2, criticalValue(level));
    return [
      logarithms ? exponentiated(centre) : point,
      ...[limits.lower, limits.upper].map(isLogged ? exponentiated : computed),
    ];
  }
  return logarithms ? printed.map((number) => exponentiated(number?.value ?? null)) : printed;
}

function measureOf(
  { row, measure: inCell }: TableRecord,
  { columns, measure, anchor }: RowContext,
  findings: Findings,
): Measure | undefined {
  const written = inCell ?? (columns.measure && row.cells[columns.measure.index]) ?? '';
  const own = isBlank(written) ? undefined : measureIn(written);
  const fail = (message: string) => {
    findings.report('table', message, anchor);
  };
  if (!isBlank(written) && !own)
    fail(`${quoted(written)} is not a measure that Bias Lens knows, such as RR, OR or HR.`);
  else if (own && measure && own !== measure)
    fail(
      `This is ${withArticle(own)}, but the table is read as ${measure.abbreviation}. Remove “as”, or correct the row.`,
    );
  else if (!own && !measure) fail('Nothing says which measure this is. Fill in its cell.');
  else return own ?? measure;
  return undefined;
}

/** Null if the row does not say. */
function rarityOf(
  { row }: TableRecord,
  column: Column | undefined,
  anchor: Span,
  findings: Findings,
): Rarity | null | undefined {
  const written = (column && row.cells[column.index]?.toLowerCase()) ?? '';
  if (!column || isBlank(written)) return null;
  if (written === 'rare' || written === 'common') return written;
  const [asksRare, asksCommon] = [/rare/i.test(column.heading), /common/i.test(column.heading)];
  const answer = /^(?:y|yes|true|1)$/.test(written) ? true : /^(?:n|no|false|0)$/.test(written) ? false : undefined;
  if (answer !== undefined && asksRare !== asksCommon) return answer === asksRare ? 'rare' : 'common';
  findings.report('table', `${quoted(written)}, in ${columnName(column)}, is neither “rare” nor “common”.`, anchor);
  return undefined;
}
