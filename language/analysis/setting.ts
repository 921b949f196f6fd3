// A set of parameter values, arranged by the terms of the bound. Many results share one.
import type { Term } from '../model/biases/kind.js';
import { overridden, termsOf } from '../model/design.js';
import type { ParameterName } from '../model/parameters.js';
import type { Design, Value } from '../model/study.js';

export interface Setting {
  readonly values: readonly Value[];
  readonly terms: readonly Term[];
  /** The size of each term; null while it lacks a value. */
  readonly sizes: readonly (number | null)[];
}

export function settingOf(design: Design, given: readonly Value[]): Setting {
  const terms = termsOf(design, given);
  const values = terms.flatMap(({ parameters }) =>
    parameters.flatMap((name) => given.filter(({ parameter }) => parameter === name)),
  );
  return { values, terms, sizes: terms.map((term) => sizeOf(term, values)) };
}

/** The setting in which some parameters are about to be varied. They hold 1 until then. */
export function settingToVary(design: Design, { values }: Setting, varied: readonly ParameterName[]): Setting {
  const placeholders = varied.map((parameter) => ({ parameter, value: 1, source: null, place: null }));
  return settingOf(design, overridden(values, placeholders));
}

export function isComplete(sizes: readonly (number | null)[]): sizes is readonly number[] {
  return !sizes.includes(null);
}

export function valueOf(values: readonly Value[], name: ParameterName | undefined): Value | undefined {
  return values.find(({ parameter }) => parameter === name);
}

function sizeOf({ formula, parameters }: Term, values: readonly Value[]): number | null {
  const numbers = parameters.map((name) => valueOf(values, name)?.value);
  return numbers.includes(undefined) ? null : formula.size(numbers[0] ?? 1, numbers[1] ?? 1);
}
