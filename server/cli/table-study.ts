// A table given in place of a .bias file → the study that stands for it.
import { basename } from 'node:path';
import { measureNamed, MEASURES } from '../../language/model/measures.js';
import { NAMEABLE_ROLES } from '../../language/reading/tables/source.js';
import { tableStudy } from '../../language/syntax/writing.js';
import type { ExaminedFile } from '../../language/report/diagnostics.js';
import { examineSource } from './inputs.js';
import { WrongCall } from './terminal.js';

export interface TableOptions {
  readonly measure?: string;
  readonly outcome?: 'rare' | 'common';
  readonly sheet?: string;
  readonly column?: readonly string[];
}

/** Messages advise in the words of a .bias file, and here the same is said with flags. */
const AS_FLAGS: readonly (readonly [RegExp, string])[] = [
  [/Add it after the file’s name, as in: as HR/, 'Add a flag such as --measure HR'],
  [/“as (log \w+)”/g, '--measure "$1"'],
  [/“as (\w+)”/g, '--measure $1'],
  [/“as”/g, '--measure'],
  [/“sheet”/g, '--sheet'],
  [/columns \{ (\w+) = ("[^"]*") (\w+) = ("[^"]*") \}/g, '--column $1=$2 --column $3=$4'],
  [/columns \{ (\w+) = ("[^"]*") \}/g, '--column $1=$2'],
  [/^Say whether the outcome is rare.*?or common\./, '$& Add --outcome rare or --outcome common.'],
];

export function isTable(path: string): boolean {
  return /\.(?:csv|tsv|txt|tab|xlsx|xlsm|xls)$/i.test(path);
}

export async function examineTable(path: string, options: TableOptions): Promise<ExaminedFile> {
  const text = tableStudy({
    path: basename(path),
    measure: measureOf(options),
    rarity: options.outcome,
    sheet: options.sheet,
    columns: columnsOf(options),
  });
  const { outcome } = await examineSource({ path, text });
  // The user never saw this text, so its places would mean nothing. Messages name the row instead.
  const problems = outcome.problems.map(({ code, message }) => ({
    code,
    message: AS_FLAGS.reduce((said, [clause, flag]) => said.replace(clause, flag), message),
    span: { start: 0, end: 0 },
  }));
  return { path, text: '', outcome: { ...outcome, problems } };
}

function measureOf({ measure }: TableOptions): string | undefined {
  if (measure === undefined) return undefined;
  const [, log, name = ''] = /^(log[\s-]?)?(.*)$/is.exec(measure.trim()) ?? [];
  const known = measureNamed(name);
  if (!known) {
    throw new WrongCall(
      `--measure ${measure} is no measure. Use one of ${Object.keys(MEASURES).join(', ')}, or "log OR" for coefficients.`,
    );
  }
  return `${log ? 'log ' : ''}${known.abbreviation}`;
}

function columnsOf({ column = [] }: TableOptions): [string, string][] {
  return column.map((given) => {
    const [, kind = '', heading = ''] = /^(\w+)=(.*)$/s.exec(given) ?? [];
    if (!NAMEABLE_ROLES.some((role) => role === kind)) {
      throw new WrongCall(`--column takes kind=heading, where the kind is one of ${NAMEABLE_ROLES.join(', ')}.`);
    }
    return [kind, heading];
  });
}
