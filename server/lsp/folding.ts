// Braces and block comments fold.
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import { kindOf } from '../../language/syntax/tokens.js';
import type { Snapshot } from './snapshot.js';

export function foldingRanges({ tokens }: Snapshot): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  const open: number[] = [];
  for (const token of tokens) {
    const [first, last] = [(token.startLine ?? 1) - 1, (token.endLine ?? 1) - 1];
    if (kindOf(token) === 'COMMENT') ranges.push({ startLine: first, endLine: last, kind: FoldingRangeKind.Comment });
    if (kindOf(token) === '{') open.push(first);
    // The closing brace stays in sight.
    if (kindOf(token) === '}') ranges.push({ startLine: open.pop() ?? first, endLine: first - 1 });
  }
  return ranges.filter(({ startLine, endLine }) => endLine > startLine);
}
