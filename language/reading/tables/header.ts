// Finds a table's header among its titles, and lines it up with the rows below.
import { readEstimateCell, readNumberCell } from './cells.js';
import { readHeading, recognisedHeadings } from './headings.js';
import { type Row, TableFailure } from './source.js';

export interface Headed {
  readonly headings: readonly string[];
  /** The rows above the header. */
  readonly titles: readonly Row[];
  readonly body: readonly Row[];
}

const MOST_TITLE_ROWS = 50;
export const SAMPLE_ROWS = 200;

/** `named` holds headings that the user has named, which count as recognised. */
export function findHeader(rows: readonly Row[], named: readonly string[]): Headed {
  if (rows.length === 0) throw new TableFailure('is empty.');
  const lowerCase = named.map((name) => name.toLowerCase());
  const firstData = rows.slice(0, MOST_TITLE_ROWS).findIndex(holdsEstimate);
  const candidates = rows.slice(0, firstData < 0 ? MOST_TITLE_ROWS : firstData);
  const scores = candidates.map(({ cells }) => {
    const filled = cells.filter(Boolean).length;
    return (
      recognisedHeadings(cells) +
      2 * cells.filter((cell) => lowerCase.includes(cell.toLowerCase())).length +
      (filled > 1 ? 1.5 : 0)
    );
  });
  let index = scores.lastIndexOf(Math.max(...scores));
  if (index < 0) {
    throw new TableFailure('has no header. Add a first row that names its columns, such as: Outcome, HR, Lower, Upper');
  }

  if (completes(rows[index], rows[index - 1])) index--;
  const header = rows[index]?.cells ?? [];
  const second = completes(rows[index + 1], rows[index]) ? (rows[index + 1]?.cells ?? []) : [];
  const headings = Array.from({ length: Math.max(header.length, second.length) }, (_, column) =>
    `${header[column] ?? ''} ${second[column] ?? ''}`.trim(),
  );
  const body = rows.slice(index + (second.length > 0 ? 2 : 1));
  return {
    headings: lacksRowNameHeading(headings, body) ? ['', ...headings] : headings,
    titles: rows.slice(0, index),
    body,
  };
}

/** A decimal number that is no heading, as "0.025" is. */
function holdsEstimate({ cells }: Row): boolean {
  const isData = (cell: string) => /\d[.,·]\d|^[.,]\d/.test(cell) && readEstimateCell(cell) && !readHeading(cell).role;
  return cells.some(isData) && recognisedHeadings(cells) < 3;
}

/** SPSS and typed tables put "Lower" and "Upper" in a second row, under "95% CI". */
function completes(second: Row | undefined, first: Row | undefined): boolean {
  const roles = (row: Row | undefined) => row?.cells.map((cell) => readHeading(cell).role) ?? [];
  const [upper, lower] = [roles(first), roles(second)];
  return (
    lower.includes('lower') &&
    lower.includes('upper') &&
    !lower.includes('estimate') &&
    upper.includes('estimate') &&
    !upper.includes('lower')
  );
}

/** R's write.table gives its row names no heading. A decimal comma also adds a cell, but leaves no text under a label's heading. */
function lacksRowNameHeading(headings: readonly string[], body: readonly Row[]): boolean {
  const sample = body.slice(0, SAMPLE_ROWS);
  if (
    !sample.every(({ cells }) => cells.length === headings.length + 1) ||
    sample.every(({ cells }) => cells.at(-1) === '')
  ) {
    return false;
  }
  const { role } = readHeading(headings[0] ?? '');
  const isText = (cell: string | undefined) => readNumberCell(cell ?? '') === undefined;
  return role && role !== 'label'
    ? sample.some(({ cells }) => cells[1]?.includes('.'))
    : sample.every(({ cells }) => isText(cells[1]));
}
