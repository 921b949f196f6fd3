// The `level` lines of a known confounder.
import type * as ast from '../../generated/ast.js';
import { SHARE_SLACK, sharesFromOddsRatios } from '../../methods/levels.js';
import { quoted, showPercent } from '../../model/display.js';
import { measureNamed } from '../../model/measures.js';
import type { Level } from '../../model/study.js';
import { firstWordSpan, partSpan } from '../../syntax/spans.js';
import { type Range, ratio, share } from '../ranges.js';
import { ownWords, type Reader } from '../reader.js';

const FORMS = 'level "heavy" exposed 30% unexposed 10% RR 3, or: level "heavy" unexposed 10% OR 1.8 RR 3';

export function readLevels(confounding: ast.Confounding, reader: Reader): Level[] {
  const nodes = confounding.block?.entries.filter((entry) => entry.$type === 'Level') ?? [];
  const last = nodes.at(-1);
  if (!last) return [];
  reportRepeatedLabels(nodes, reader);

  const byOdds = nodes[0]?.parts.some((part) => keyOf(part) === 'OR') ?? false;
  const read = nodes.map((node) => readLevel(node, byOdds, reader));
  if (!read.every((level) => level !== undefined)) return [];
  const shares = byOdds
    ? sharesFromOddsRatios(read.map((level) => ({ ...level, oddsRatio: level.contrast })))
    : read.map(({ contrast, unexposed, riskRatio }) => ({ exposed: contrast, unexposed, riskRatio }));

  for (const group of ['unexposed', 'exposed'] as const) {
    const total = shares.reduce((sum, level) => sum + level[group], 0);
    if (total <= 1 + SHARE_SLACK) continue;
    const message = `The levels hold ${showPercent(total)} of the ${group}, which is more than all of them. Leave out the reference level: it takes the rest.`;
    reader.report('out-of-range', message, firstWordSpan(last, 'level'));
    return [];
  }
  return shares.map((level, index) => ({ ...level, label: ownWords(nodes[index]?.label) }));
}

/** `contrast` is the share among the exposed, or the odds ratio that stands in for it. */
function readLevel(node: ast.Level, byOdds: boolean, reader: Reader) {
  const wanted = [byOdds ? 'OR' : 'exposed', 'unexposed', 'RR'];
  const keys = node.parts.map(keyOf);
  if (wanted.some((key) => !keys.includes(key)) || keys.some((key) => !wanted.includes(key))) {
    reader.report(
      'syntax',
      `Every level has three numbers, and all have the same three, as in: ${FORMS}`,
      firstWordSpan(node, 'level'),
    );
    return undefined;
  }
  const part = (key: string, range: Range) => {
    const given = node.parts.filter((candidate) => keyOf(candidate) === key);
    return reader.number(reader.single(given, `“${key}”`, (second) => partSpan(second, 'key'))?.value, range)?.value;
  };
  const contrast = byOdds ? part('OR', ratio('An odds ratio')) : part('exposed', share('A share'));
  const unexposed = part('unexposed', share('A share'));
  const riskRatio = part('RR', ratio('A risk ratio'));
  return contrast === undefined || unexposed === undefined || riskRatio === undefined
    ? undefined
    : { contrast, unexposed, riskRatio };
}

function reportRepeatedLabels(nodes: readonly ast.Level[], reader: Reader): void {
  const labels = new Set<string>();
  for (const node of nodes) {
    const label = ownWords(node.label);
    if (label === null) continue;
    if (labels.has(label)) {
      reader.report('duplicate', `The level ${quoted(label)} is given twice. Keep one.`, partSpan(node, 'label'));
    }
    labels.add(label);
  }
}

function keyOf({ key }: ast.LevelPart): string {
  return measureNamed(key)?.abbreviation ?? key;
}
