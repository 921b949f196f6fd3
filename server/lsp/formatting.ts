// Format Document. A file that cannot be read is left as it is.
import type { DocumentFormattingParams, TextEdit } from 'vscode-languageserver';
import { format } from '../../language/syntax/formatter.js';
import type { Snapshot } from './snapshot.js';

export function formatting(snapshot: Snapshot, { options }: DocumentFormattingParams): TextEdit[] {
  const { text } = snapshot;
  const formatted = format(text, options.insertSpaces ? ' '.repeat(options.tabSize) : '\t');
  if (!('text' in formatted) || formatted.text === text) return [];
  return [{ range: snapshot.range({ start: 0, end: text.length }), newText: formatted.text }];
}
