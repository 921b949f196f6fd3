// `bias lsp`.
import { createConnection } from 'vscode-languageserver/node.js';
import { diskHost } from '../lsp/disk-host.js';
import { startServer } from '../lsp/server.js';

export function serve(): void {
  startServer(createConnection(process.stdin, process.stdout), diskHost);
}
