// The numbers in one cell: an estimate, two limits, or all three as a journal prints them.
import { GAP, LEAD, LIMITS, limitsOf, NUMBER, type PrintedLimits, withPlainSign } from '../printed/limits.js';
import { MEASURE_NAME } from '../../model/measure-words.js';

export interface Cell extends Partial<PrintedLimits> {
  readonly point?: string;
  readonly measure?: string | undefined;
  readonly level?: string | undefined;
}

/** Footnote marks: signs, raised letters and digits, or up to two plain letters. */
const MARKS = '(?:[\\s,*†‡§¶#‖^+⁰¹²³⁴-⁹ᵃ-ᵛᶜᶠªº]{0,12}(?:[a-h](?:,[a-h])?)?)';
const P_VALUE = '(?:[\\s,;]{0,4}p\\s?[=<>≤]\\s?[\\d.·,e-]{1,12})?';
const MEASURE = `(?:(?<measure>${MEASURE_NAME}|a?(?:RR|OR|HR|IRR|PR|MR|RD)|SMD)\\s?[=:,]?\\s?)?`;
const INTERVAL = `[[(]?${GAP}(?:${LEAD})?${GAP}[[(]?${GAP}${LIMITS}${P_VALUE}${GAP}[\\])]?${MARKS}${P_VALUE}`;

const PLAIN = /^-?\d*\.?\d+(?:e[-+]?\d+)?$/i;
const SINGLE = new RegExp(`^${MEASURE}[[(]?\\s?(?<point>${NUMBER}%?)\\s?[\\])]?${MARKS}$`, 'iu');
const PAIR = new RegExp(`^${INTERVAL}$`, 'iu');
const TRIPLE = new RegExp(`^${MEASURE}(?<point>${NUMBER})${MARKS}(?:\\s?[,;]\\s|\\s|(?=[[(]))${INTERVAL}$`, 'iu');

/** A number, with or without its interval. */
export function readEstimateCell(cell: string): Cell | undefined {
  if (PLAIN.test(cell)) return { point: cell };
  const single = SINGLE.exec(cell)?.groups;
  if (single) return { point: withPlainSign(single.point ?? ''), measure: single.measure };
  const triple = TRIPLE.exec(cell)?.groups;
  const limits = triple && limitsOf(triple);
  return (
    limits && { ...limits, point: withPlainSign(triple.point ?? ''), measure: triple.measure, level: triple.level }
  );
}

export function readIntervalCell(cell: string): Cell | undefined {
  const pair = PAIR.exec(cell)?.groups;
  const limits = pair && limitsOf(pair);
  return limits && { ...limits, level: pair.level };
}

export function readNumberCell(cell: string): string | undefined {
  if (PLAIN.test(cell)) return cell;
  const read = readEstimateCell(cell);
  return read?.lower === undefined ? read?.point : undefined;
}

/** What programs and people put where there is no number. */
export function isBlank(cell: string): boolean {
  return /^(?:|\.{1,3}|·{1,2}|…|[-\u2010-\u2015\u2212]+|na|n\/a|nan)$/i.test(cell);
}
