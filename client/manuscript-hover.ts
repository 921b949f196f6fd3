// E-values over an estimate in a manuscript. It needs no language server, and reads only the text near the pointer.
import * as vscode from 'vscode';
import { contains } from '../language/model/problem.js';
import { findEstimates } from '../language/reading/printed/manuscript.js';
import { evaluesInBrief } from '../language/report/manuscript.js';
import { toMarkdown } from '../language/report/markup/markdown.js';
import { newStudy } from '../language/syntax/writing.js';
import { COMMANDS } from '../server/protocol.js';
import { openUntitled } from './studies.js';

/** Quarto and R Markdown have a language id only where their own extensions are installed. Elsewhere they are plain text. */
const MANUSCRIPTS: vscode.DocumentSelector = [
  'markdown',
  'quarto',
  'rmd',
  'latex',
  'tex',
  { pattern: '**/*.{qmd,Rmd,rmd}' },
];
/** Further than any estimate reaches. */
const REACH = 400;

export function registerManuscriptHover(): vscode.Disposable {
  return vscode.languages.registerHoverProvider(MANUSCRIPTS, { provideHover });
}

export async function openAsStudy(estimate: string): Promise<void> {
  await openUntitled(newStudy({ estimates: [estimate], biases: ['confounding'] }), vscode.ViewColumn.Beside);
}

function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  if (!vscode.workspace.getConfiguration('biasLens', document).get<boolean>('manuscriptHover', true)) return undefined;
  const offset = document.offsetAt(position);
  const start = Math.max(0, offset - REACH);
  const rangeOf = (from: number, to: number) =>
    new vscode.Range(document.positionAt(start + from), document.positionAt(start + to));
  const found = findEstimates(document.getText(rangeOf(0, offset - start + REACH))).find(({ span }) =>
    contains(span, offset - start),
  );
  if (!found) return undefined;

  // VS Code decodes a command link twice, so a percent sign travels as a JSON escape.
  const argument = encodeURIComponent(JSON.stringify([found.statement]).replaceAll('%', '\\u0025'))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  const contents = new vscode.MarkdownString(
    `${toMarkdown(evaluesInBrief(found), { subscripts: 'none' })}\n[Open as a Bias Lens study](command:${COMMANDS.openAsStudy}?${argument})`,
  );
  contents.isTrusted = { enabledCommands: [COMMANDS.openAsStudy] };
  return new vscode.Hover(contents, rangeOf(found.span.start, found.span.end));
}
