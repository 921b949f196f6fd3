// Grids and tipping points. Each is absent while a parameter that it does not vary lacks a value.
import { neutralValue, type ParameterName } from '../model/parameters.js';
import type { GridResult, Solution } from '../model/results.js';
import { axesOf, type Design, type Grid } from '../model/study.js';
import { mapThresholds, type Scale } from './scales/scale.js';
import { isComplete, type Setting, settingToVary, valueOf } from './setting.js';

export function tabulate(grid: Grid, base: Setting, scale: Scale, design: Design): GridResult | undefined {
  const { rows, columns } = grid;
  const { terms, values, sizes } = settingToVary(
    design,
    base,
    axesOf(grid).map(({ parameter }) => parameter),
  );
  if (!isComplete(sizes)) return undefined;

  const argument = (name: ParameterName | undefined): ((row: number, column: number) => number) => {
    if (name === rows.parameter) return (row) => row;
    if (columns && name === columns.parameter) return (_row, column) => column;
    const fixed = valueOf(values, name)?.value ?? 1;
    return () => fixed;
  };
  const sizers = terms.map(({ formula, parameters }) => {
    const [first, second] = [argument(parameters[0]), argument(parameters[1])];
    return (row: number, column: number) => formula.size(first(row, column), second(row, column));
  });
  const cell = (row: number, column: number) =>
    scale.bound(
      terms,
      sizers.map((size) => size(row, column)),
    );
  return { grid, cells: rows.values.map((row) => (columns?.values ?? [1]).map((column) => cell(row, column))) };
}

export function solve(parameter: ParameterName, base: Setting, scale: Scale, design: Design): Solution | undefined {
  const { terms, values, sizes } = settingToVary(design, base, [parameter]);
  const position = terms.findIndex((term) => term.parameters.includes(parameter));
  const term = terms[position];
  if (!term || !isComplete(sizes)) return undefined;

  const place = term.parameters.indexOf(parameter);
  const partner = valueOf(values, term.parameters[1 - place]) ?? null;
  const neutral = neutralValue(parameter);
  const thresholds = mapThresholds(scale.neededOf(position, terms, sizes), (needed) =>
    needed <= neutral ? neutral : term.formula.solve(place, partner?.value ?? 1, needed),
  );
  return { parameter, partner, ...thresholds };
}
