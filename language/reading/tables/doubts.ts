// Numbers that read well one by one, but that taken together are probably not what they seem.
import { sum } from 'd3-array';
import { criticalValue } from '../../methods/wald.js';
import { quoted } from '../../model/display.js';
import { printedNumber } from '../printed/limits.js';
import { readNumberCell } from './cells.js';
import { cellAt, type Column } from './column.js';
import type { Columns } from './column-choice.js';
import type { TableRecord } from './records.js';

/** Profile-likelihood limits and rounding move a width by a few percent. */
const CLOSE = 0.06;

/** "1,204" among decimal points, or "1.204" among decimal commas, could be a thousand times what it seems. */
export function doubtfulThousands(records: readonly TableRecord[]): { record: TableRecord; cause: string } | undefined {
  const numbersOf = ({ point, lower = '', upper = '' }: TableRecord) => [point, lower, upper];
  const uses = (sign: string) =>
    records.some(({ point, lower = '', upper = '' }) => (point + lower + upper).includes(sign));
  if (!uses(',') || !uses('.')) return undefined;
  const grouped = (number: string) => /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(number);
  const surelyDecimal = (sign: string) =>
    records.some((record) => numbersOf(record).some((number) => number.includes(sign) && !grouped(number)));
  const doubtful = surelyDecimal(',') && !surelyDecimal('.') ? '.' : ',';
  for (const record of records) {
    const number = numbersOf(record).find((written) => grouped(written) && written.includes(doubtful));
    if (number) {
      return {
        record,
        cause: `${quoted(number)} could be a decimal or a number over a thousand, as the table has both commas and points. Use one decimal sign, and none for thousands.`,
      };
    }
  }
  return undefined;
}

/** Why the numbers look like coefficients on the log scale, if they do. */
export function signOfLogarithms(records: readonly TableRecord[], columns: Columns, level: number): string | undefined {
  const negative = records.find(({ point, lower }) => point.startsWith('-') || lower?.startsWith('-'));
  if (negative) return `row ${negative.row.number} has a negative number`;
  if (evenOnPlainScale(records)) return 'its intervals are even around them, which those of ratios are not';
  const z = criticalValue(level);
  const verdicts = records.map((record) => {
    const [point, lower, upper] = valuesOf(record);
    const se = cellValue(record, columns.se);
    const statistic = cellValue(record, columns.statistic);
    if (Number.isFinite(se + lower + upper)) {
      return compare((upper - lower) / (2 * z * se), Math.log(upper / lower) / (2 * z * se));
    }
    return compare(point / se / statistic, Math.log(point) / se / statistic);
  });
  // Stata puts the standard error of a ratio on the ratio's own scale, but its limits are still even on the log scale.
  const evenAsRatios =
    sum(records, (record) => Math.abs(Math.log(armRatio(record, Math.log))) - Math.abs(Math.log(armRatio(record)))) < 0;
  return verdicts.includes('plain') && !verdicts.includes('log') && !evenAsRatios
    ? 'the standard errors fit them as they stand, not their logarithms'
    : undefined;
}

/** Every interval is even around its estimate, and one clearly is not on the log scale, beyond what coarse rounding explains. */
function evenOnPlainScale(records: readonly TableRecord[]): boolean {
  return (
    records.every((record) => Math.abs(armRatio(record) - 1) < CLOSE) &&
    records.some(
      (record) =>
        armRatio(record, Math.log) < 2 / 3 && /[.,·]\d*[1-9]\d/.test(`${record.lower ?? ''} ${record.upper ?? ''}`),
    )
  );
}

/** The upper arm of an interval over its lower arm. */
function armRatio(record: TableRecord, scale = (value: number) => value): number {
  const [point, lower, upper] = valuesOf(record);
  return (scale(upper) - scale(point)) / (scale(point) - scale(lower));
}

function valuesOf({ point, lower, upper }: TableRecord): [number, number, number] {
  return [valueOf(point), valueOf(lower), valueOf(upper)];
}

/** Which of two quotients is near 1, if only one is. */
function compare(plain: number, log: number): 'plain' | 'log' | undefined {
  const [plainFits, logFits] = [plain, log].map((quotient) => Math.abs(quotient - 1) < CLOSE);
  if (plainFits === logFits) return undefined;
  return plainFits ? 'plain' : 'log';
}

export function cellValue({ row }: TableRecord, column: Column | undefined): number {
  return valueOf(readNumberCell(cellAt(row, column)));
}

function valueOf(written: string | undefined): number {
  return (written === undefined ? undefined : printedNumber(written)?.value) ?? NaN;
}
