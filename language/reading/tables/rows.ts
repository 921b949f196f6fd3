// A table's bytes → its rows, whatever the kind of file. Each library is loaded when it is first needed.
import { LIMITS } from '../../model/limits.js';
import { decodeText } from '../decoding.js';
import { tooManyBytes } from './sizes.js';
import { type Row, TableFailure } from './source.js';

const UNTIDY = /^[ =']|[^ -~]| $| {2}/;
const parsed = new WeakMap<Uint8Array, Map<string | undefined, Promise<Row[]>>>();

export function rowsOf(bytes: Uint8Array, sheet: string | undefined): Promise<Row[]> {
  const sheets = parsed.get(bytes) ?? new Map<string | undefined, Promise<Row[]>>();
  const rows = sheets.get(sheet) ?? parse(bytes, sheet).then((raw) => raw.map(tidied));
  parsed.set(bytes, sheets.set(sheet, rows));
  return rows;
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
}

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

async function parse(bytes: Uint8Array, sheet: string | undefined): Promise<Row[]> {
  if (bytes.length > LIMITS.tableBytes) throw tooManyBytes();
  if (isWorkbook(bytes)) return (await import('./workbook.js')).readWorkbook(bytes, sheet);
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new TableFailure(
      'is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.',
    );
  }
  const text = decodeText(bytes);
  if (text === undefined) {
    throw new TableFailure(
      'is neither text in a known encoding nor an Excel workbook. Save it as “CSV UTF-8” or .xlsx.',
    );
  }
  if (sheet !== undefined) throw new TableFailure('is a text file, which has no sheets. Remove “sheet”.');
  return (await import('./delimited.js')).readDelimited(text);
}

function tidied(row: Row): Row {
  return row.cells.some((cell) => UNTIDY.test(cell)) ? { number: row.number, cells: row.cells.map(tidy) } : row;
}

/** Stata's esttab and Excel write ="1.52" and '1.52 to keep a cell as text. */
function tidy(cell: string): string {
  const spaced = cell.replace(/[\u200b\u2060\ufeff]/g, '').replace(/[\s\p{Cc}]+/gu, ' ');
  return spaced.trim().replace(/^="(.*)"$|^'(?=[-\d.])/, '$1');
}
