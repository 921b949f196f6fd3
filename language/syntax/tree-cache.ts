// The trees of one version of a file, so that the next keystroke parses only the declaration that it changed.
import type { Declaration } from '../generated/ast.js';
import type { Mended } from './mending.js';
import { moveTo } from './spans.js';
import { kindOf, type Token, tokenSpan } from './tokens.js';

/** A tree takes some hundred times the memory of its text. */
const MOST_CHARACTERS = 200_000;

export class TreeCache {
  private readonly kept = new Map<string, Declaration>();
  private readonly earlier: Map<string, Declaration>;

  /** `previous` must be done with its trees, as they are moved to their places in the new text. */
  constructor(previous?: TreeCache) {
    this.earlier = new Map(previous?.kept);
    previous?.kept.clear();
  }

  recall(run: readonly Token[], text: string, parse: () => Mended): Mended {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last || text.length > MOST_CHARACTERS) return parse();
    // A `let` elsewhere can make a name of a keyword, so the text alone does not decide the tree.
    const names = run.reduce((places, token, index) => (kindOf(token) === 'NAME' ? `${places}${index} ` : places), '');
    const key = `${names}:${text.slice(first.startOffset, tokenSpan(last).end)}`;

    const known = this.earlier.get(key);
    this.earlier.delete(key);
    if (known) moveTo(known, first.startOffset);
    const mended = known ? { node: known, problems: [] } : parse();
    if (mended.node && mended.problems.length === 0) this.kept.set(key, mended.node);
    return mended;
  }
}
