// A file's `let`s → their values, in any order and in time linear in their number.
import { quoted } from '../model/display.js';
import { at, type Span } from '../model/problem.js';
import type { Constant } from '../model/results.js';
import type { ParsedDeclaration } from '../syntax/parser.js';
import { partSpan } from '../syntax/spans.js';
import { type Arithmetic, compile, evaluate, namesIn } from './arithmetic.js';
import { type Findings, ownWords } from './reader.js';

interface Definition {
  value: number | undefined;
  /** Undefined once it is known to have no value. */
  arithmetic: Arithmetic | undefined;
  state: 'waiting' | 'started' | 'done';
  readonly source: string | null;
  readonly span: Span;
}

export function readConstants(lets: Iterable<ParsedDeclaration>, findings: Findings): Map<string, Constant> {
  const definitions = new Map<string, Definition>();
  const define = (name: string, span: Span, arithmetic?: Arithmetic, source?: string) =>
    definitions.set(name, { value: undefined, arithmetic, state: 'waiting', source: ownWords(source), span });

  for (const { node, problems, lostNames } of lets) {
    for (const problem of problems) findings.add(problem);
    for (const name of lostNames) define(name, definitions.get(name)?.span ?? at(0));
    if (node?.$type !== 'Constant') continue;
    const span = partSpan(node, 'name');
    const earlier = definitions.get(node.name);
    if (earlier) {
      findings.report(
        'duplicate',
        `A number named ${quoted(node.name)} exists already. Keep one, or rename this.`,
        span,
      );
      earlier.arithmetic = undefined;
    } else define(node.name, span, problems.length > 0 ? undefined : compile(node.value, findings), node.source);
  }
  for (const definition of definitions.values()) resolve(definition, definitions, findings);
  return definitions;
}

/** Depth first, on a stack of its own, as a long chain would overflow the call stack. */
function resolve(first: Definition, definitions: ReadonlyMap<string, Definition>, findings: Findings): void {
  const stack = [first];
  for (let definition = stack.at(-1); definition; definition = stack.at(-1)) {
    if (definition.state !== 'waiting') {
      if (definition.state === 'started' && definition.arithmetic) {
        definition.value = evaluate(definition.arithmetic, definitions, findings)?.value;
      }
      definition.state = 'done';
      stack.pop();
      continue;
    }
    definition.state = 'started';
    for (const { name, span } of definition.arithmetic ? namesIn(definition.arithmetic) : []) {
      const used = definitions.get(name);
      if (used?.state === 'waiting') stack.push(used);
      if (used?.state !== 'started') continue;
      const message = `${quoted(name)} is defined in terms of itself, so it has no value. Put a number here.`;
      findings.report('circular-definition', message, span);
      definition.arithmetic = undefined;
      break;
    }
  }
}
