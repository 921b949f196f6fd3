// Bias Lens: Copy Results Paragraph, for the study at the cursor.
import * as vscode from 'vscode';
import type { Server } from '../server.js';
import { type About, Refusal, studyDocument } from '../studies.js';

export async function copyResults(server: Server, argument: About): Promise<string> {
  const document = await studyDocument(argument);
  const cursor = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.selection.active;
  const answer = await server.ask('bias/resultsParagraph', {
    uri: document.uri.toString(),
    offset: cursor ? document.offsetAt(cursor) : 0,
  });
  if ('failure' in answer) throw new Refusal(answer.failure);
  await vscode.env.clipboard.writeText(answer.text);
  vscode.window.setStatusBarMessage('Copied the Results paragraph.', 4000);
  return answer.text;
}
