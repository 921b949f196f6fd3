// How a page's width is shared among a table's columns, for formats that do not lay tables out themselves.
import { max, sum } from 'd3-array';
import { plain, type Table, type Text } from '../document.js';
import { widthOf } from '../figures/measuring.js';

const SAMPLE_ROWS = 500;
const PADDING_EMS = 1.1;
const SMALLEST_TYPE = 6;

export interface Layout {
  /** Of the page's width; they add up to 1. */
  readonly shares: readonly number[];
  /** The size of type, in points, at which no number has to break. */
  readonly size: number;
}

export function layOut({ columns, rows }: Table, pageWidth: number, largestType: number): Layout {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const widths = columns.map(({ heading, holds }, index) => {
    const lines = sample.flatMap((cells) => cells[index] ?? []);
    const whole = max(lines, (line) => widthOf(line, 1)) ?? 0;
    const least = Math.max(
      1.1 * longestWord(heading),
      holds === 'numbers' ? whole : Math.min(12, max(lines, longestWord) ?? 0),
    );
    return {
      least: least + PADDING_EMS,
      wanted: Math.max(least, Math.min(whole, 45), 0.6 * widthOf(heading, 1)) + PADDING_EMS,
    };
  });
  const least = sum(widths, (width) => width.least);
  const size = Math.max(SMALLEST_TYPE, Math.min(largestType, Math.floor((2 * pageWidth) / least) / 2));
  const spare = Math.max(0, pageWidth / size - least);
  const wish = sum(widths, (width) => width.wanted - width.least);
  // What is left once every column has what it wants is shared equally.
  const granted = widths.map(
    (width) =>
      width.least +
      (width.wanted - width.least) * Math.min(1, spare / (wish || 1)) +
      Math.max(0, spare - wish) / widths.length,
  );
  return { shares: granted.map((width) => width / sum(granted)), size };
}

function longestWord(line: Text): number {
  return max(plain(line).split(' '), (word) => widthOf(word, 1)) ?? 0;
}
