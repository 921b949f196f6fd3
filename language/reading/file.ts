// A whole file → its studies and its problems.
import { quoted } from '../model/display.js';
import { LIMITS } from '../model/limits.js';
import type { Code, Problem } from '../model/problem.js';
import type { Constant } from '../model/results.js';
import { resultCount, type Study } from '../model/study.js';
import { syntax } from '../syntax/services.js';
import { partSpan } from '../syntax/spans.js';
import type { TreeCache } from '../syntax/tree-cache.js';
import { readConstants } from './constants.js';
import { Findings, Reader } from './reader.js';
import { readStudy } from './study.js';
import type { TableSource } from './tables/source.js';

export interface ReadFile {
  /** Only a sound study may be analysed. */
  readonly studies: readonly { readonly study: Study; readonly sound: boolean }[];
  readonly constants: ReadonlyMap<string, Constant>;
  readonly problems: readonly Problem[];
}

/** Mistakes that stay true whatever an unreadable statement beside them was meant to say. */
const LOCAL = new Set<Code>(['decimal-comma', 'parameter-below-one', 'interval-order', 'estimate-outside-interval']);

export async function readFile(text: string, tables: TableSource, cache?: TreeCache): Promise<ReadFile> {
  const declarations = syntax().LangiumParser.declarations(text, cache);
  const findings = new Findings();
  const constants = readConstants(declarations('lets'), findings);
  const studies: { study: Study; sound: boolean }[] = [];
  const names = new Set<string>();
  let allowance: number = LIMITS.resultsAndCells;

  for (const { node, problems: syntaxProblems } of declarations('studies')) {
    for (const problem of syntaxProblems) findings.add(problem);
    if (node?.$type !== 'Study') continue;
    const reader = new Reader(text, constants, allowance);
    const study = await readStudy(node, tables, reader);
    if (names.has(node.name)) {
      reader.report(
        'duplicate',
        `A study named ${quoted(node.name)} exists already. Give each its own name.`,
        partSpan(node, 'name'),
      );
    }
    names.add(node.name);

    const whole = syntaxProblems.length === 0;
    for (const problem of reader.problems) if (whole || LOCAL.has(problem.code)) findings.add(problem);
    studies.push({ study, sound: whole && !reader.failed });
    if (whole && reader.overdrawn) {
      return { studies: studies.map((read) => ({ ...read, sound: false })), constants, problems: findings.problems };
    }
    if (whole && !reader.failed) allowance -= resultCount(study);
  }
  return { studies, constants, problems: findings.problems };
}
