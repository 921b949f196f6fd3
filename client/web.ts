// The entry point in a browser: the server runs in a web worker.
import * as vscode from 'vscode';
import { activateWith } from './extension.js';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, async (id, name, options) => {
    const { LanguageClient } = await import('vscode-languageclient/browser.js');
    const worker = new Worker(vscode.Uri.joinPath(context.extensionUri, 'dist/web-server.js').toString(true));
    context.subscriptions.push({
      dispose: () => {
        worker.terminate();
      },
    });
    return new LanguageClient(id, name, options, worker);
  });
}
