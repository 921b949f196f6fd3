// How the core gets a table's bytes without doing any I/O itself.

/** Takes a path relative to the study. Giving the same array again for an unchanged file saves parsing it. */
export type TableSource = (path: string) => Promise<Uint8Array>;

/** Why a table cannot be read, as the rest of a sentence that begins with its name. */
export class TableFailure extends Error {
  constructor(
    message: string,
    readonly code: 'table' | 'limit-exceeded' = 'table',
  ) {
    super(message);
  }
}

/** One row that is not empty. */
export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
}

export const NAMEABLE_ROLES = ['label', 'estimate', 'lower', 'upper', 'interval', 'se', 'measure', 'rarity'] as const;

/** Headings, or "column 3", as the user gives them. */
export type NamedColumns = Partial<Record<(typeof NAMEABLE_ROLES)[number], string>>;

/** With forward slashes, so that a study written on Windows opens anywhere. */
export function tablePath(written: string): string {
  return written.replaceAll('\\', '/');
}
