// The entry point on a desktop or a remote machine: the server is the command line's own.
import type * as vscode from 'vscode';
import { activateWith } from './extension.js';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, async (id, name, options) => {
    const { LanguageClient, TransportKind } = await import('vscode-languageclient/node.js');
    const server = { module: context.asAbsolutePath('dist/bias.mjs'), args: ['lsp'], transport: TransportKind.stdio };
    return new LanguageClient(id, name, server, options);
  });
}
