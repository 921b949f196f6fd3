// One column of a table: its heading, a sample of its cells, and what those look like.
import { listedBriefly, quoted } from '../../model/display.js';
import { measureIn } from '../../model/measure-words.js';
import { readEstimateCell, readNumberCell } from './cells.js';
import { type Heading } from './headings.js';
import { type Row } from './source.js';

export interface Column extends Heading {
  readonly index: number;
  readonly heading: string;
  /** Its first cells, without the blank ones. */
  readonly sample: readonly string[];
  /** Whether any of those holds an estimate with its interval. */
  readonly printsIntervals: boolean;
}

export function cellAt({ cells }: Row, column: Column | undefined): string {
  return (column && cells[column.index]) ?? '';
}

export function columnName({ heading, index }: Column): string {
  return heading === '' ? `column ${index + 1}` : `the column ${quoted(heading)}`;
}

export function holdsNumbers({ sample }: Column): boolean {
  return sample.filter((cell) => readNumberCell(cell) !== undefined).length > sample.length / 2;
}

export function holdsWords({ sample }: Column): boolean {
  return sample.filter((cell) => /\p{L}/u.test(cell) && !readEstimateCell(cell)).length > sample.length / 2;
}

export function holdsMeasures({ sample, role }: Column): boolean {
  return (
    role !== 'label' &&
    sample.length > 0 &&
    sample.every((cell) => !/\d/.test(cell) && cell.split(' ').length <= 3 && measureIn(cell))
  );
}

export function holdsRarities({ sample }: Column): boolean {
  return sample.length > 0 && sample.every((cell) => /^(?:rare|common)$/i.test(cell));
}

export function headingList(columns: readonly Column[]): string {
  return listedBriefly(
    columns.map(({ heading, index }) => (heading === '' ? `column ${index + 1}` : quoted(heading))),
    12,
  );
}
