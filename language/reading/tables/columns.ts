// Decides which column holds what. Where a table could be read in two ways, it asks rather than guesses.
import { listed, listedBriefly, quoted } from '../../model/display.js';
import { printedNumber } from '../printed/limits.js';
import { measureIn } from '../../model/measure-words.js';
import { isBlank, readEstimateCell, readIntervalCell, readNumberCell } from './cells.js';
import { type Headed, SAMPLE_ROWS } from './header.js';
import { type Heading, readHeading, type Role } from './headings.js';
import { type NamedColumns, type Row, TableFailure } from './source.js';

export interface Column extends Heading {
  readonly index: number;
  readonly heading: string;
  /** Its first cells, without the blank ones. */
  readonly sample: readonly string[];
}

export interface Columns extends Partial<Record<Exclude<Role, 'estimate'>, Column | undefined>> {
  readonly estimate: Column;
  /** Other columns of words, which tell rows apart where their labels are the same. */
  readonly qualifiers: readonly Column[];
  readonly level: number | undefined;
  /** Whether a column of coefficients stands beside the estimate, so that the standard error is on the log scale. */
  readonly besideCoefficients: boolean;
}

const MOST_FOOTNOTES = 20;

export function chooseColumns({ headings, titles, body }: Headed, named: NamedColumns): Columns {
  const rows = body.slice(0, SAMPLE_ROWS);
  const all = headings.map((heading, index): Column => {
    const sample = rows.map(({ cells }) => cells[index] ?? '').filter((cell) => !isBlank(cell));
    return { ...readHeading(heading), index, heading, sample };
  });
  const byName = (role: Role) =>
    role === 'statistic' || named[role] === undefined ? undefined : namedColumn(all, named[role]);

  const estimate = byName('estimate') ?? estimateColumn(all);
  const near = (role: Role) => byName(role) ?? companion(all, estimate, role);
  const limits = limitColumns(all, estimate, byName, near);
  const measure = byName('measure') ?? all.find((column) => column.role === 'measure') ?? all.find(holdsMeasures);
  const rarity = byName('rarity') ?? all.find((column) => column.role === 'rarity') ?? all.find(holdsRarities);
  const words = all.filter(
    (column) => ![estimate, measure, rarity, ...Object.values(limits)].includes(column) && holdsWords(column),
  );
  const label = byName('label') ?? labelColumn(all, words, estimate);

  const limit = limits.lower ?? limits.interval;
  return {
    ...limits,
    estimate,
    label,
    measure,
    rarity,
    se: byName('se') ?? errorColumn(all, near),
    statistic: near('statistic'),
    qualifiers: words.filter((column) => column !== label && column.index < estimate.index),
    level:
      limit?.level ??
      limits.upper?.level ??
      estimate.level ??
      levelInText([
        ...titles,
        ...body.slice(-MOST_FOOTNOTES).filter((row) => !readEstimateCell(cellAt(row, estimate))),
      ]),
    besideCoefficients:
      estimate.scale === 'effect' && all.some(({ role, scale }) => role === 'estimate' && scale === 'coefficient'),
  };
}

export function cellAt({ cells }: Row, column: Column | undefined): string {
  return (column && cells[column.index]) ?? '';
}

export function columnName({ heading, index }: Column): string {
  return heading === '' ? `column ${index + 1}` : `the column ${quoted(heading)}`;
}

function namedColumn(all: readonly Column[], name: string): Column {
  const plain = (text: string) => text.replace(/\s+/g, ' ').trim().toLowerCase();
  const headed = all.filter(({ heading }) => plain(heading) === plain(name));
  if (headed.length > 1)
    throw new TableFailure(
      `has ${headed.length} columns headed ${quoted(name)}. Name one by its place, as in "column ${(headed[0]?.index ?? 0) + 1}".`,
    );
  const column = headed[0] ?? all[Number(/^column (\d+)$/.exec(plain(name))?.[1]) - 1];
  if (!column) throw new TableFailure(`has no column ${quoted(name)}. Its columns are ${headingList(all)}.`);
  return column;
}

/** A column that names its measure counts before "estimate", and that before a coefficient. */
function estimateColumn(all: readonly Column[]): Column {
  const headed = all.filter(({ role }) => role === 'estimate');
  const filled = headed.filter(({ sample }) => sample.some(readEstimateCell));
  const usable = filled.length > 0 ? filled : headed;
  const tiers = (['effect', undefined, 'coefficient'] as const).map((tier) =>
    usable.filter(({ scale }) => scale === tier),
  );
  const printed = all.filter(({ sample }) => sample.some((cell) => readEstimateCell(cell)?.lower !== undefined));
  const candidates = [...tiers, printed].find((tier) => tier.length > 0) ?? [];
  const [first, second, ...others] =
    candidates.length > 0 ? all.filter((column) => candidates.includes(column) || isAnotherModel(column)) : [];
  if (!first)
    throw new TableFailure(
      `has no column that is known to hold estimates. Its columns are ${headingList(all)}. ${advice('…')}`,
    );
  if (!second) return first;
  const name = second.heading === first.heading ? `column ${second.index + 1}` : second.heading;
  throw new TableFailure(
    `has more than one column of estimates: ${headingList([first, second, ...others])}. ${advice(name)}`,
  );
}

/** A second model's column often says only "Adjusted" or "Model 2". Medians and rates are printed like estimates, but are none. */
function isAnotherModel({ heading, role, sample }: Column): boolean {
  if ((role && role !== 'interval') || /median|iqr|mean|range|rate|incidence|prevalence|absolute|years/i.test(heading))
    return false;
  const cells = sample.map(readEstimateCell);
  return (
    cells.some((cell) => cell?.lower !== undefined) ||
    (/adjusted|crude|model|variable|variate/i.test(heading) && cells.some((cell) => cell?.point?.match(/[.,·]/)))
  );
}

/** A model that prints a robust standard error beside the naive one tests with the robust. */
function errorColumn(all: readonly Column[], near: Find): Column | undefined {
  return (
    all.find(({ role, heading }) => role === 'se' && /robust|sandwich|san\.se|empirical/i.test(heading)) ?? near('se')
  );
}

/** A level that a title or a footnote states, if only one does. */
function levelInText(rows: readonly Row[]): number | undefined {
  const lines = rows.map(({ cells }) => cells.join(' '));
  const levels = new Set(
    lines.flatMap((line) => line.match(/\b\d{2}(?:[.,]\d)?(?=\s?%[\s-]*(?:CI|C\.I|confidence))/gi) ?? []),
  );
  return levels.size === 1 ? printedNumber(`${[...levels].join('')}%`)?.value : undefined;
}

/** The column that goes with the estimate: of its scale, and before the next estimate. */
function companion(all: readonly Column[], estimate: Column, role: Role): Column | undefined {
  const rivals = all.filter(
    (column) => column !== estimate && column.role === 'estimate' && column.scale === estimate.scale,
  );
  const end = rivals.find(({ index }) => index > estimate.index)?.index ?? Infinity;
  const fits = (column: Column) => role === 'se' || !column.scale || !estimate.scale || column.scale === estimate.scale;
  const candidates = all.filter((column) => column !== estimate && column.role === role && fits(column));
  const following = candidates.find(({ index }) => index > estimate.index && index < end);
  return following ?? (rivals.length === 0 && candidates.length === 1 ? candidates[0] : undefined);
}

type Find = (role: Role) => Column | undefined;

function limitColumns(
  all: readonly Column[],
  estimate: Column,
  byName: Find,
  near: Find,
): Pick<Columns, 'lower' | 'upper' | 'interval'> {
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
  if (estimate.sample.some((cell) => readEstimateCell(cell)?.lower !== undefined)) return {};
  if (lower ?? upper)
    throw new TableFailure(
      `has ${columnName(lower ?? upper ?? estimate)}, but none that is known to hold the other limit. ${limitAdvice()}`,
    );

  const following = all.slice(estimate.index + 1);
  const pair = following.findIndex(
    (column, offset) => !column.role && brackets(column, estimate, following[offset + 1]),
  );
  const inOneCell = following.find(
    ({ sample }) => sample.length > 0 && sample.every((cell) => !readNumberCell(cell) && readIntervalCell(cell)),
  );
  const unnamed = pair >= 0 ? following.slice(pair, pair + 2) : inOneCell ? [inOneCell] : [];
  if (unnamed.length > 0)
    throw new TableFailure(
      `seems to have limits in ${listed(unnamed.map(columnName))}, but no heading says so. ${limitAdvice()}`,
    );
  return {};
}

function brackets(lower: Column, estimate: Column, upper: Column | undefined): boolean {
  const numbers = (column: Column | undefined) =>
    column?.sample.map((cell) => printedNumber(readNumberCell(cell) ?? '')?.value ?? NaN) ?? [];
  const [lows, points, highs] = [numbers(lower), numbers(estimate), numbers(upper)];
  return lows.length > 0 && points.every((point, row) => (lows[row] ?? NaN) <= point && point <= (highs[row] ?? NaN));
}

/** Of the columns of words before the estimate, the one that tells the rows apart best. */
function labelColumn(all: readonly Column[], words: readonly Column[], estimate: Column): Column | undefined {
  const before = words.filter(({ index }) => index < estimate.index);
  const candidates = before.length > 0 ? before : words.filter(({ role }) => role === 'label');
  const merit = ({ sample, role }: Column) => new Set(sample).size + (role === 'label' ? 0.5 : 0);
  const [first] = all;
  const numbered =
    all.find(({ role }) => role === 'label') ??
    (first && first !== estimate && !first.role && first.heading !== '' ? first : undefined);
  return candidates.toSorted((a, b) => merit(b) - merit(a))[0] ?? numbered;
}

function holdsNumbers({ sample }: Column): boolean {
  return sample.filter((cell) => readNumberCell(cell) !== undefined).length > sample.length / 2;
}

function holdsWords({ sample }: Column): boolean {
  return sample.filter((cell) => /\p{L}/u.test(cell) && !readEstimateCell(cell)).length > sample.length / 2;
}

function holdsMeasures({ sample, role }: Column): boolean {
  return (
    role !== 'label' &&
    sample.length > 0 &&
    sample.every((cell) => !/\d/.test(cell) && cell.split(' ').length <= 3 && measureIn(cell))
  );
}

function holdsRarities({ sample }: Column): boolean {
  return sample.length > 0 && sample.every((cell) => /^(?:rare|common)$/i.test(cell));
}

function headingList(columns: readonly Column[]): string {
  return listedBriefly(
    columns.map(({ heading, index }) => (heading === '' ? `column ${index + 1}` : quoted(heading))),
    12,
  );
}

function advice(heading: string): string {
  return `Name the one to use, as in: columns { estimate = "${heading}" }`;
}

function limitAdvice(): string {
  return 'Name them, as in: columns { lower = "…" upper = "…" } or columns { interval = "…" }';
}
