// The text of a CSV, TSV or TXT file → rows.
import Papa from 'papaparse';
import { recognisedHeadings } from './headings.js';
import { MOST_CELLS, MOST_PARSED_ROWS, tooManyCells, tooManyRows } from './sizes.js';
import { type Row, TableFailure } from './source.js';

/** Where two read a file equally well, the earlier is the less likely to stand inside a cell. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
const LONGEST_LINE = 200_000;
const SAMPLE_ROWS = 60;
const SAMPLE_LENGTH = 100_000;

export function readDelimited(written: string): Row[] {
  const whole = written.replace(/\r+\n?/g, '\n');
  if (hasLongLine(whole)) throw tooManyCells();
  const declared = /^\s*"?sep=(.)"?[,;\t ]*\n/i.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? bestDelimiter(text.slice(0, SAMPLE_LENGTH));
  const { rows, badQuote } = parse(text, delimiter, MOST_PARSED_ROWS);
  if (badQuote !== undefined) {
    throw new TableFailure(`has a quotation mark in row ${badQuote} that is not closed properly.`);
  }
  if (rows.length > MOST_PARSED_ROWS) throw tooManyRows();
  return rows;
}

/** The delimiter that gives the most recognisable header and, of those, the most rows as wide as it. */
function bestDelimiter(sample: string): string {
  let best = { delimiter: ',', score: -1 };
  for (const delimiter of DELIMITERS) {
    // Spaces part the words of any heading, so they count only where nothing else makes columns.
    if (delimiter === ' ' && best.score >= 2) break;
    // The first stands for a table of one column too, and any other that is absent would give the same.
    if (best.score >= 0 && !sample.includes(delimiter)) continue;
    const { rows } = parse(sample, delimiter, SAMPLE_ROWS);
    const numeric = rows.filter(({ cells }) => cells.some((cell) => /^\s*[-−+]?[\d.,]/.test(cell)));
    // A header can hold numbers, as in "2.5 %", but it does not follow many rows that do.
    for (const { cells } of rows.filter(({ number }) => number <= (numeric[4]?.number ?? Infinity))) {
      const fitting = numeric.filter(
        (row) => row.cells.length === cells.length || (cells.length > 1 && row.cells.length === cells.length + 1),
      );
      const share = fitting.length / (numeric.length + 1);
      const score =
        share === 0 && numeric.length > 0 ? 0 : recognisedHeadings(cells) + share + (cells.length > 1 ? share : 0);
      if (score > best.score) best = { delimiter, score };
    }
  }
  return best.delimiter;
}

function hasLongLine(text: string): boolean {
  for (let start = 0; start + LONGEST_LINE < text.length; start += LONGEST_LINE) {
    if (!text.slice(start, start + LONGEST_LINE).includes('\n')) return true;
  }
  return false;
}

function parse(text: string, delimiter: string, most: number) {
  const rows: Row[] = [];
  let number = 0;
  let cells = 0;
  let badQuote: number | undefined;
  Papa.parse<string[]>(delimiter === ' ' ? withSingleSpaces(text) : withoutSpaceBeforeQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors }, parser) {
      number++;
      cells += data.length;
      if (cells > MOST_CELLS + number) throw tooManyCells();
      if (errors.length > 0) badQuote ??= number;
      if (data.some((cell) => cell.trim() !== '')) rows.push({ number, cells: data });
      if (rows.length > most) parser.abort();
    },
  });
  return { rows, badQuote };
}

/** R prints a table with its columns lined up by spaces, and "2.5 %" as one heading. */
function withSingleSpaces(text: string): string {
  return text
    .replace(/"[^"\n]*"| +%?/g, (piece) => (piece.startsWith('"') ? piece : piece.trim() || ' '))
    .replace(/^ | $/gm, '');
}

/** People type `a, "b, c"`, where a strict reader would take the quotes as part of the cell. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(/"(?:[^"]*)"| +/g, (piece: string, offset: number) => {
    const startsCell = offset === 0 || text[offset - 1] === delimiter || text[offset - 1] === '\n';
    return piece.startsWith(' ') && startsCell && text[offset + piece.length] === '"' ? '' : piece;
  });
}
