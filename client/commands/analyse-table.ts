// Bias Lens: Analyse Table…
import * as vscode from 'vscode';
import { needsRarity } from '../../language/model/measures.js';
import { tableStudy, type TableStudy } from '../../language/syntax/writing.js';
import { type About, nameOf, optionsOf, stemOf } from '../studies.js';
import { askRarity, type Choice, choose, measureChoices } from './questions.js';

type Options = Pick<TableStudy, 'measure' | 'rarity'>;

const TITLE = 'Analyse Table';

/** Writes a study beside the table, never over another file, and gives its URI. */
export async function analyseTable(argument: About<Options>): Promise<string | undefined> {
  const options = optionsOf<Options>(argument);
  const table = options.uri === undefined ? await pickTable() : vscode.Uri.parse(options.uri);
  const answers = table && (options.measure === undefined ? await ask() : options);
  if (!table || !answers) return undefined;

  const study = await freeName(table);
  await vscode.workspace.fs.writeFile(study, new TextEncoder().encode(tableStudy({ ...answers, path: nameOf(table) })));
  await vscode.window.showTextDocument(study);
  return study.toString();
}

async function pickTable(): Promise<vscode.Uri | undefined> {
  return (
    await vscode.window.showOpenDialog({ title: TITLE, filters: { Tables: ['csv', 'tsv', 'txt', 'xlsx'] } })
  )?.[0];
}

async function ask(): Promise<Options | undefined> {
  const measures = measureChoices();
  const choices: Choice<{ measure?: string; asksRarity: boolean }>[] = [
    ...measures.map(({ value, ...item }) => ({
      ...item,
      value: { measure: value.abbreviation, asksRarity: needsRarity(value) },
    })),
    ...measures.slice(0, 3).map(({ label, value }) => ({
      label: `log ${label}`,
      description: 'coefficients, not yet exponentiated',
      value: { measure: `log ${label}`, asksRarity: needsRarity(value) },
    })),
    { label: 'Several', description: 'a column of the table says which', value: { asksRarity: false } },
  ];
  const answer = await choose(TITLE, 'What are the table’s estimates?', choices);
  const rarity = answer?.asksRarity ? await askRarity(TITLE) : undefined;
  return answer && (rarity ?? !answer.asksRarity) ? { measure: answer.measure, rarity } : undefined;
}

async function freeName(table: vscode.Uri): Promise<vscode.Uri> {
  for (let copy = 1; ; copy++) {
    const uri = vscode.Uri.joinPath(table, '..', `${stemOf(table)}${copy > 1 ? `-${copy}` : ''}.bias`);
    if (!(await vscode.workspace.fs.stat(uri).then(Boolean, () => false))) return uri;
  }
}
