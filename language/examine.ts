// Text → outcome: the one way in to the language, for the editor and the command line alike.
import { analyse } from './analysis/analyse.js';
import { notesOn } from './analysis/notes.js';
import { findOverflow } from './analysis/overflow.js';
import { checkReported } from './analysis/reported.js';
import type { Analysis, Outcome } from './model/results.js';
import { readFile } from './reading/file.js';
import type { TableSource } from './reading/tables/source.js';
import type { TreeCache } from './syntax/tree-cache.js';

/** An editor passes a `cache`, to spare parsing what has not changed. */
export async function examine(text: string, tables: TableSource, cache?: TreeCache): Promise<Outcome> {
  const file = await readFile(text, tables, cache);
  const problems = [file.problems];
  const studies = file.studies.map(({ study, sound }): Analysis => {
    const withheld = { study, results: [], overall: [] };
    if (!sound) return withheld;
    const analysis = analyse(study);
    const overflow = findOverflow(analysis);
    problems.push(overflow ? [overflow] : [...checkReported(analysis), ...notesOn(analysis)]);
    return overflow ? withheld : analysis;
  });
  return { problems: problems.flat().sort((a, b) => a.span.start - b.span.start), studies, constants: file.constants };
}
