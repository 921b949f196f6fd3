// The questions that more than one command asks. Each gives undefined if the user backs out.
import * as vscode from 'vscode';
import { type Measure, MEASURES } from '../../language/model/measures.js';
import type { Rarity } from '../../language/model/study.js';

const USUAL_MEASURES = [MEASURES.HR, MEASURES.OR, MEASURES.RR, MEASURES.IRR, MEASURES.PR, MEASURES.MR, MEASURES.SMD];

export interface Choice<Value> extends vscode.QuickPickItem {
  readonly value: Value;
}

export async function choose<Value>(
  title: string,
  question: string,
  choices: readonly Choice<Value>[],
): Promise<Value | undefined> {
  return (
    await vscode.window.showQuickPick(choices, {
      title,
      placeHolder: question,
      matchOnDescription: true,
      ignoreFocusOut: true,
    })
  )?.value;
}

export function measureChoices(): Choice<Measure>[] {
  return USUAL_MEASURES.map((measure) => ({ label: measure.abbreviation, description: measure.name, value: measure }));
}

export function askRarity(title: string): Promise<Rarity | undefined> {
  return choose<Rarity>(title, 'How common is the outcome?', [
    { label: 'Rare', description: 'under about 15% in both groups by the end of follow-up', value: 'rare' },
    { label: 'Common', description: 'an odds or hazard ratio is then converted to a risk ratio', value: 'common' },
  ]);
}
