// Finds the columns that hold the confidence limits, and the level that the text around the table states.
import { listed } from '../../model/display.js';
import { printedNumber } from '../printed/limits.js';
import { readIntervalCell, readNumberCell } from './cells.js';
import { type Role } from './headings.js';
import { type Row, TableFailure } from './source.js';
import { type Column, columnName, holdsNumbers } from './column.js';

/** A level that a title or a footnote states, if only one does. */
export function levelInText(rows: readonly Row[]): number | undefined {
  const lines = rows.map(({ cells }) => cells.join(' '));
  const levels = new Set(
    lines.flatMap((line) => line.match(/\b\d{2}(?:[.,]\d)?(?=\s?%[\s-]*(?:CI|C\.I|confidence))/gi) ?? []),
  );
  return levels.size === 1 ? printedNumber(`${[...levels].join('')}%`)?.value : undefined;
}

export type Find = (role: Role) => Column | undefined;

export function limitColumns(
  all: readonly Column[],
  estimate: Column,
  byName: Find,
  near: Find,
): Partial<Record<'lower' | 'upper' | 'interval', Column>> {
  const [lower, upper] = [near('lower'), near('upper')];
  if (lower && upper && !byName('interval')) return { lower, upper };
  if (byName('lower') ?? byName('upper')) return { lower, upper };

  // "HR 95% CI" beside "HR" is headed like an estimate, but holds only limits.
  const interval =
    near('interval') ??
    all.find(
      (column) =>
        column.index === estimate.index + 1 && column.role === 'estimate' && column.sample.some(readIntervalCell),
    );
  const next = all[(interval?.index ?? estimate.index) + 1];
  const spansTwo =
    interval && next && (next.heading === '' || next.role === 'interval') && [interval, next].every(holdsNumbers);
  if (spansTwo) return { lower: interval, upper: next };
  if (interval) return { interval };
  if (estimate.printsIntervals) return {};
  if (lower ?? upper) {
    throw new TableFailure(
      `has ${columnName(lower ?? upper ?? estimate)}, but none that is known to hold the other limit. ${limitAdvice()}`,
    );
  }

  const following = all.slice(estimate.index + 1);
  const pair = following.findIndex(
    (column, offset) => !column.role && brackets(column, estimate, following[offset + 1]),
  );
  const inOneCell = following.find(
    ({ sample }) => sample.length > 0 && sample.every((cell) => !readNumberCell(cell) && readIntervalCell(cell)),
  );
  const unnamed = pair >= 0 ? following.slice(pair, pair + 2) : following.filter((column) => column === inOneCell);
  if (unnamed.length > 0) {
    throw new TableFailure(
      `seems to have limits in ${listed(unnamed.map(columnName))}, but no heading says so. ${limitAdvice()}`,
    );
  }
  return {};
}

function brackets(lower: Column, estimate: Column, upper: Column | undefined): boolean {
  const numbers = (column: Column | undefined) =>
    column?.sample.map((cell) => printedNumber(readNumberCell(cell) ?? '')?.value ?? NaN) ?? [];
  const [lows, points, highs] = [numbers(lower), numbers(estimate), numbers(upper)];
  return lows.length > 0 && points.every((point, row) => (lows[row] ?? NaN) <= point && point <= (highs[row] ?? NaN));
}

function limitAdvice(): string {
  return 'Name them, as in: columns { lower = "…" upper = "…" } or columns { interval = "…" }';
}
