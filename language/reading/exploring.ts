// `scenario`, `grid` and `solve` statements.
import type * as ast from '../generated/ast.js';
import { quoted, showCount } from '../model/display.js';
import { LIMITS } from '../model/limits.js';
import { type Axis, cellCount, type Grid, type Mention, type Scenario } from '../model/study.js';
import { firstWordSpan, partSpan, spanOf } from '../syntax/spans.js';
import { readList } from './lists.js';
import type { ParameterReader } from './parameters.js';
import { ownWords, type Reader } from './reader.js';
import type { Scope } from './renaming.js';

export function readScenarios(nodes: readonly ast.Scenario[], parameters: ParameterReader, reader: Reader): Scenario[] {
  const names = new Set<string>();
  return nodes.map((node) => {
    const [span, name] = [spanOf(node), partSpan(node, 'name')];
    if (names.has(node.name)) {
      reader.report('duplicate', `A scenario named ${quoted(node.name)} exists already. Rename this one.`, name);
    }
    names.add(node.name);
    const values = parameters.readValues([{ block: node.block }]);
    return {
      name: node.name,
      title: ownWords(node.title),
      values,
      span,
      heading: { start: span.start, end: name.end },
    };
  });
}

export function readGrid(node: ast.Grid, parameters: ParameterReader, reader: Reader): Grid | undefined {
  const entries = node.block.entries.filter((entry) => entry.$type === 'Axis');
  const keyword = firstWordSpan(node, 'grid');
  if (entries.length === 0 || entries.length > 2) {
    const message = 'A grid varies one or two parameters, as in: grid { RRAUc = [1.5, 2]  RRUcY = 1 to 3 step 0.5 }';
    reader.report('syntax', message, entries[2] ? partSpan(entries[2], 'name') : keyword);
    return undefined;
  }
  const scope: Scope = [];
  const axes = entries.map((entry): Axis | undefined => {
    const parameter = parameters.readName(entry, scope)?.parameter;
    // The reciprocal of one end would turn a range into quite another.
    const invertible = !entry.values.last;
    const values =
      parameter && readList(entry.values, (number) => parameters.checkValue(parameter, number, { invertible }), reader);
    return parameter && values && { parameter, values };
  });
  const [rows, columns = null] = axes;
  if (!rows || axes.includes(undefined)) return undefined;

  const grid = { rows, columns, span: spanOf(node), heading: keyword };
  if (cellCount(grid) <= LIMITS.gridCells) return grid;
  const message = `This grid has ${showCount(cellCount(grid))} cells, and the most is ${showCount(LIMITS.gridCells)}. Use larger steps.`;
  reader.report('limit-exceeded', message, keyword);
  return undefined;
}

export function readSolves(nodes: readonly ast.Solve[], parameters: ParameterReader, reader: Reader): Mention[] {
  const solves: Mention[] = [];
  for (const node of nodes) {
    // Each has a scope of its own, since one may solve for both forms of a parameter.
    const mention = parameters.readName(node, []);
    if (!mention) continue;
    if (solves.some(({ parameter }) => parameter === mention.parameter)) {
      reader.report('duplicate', `${mention.parameter} is solved for twice. Keep one.`, mention.span);
    } else solves.push(mention);
  }
  return solves;
}
