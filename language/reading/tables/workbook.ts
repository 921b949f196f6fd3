// The bytes of an XLSX file → the rows of one sheet.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { listedBriefly, quoted } from '../../model/display.js';
import { LIMITS } from '../../model/limits.js';
import { MOST_CELLS, MOST_PARSED_ROWS, tooManyBytes, tooManyCells, tooManyRows } from './sizes.js';
import { type Row, TableFailure } from './source.js';

const DAMAGED = 'is not an Excel workbook that can be read. Open it and save it again, as .xlsx or CSV.';

export async function readWorkbook(bytes: Uint8Array, wanted: string | undefined): Promise<Row[]> {
  try {
    const parts = unpack(bytes);
    const sheet = chooseSheet(parts, wanted);
    for (const [name, part] of Object.entries(parts)) {
      if (/worksheets\/[^/]+\.xml$/.test(name)) parts[name] = prepared(part);
    }
    // Stored without compression, so that the library starts no worker to unpack it again.
    const stored = zipSync(parts, { level: 0 });
    const data = await readSheet(new Blob([stored]), sheet, { parseNumber: (digits) => digits });
    const rows = data
      .map((cells, index) => ({ number: index + 1, cells: cells.map(cellText) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ''));
    if (rows.length > MOST_PARSED_ROWS) throw tooManyRows();
    return rows;
  } catch (error) {
    throw error instanceof TableFailure ? error : new TableFailure(DAMAGED);
  }
}

function unpack(bytes: Uint8Array) {
  let total = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      total += originalSize;
      if (total > LIMITS.tableBytes) throw tooManyBytes(' when unpacked');
      return /\.(?:xml|rels)$/.test(name);
    },
  });
}

/** By its number, from 1. Without a name, the first sheet that is not hidden. */
function chooseSheet(parts: Partial<Record<string, Uint8Array>>, wanted: string | undefined): number {
  const workbook = parts['xl/workbook.xml'];
  if (!workbook) throw new TableFailure(DAMAGED);
  const tags = strFromU8(workbook).match(/<(?:\w+:)?sheet\s[^>]*>/g) ?? [];
  if (wanted === undefined) {
    return (
      Math.max(
        0,
        tags.findIndex((tag) => !/\sstate=["'](?:hidden|veryHidden)/.test(tag)),
      ) + 1
    );
  }
  const names = tags.map((tag) => unescaped(/\sname=(["'])(.*?)\1/.exec(tag)?.[2] ?? ''));
  const index = names.findIndex((name) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (index < 0) {
    throw new TableFailure(`has no sheet ${quoted(wanted)}. It has ${listedBriefly(names.map(quoted), 10)}.`);
  }
  return index + 1;
}

function unescaped(attribute: string): string {
  const signs: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
  return attribute.replace(/&(#x?)?(\w+);/g, (entity, base: string | undefined, name: string) =>
    base ? String.fromCodePoint(parseInt(name, base === '#x' ? 16 : 10)) : (signs[name] ?? entity),
  );
}

/** Checks a sheet's extent, and keeps errors such as #N/A as text, which the library would read as empty. */
function prepared(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = strFromU8(part);
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row = ''] of xml.matchAll(/<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  // The library fills in the whole rectangle, so one far cell could take all memory.
  if (rows * columns > MOST_CELLS || /<(?:\w+:)?row\s[^<>]*?\br="\d{8}/.test(xml)) {
    throw tooManyCells();
  }
  return xml.includes(' t="e"') ? strToU8(xml.replaceAll(' t="e"', ' t="str"')) : part;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return 'a date';
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}
