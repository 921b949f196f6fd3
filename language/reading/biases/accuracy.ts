// The `sensitivity` and `specificity` lines of a misclassification.
import type * as ast from '../../generated/ast.js';
import { showPercent } from '../../model/display.js';
import { ACCURACY_GROUPS, type Misclassification } from '../../model/study.js';
import { firstWordSpan } from '../../syntax/spans.js';
import { share } from '../ranges.js';
import type { Reader } from '../reader.js';

export function readAccuracy(node: ast.Misclassification, reader: Reader): Misclassification['accuracy'] {
  const lines = node.block?.entries.filter((entry) => entry.$type === 'Accuracy') ?? [];
  const [first] = lines;
  if (!first) return null;
  const groups = ACCURACY_GROUPS[node.of];
  const stray = lines.find(
    (line) => line.shares.length !== 2 || groups.some((group) => !line.shares.some(({ key }) => key === group)),
  );
  if (stray) {
    const message = `For a misclassified ${node.of}, the ${stray.kind} is given for the ${groups.join(' and the ')}, as in: ${stray.kind} ${groups[0]} 85% ${groups[1]} 90%`;
    reader.report('syntax', message, keywordSpan(stray));
    return null;
  }
  const [sensitivity, specificity] = (['sensitivity', 'specificity'] as const).map((kind) => {
    const line = reader.single(
      lines.filter((other) => other.kind === kind),
      `“${kind}”`,
      keywordSpan,
    );
    return line ? readShares(line, groups, reader) : null;
  });
  if (sensitivity === undefined || specificity === undefined) return null;
  if (!sensitivity || !specificity) {
    const absent = sensitivity ? 'specificity' : 'sensitivity';
    const message = `The ${first.kind} needs a ${absent} beside it, as in: ${absent} ${groups[0]} 95% ${groups[1]} 95%`;
    reader.report('syntax', message, keywordSpan(first));
    return null;
  }

  const accuracy = [
    { sensitivity: sensitivity[0], specificity: specificity[0] },
    { sensitivity: sensitivity[1], specificity: specificity[1] },
  ] as const;
  const poor = accuracy.findIndex((group) => group.sensitivity + group.specificity <= 1 + Number.EPSILON);
  const worst = accuracy[poor];
  if (!worst) return accuracy;
  const message =
    `Among the ${groups[poor] ?? ''}, a sensitivity of ${showPercent(worst.sensitivity)} with a specificity of ` +
    `${showPercent(worst.specificity)} is no better than chance. The two must add up to more than 100%.`;
  reader.report('out-of-range', message, keywordSpan(first));
  return null;
}

function readShares(
  line: ast.Accuracy,
  groups: readonly [string, string],
  reader: Reader,
): [number, number] | undefined {
  const shares = groups.map((group) => line.shares.find(({ key }) => key === group));
  const [first, second] = shares.map((given) => reader.number(given?.value, share(`A ${line.kind}`)));
  return first && second && [first.value, second.value];
}

function keywordSpan(line: ast.Accuracy) {
  return firstWordSpan(line, line.kind);
}
