// Where a node of the tree, or one of its parts, stands in the text.
import { type AstNode, type CstNode, GrammarUtils } from 'langium';
import type { Span } from '../model/problem.js';

/** How far each tree's text has moved since it was parsed. */
const shifts = new WeakMap<CstNode, number>();

export function spanOf(node: AstNode): Span {
  return toSpan(node.$cstNode);
}

export function partSpan<Node extends AstNode>(node: Node, property: keyof Node & string, index?: number): Span {
  return toSpan(GrammarUtils.findNodeForProperty(node.$cstNode, property, index) ?? node.$cstNode);
}

/** The word that a node begins with, given that word. Much quicker than `partSpan`. */
export function firstWordSpan(node: AstNode, word: string): Span {
  const { start } = spanOf(node);
  return { start, end: start + word.length };
}

/** Says that a declaration's text, unchanged, now begins at `offset`. */
export function moveTo({ $cstNode }: AstNode, offset: number): void {
  if ($cstNode) shifts.set($cstNode.root, offset - $cstNode.offset);
}

function toSpan(node: CstNode | undefined): Span {
  if (!node) return { start: 0, end: 0 };
  const shift = shifts.get(node.root) ?? 0;
  return { start: node.offset + shift, end: node.end + shift };
}
