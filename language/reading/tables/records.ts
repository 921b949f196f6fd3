// Sorts the rows under a header into estimates, rows that hold none, and rows that cannot be read.
import { quoted } from '../../model/display.js';
import { printedNumber } from '../printed/limits.js';
import { type Cell, isBlank, readEstimateCell, readIntervalCell, readNumberCell } from './cells.js';
import { cellAt, type Column, columnName } from './column.js';
import type { Columns } from './column-choice.js';
import type { Headed } from './header.js';
import type { Row } from './source.js';

type Numbers = Cell & { readonly point: string };

export interface TableRecord extends Numbers {
  readonly row: Row;
  readonly label: string;
  /** The sub-heading that it stands under. */
  readonly section: string | undefined;
}

export type Omission = 'intercept' | 'reference row' | 'heading or note' | 'no estimate';

export interface Sorted {
  readonly records: TableRecord[];
  readonly omitted: { readonly row: Row; readonly label: string; readonly why: Omission }[];
  readonly unreadable: { readonly row: Row; readonly label: string; readonly cause: string }[];
}

const NO_ESTIMATE =
  /^(?:p(?:[ _-]?values?)?(?:[ _-]?for)?(?:[ _-]?(?:linear )?(?:trend|interaction|heterogeneity))?|n|(?:no\.?|number) of .*|cases|events|observations|person-years)[*†‡§]?$/i;
const LEAVE_OUT = 'Correct it, or empty its numbers to leave the row out.';
const LACKS_INTERVAL = `it has no interval, unlike the other rows, so it may be no estimate at all. ${LEAVE_OUT}`;
const INTERCEPT = /^(?:\(?intercept\)?|_cons|const|\(?constant\)?|\/\w+)$/i;
const REFERENCE =
  /^[[(]?(?:1(?:[.·,]0*)?\s?)?[[(]?(?:ref|reference|referent|base|baseline)(?: group| category| level)?\.?[\])]?[*†‡§a-h]?$/i;
const NOTE =
  /^(?:[*†‡§¶#^¹²³ᵃ-ᵛᶜ]|[a-h][.)]? \p{Lu}|(?:notes?|sources?|abbreviations?|adjusted|models?)\b|\w{1,6}[,:=])/iu;

export function sortRows({ headings, body }: Headed, columns: Columns): Sorted {
  const sorted: Sorted = { records: [], omitted: [], unreadable: [] };
  const wordy = [columns.label, ...columns.qualifiers].filter((column) => column !== undefined);
  let section: string | undefined;

  for (const row of body) {
    const label =
      cellAt(row, columns.label) ||
      cellAt(
        row,
        wordy.find((column) => cellAt(row, column)),
      );
    let read = readNumbers(row, headings.length, columns);
    let why: Omission | undefined;
    if (wordy.some((column) => INTERCEPT.test(cellAt(row, column)))) why = 'intercept';
    else if (typeof read === 'string') why = whyNoEstimate(row, headings, columns);
    else if (isFixedAtNull(row, read, columns)) why = 'reference row';
    else if (read.lower === undefined && NO_ESTIMATE.test(label)) why = 'no estimate';
    else if (read.lower === undefined && columns.estimate.printsIntervals) read = LACKS_INTERVAL;

    if (why) {
      const text = label || (row.cells.find(Boolean) ?? '');
      sorted.omitted.push({ row, label: text, why });
      if (why === 'heading or note') section = text;
    } else if (typeof read === 'string') sorted.unreadable.push({ row, label, cause: read });
    else {
      sorted.records.push({
        row,
        label,
        section,
        point: read.point,
        lower: read.lower,
        upper: read.upper,
        measure: read.measure,
        level: read.level,
      });
    }
  }
  return sorted;
}

/** Undefined if the row was meant to hold an estimate. */
function whyNoEstimate(row: Row, headings: readonly string[], columns: Columns): Omission | undefined {
  const numbers = [columns.estimate, columns.lower, columns.upper, columns.interval].flatMap((column) =>
    column ? [cellAt(row, column)] : [],
  );
  const [estimate = ''] = numbers;
  const marked =
    REFERENCE.test(estimate) ||
    (/^(?:[01](?:[.·,]0*)?)?$/.test(estimate) && row.cells.some((cell) => REFERENCE.test(cell)));
  if (marked || numbers.every((cell, index) => /^[-\u2010-\u2015]+$/.test(cell) || (index > 0 && cell === ''))) {
    return 'reference row';
  }

  const filled = row.cells.filter(Boolean);
  const hasNumber = filled.some((cell) => readEstimateCell(cell) ?? readIntervalCell(cell));
  const repeatsHeader = estimate === headings[columns.estimate.index];
  const isNote =
    !hasNumber &&
    (NOTE.test(filled[0] ?? '') || row.cells.length !== headings.length) &&
    !numbers.some((cell) => /\d[.,·]\d/.test(cell));
  const isOnlyText = filled.length === 1 && columns.estimate.index > 0 && estimate === '';
  if (repeatsHeader || isNote || isOnlyText) return 'heading or note';
  if (numbers.some((cell) => cell !== '')) return undefined;
  return hasNumber ? 'no estimate' : 'heading or note';
}

/** The row's numbers as printed, or why they cannot be read. */
function readNumbers(row: Row, width: number, columns: Columns): Numbers | string {
  if (row.cells.length > width && row.cells.slice(width).some(Boolean)) {
    return 'it has more cells than the header. A comma inside a label or a number needs quotes around that cell.';
  }
  const estimate = readEstimateCell(cellAt(row, columns.estimate));
  if (estimate?.point === undefined) return unreadable(row, columns.estimate, 'an estimate');
  const { point, measure } = estimate;
  if (estimate.lower !== undefined) return { ...estimate, point };

  if (columns.interval && !isBlank(cellAt(row, columns.interval))) {
    const limits = readIntervalCell(cellAt(row, columns.interval));
    return limits ? { point, measure, ...limits } : unreadable(row, columns.interval, 'an interval');
  }
  if (isBlank(cellAt(row, columns.lower)) && isBlank(cellAt(row, columns.upper))) return { point, measure };
  const lower = columns.lower && readNumberCell(cellAt(row, columns.lower));
  const upper = columns.upper && readNumberCell(cellAt(row, columns.upper));
  const wrong = (lower === undefined ? columns.lower : undefined) ?? (upper === undefined ? columns.upper : undefined);
  return wrong ? unreadable(row, wrong, 'a confidence limit') : { point, measure, lower, upper };
}

function unreadable(row: Row, column: Column, what: string): string {
  const cell = cellAt(row, column);
  return cell === ''
    ? `${columnName(column)} is empty.`
    : `${quoted(cell)}, in ${columnName(column)}, is not ${what}. ${LEAVE_OUT}`;
}

/** An estimate of exactly 1, with limits of 1 or with none where other rows have them. */
function isFixedAtNull(row: Row, { point, lower, upper }: Cell, columns: Columns): boolean {
  const isNull = (written = '') => printedNumber(written)?.value === (columns.estimate.scale === 'coefficient' ? 0 : 1);
  if (!isNull(point)) return false;
  if (lower !== undefined) return isNull(lower) && isNull(upper);
  const othersHaveLimits = (columns.lower ?? columns.interval) !== undefined || columns.estimate.printsIntervals;
  return othersHaveLimits || /\bref(?:erence|erent)?\b/i.test(row.cells.join(' '));
}
