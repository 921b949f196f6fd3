// Every number and paragraph as a _variables.yml, for {{< var name >}} in a Quarto manuscript.
import { VERSION } from '../../version.js';
import type { Job, Output } from '../job.js';
import { inlineMarkdown } from '../markup/markdown.js';
import { variablesOf } from '../variables.js';

type Tree = Map<string, Tree | string>;

export function write({ analyses }: Job): Output {
  const root: Tree = new Map();
  for (const { path, value } of variablesOf(analyses)) {
    const parent = path.slice(0, -1).reduce(branch, root);
    // Quarto reads each value as Markdown.
    parent.set(path.at(-1) ?? '', inlineMarkdown(value, { subscripts: 'pandoc' }));
  }
  return { content: [`# Written by Bias Lens ${VERSION}. Edit the .bias file, not this one.\n`, ...lines(root, '')] };
}

function branch(tree: Tree, key: string): Tree {
  const existing = tree.get(key);
  const child: Tree = existing instanceof Map ? existing : new Map<string, Tree | string>();
  tree.set(key, child);
  return child;
}

/** A JSON string is a YAML string too. */
function* lines(tree: Tree, indent: string): Generator<string> {
  for (const [key, value] of tree) {
    const isPlain = /^[a-z]\w*$/i.test(key) && !/^(?:y|n|yes|no|on|off|true|false|null)$/i.test(key);
    yield `${indent}${isPlain ? key : JSON.stringify(key)}:${typeof value === 'string' ? ` ${JSON.stringify(value)}` : ''}\n`;
    if (typeof value !== 'string') yield* lines(value, `${indent}  `);
  }
}
