// The report beside the editor, following the typing.
import * as vscode from 'vscode';
import type { PreviewMessage } from './preview-page.js';
import type { Server } from './server.js';
import { type About, LANGUAGE, nameOf, studyDocument } from './studies.js';

/** A pause in typing, so that the preview never competes with it. */
const PAUSE_MILLISECONDS = 200;

export class Preview implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private document: vscode.TextDocument | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts changes, so that an answer to an earlier one is dropped. */
  private revision = 0;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly extension: vscode.Uri,
  ) {
    this.listeners = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.document && contentChanges.length > 0) this.refresh(PAUSE_MILLISECONDS);
      }),
      server.onTableChanged((uri) => {
        if (uri === this.document?.uri.toString()) this.refresh(0);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (this.panel && editor?.document.languageId === LANGUAGE && editor.document !== this.document) {
          this.follow(editor.document);
        }
      }),
      // Nothing would keep its numbers fresh.
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document === this.document) this.panel?.dispose();
      }),
    );
  }

  async open(argument: About): Promise<void> {
    const document = await studyDocument(argument);
    this.panel ??= this.createPanel();
    this.panel.reveal(this.panel.viewColumn ?? vscode.ViewColumn.Beside, true);
    this.follow(document);
  }

  dispose(): void {
    this.listeners.dispose();
    this.panel?.dispose();
  }

  private follow(document: vscode.TextDocument): void {
    this.document = document;
    if (this.panel) this.panel.title = `Preview ${nameOf(document.uri)}`;
    this.refresh(0);
  }

  private refresh(delay: number): void {
    const revision = ++this.revision;
    const uri = this.document?.uri.toString();
    clearTimeout(this.timer);
    if (uri === undefined) return;
    const show = (message: PreviewMessage) => {
      if (revision === this.revision) void this.panel?.webview.postMessage(message);
    };
    show({ uri });
    this.timer = setTimeout(() => {
      this.server.ask('bias/preview', { uri }).then(
        (report) => {
          show({ uri, report });
        },
        () => {
          show({
            uri,
            report: { html: '<p>The preview could not be made. It will try again at the next change.</p>', style: '' },
          });
        },
      );
    }, delay);
  }

  private createPanel(): vscode.WebviewPanel {
    const roots = ['dist', 'client/media'].map((folder) => vscode.Uri.joinPath(this.extension, folder));
    const panel = vscode.window.createWebviewPanel(
      'biasLens.preview',
      'Preview',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: roots },
    );
    panel.webview.html = page(panel.webview, this.extension);
    // The page asks when it has loaded, which it does again each time it comes back into sight.
    panel.webview.onDidReceiveMessage(() => {
      this.refresh(0);
    });
    panel.onDidDispose(() => {
      clearTimeout(this.timer);
      [this.panel, this.document] = [undefined, undefined];
    });
    return panel;
  }
}

function page(webview: vscode.Webview, extension: vscode.Uri): string {
  const resource = (path: string) => webview.asWebviewUri(vscode.Uri.joinPath(extension, path)).toString();
  const nonce = crypto.randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}" id="report-style"></style>
<link nonce="${nonce}" rel="stylesheet" href="${resource('client/media/preview.css')}">
</head>
<body><main></main><script nonce="${nonce}" src="${resource('dist/preview-page.js')}"></script></body>
</html>`;
}
