// Bias Lens: Open Example…
import * as vscode from 'vscode';
import EXAMPLES from '../examples.json';
import { openUntitled } from '../studies.js';
import { choose } from './questions.js';

/** Opens a copy, so that the example can be changed freely. `name` is its file's, and is asked for if absent. */
export async function openExample(extension: vscode.Uri, name?: string): Promise<void> {
  const chosen = typeof name === 'string' ? name : await choose('Open Example', 'Which example?', EXAMPLES);
  if (chosen === undefined) return;
  const file = vscode.Uri.joinPath(extension, 'examples', chosen);
  const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
  // A copy would not find its table.
  await (text.includes('estimates from') ? vscode.window.showTextDocument(file) : openUntitled(text));
}
