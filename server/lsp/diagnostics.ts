// Problems → squiggles and their quick fixes.
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
  DiagnosticSeverity,
} from 'vscode-languageserver';
import { type Problem, SEVERITIES } from '../../language/model/problem.js';
import type { Snapshot } from './snapshot.js';

const LEVELS = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function diagnostics(snapshot: Snapshot): Diagnostic[] {
  return snapshot.outcome.problems.map((problem) => diagnosticOf(problem, snapshot));
}

export function quickFixes(snapshot: Snapshot, { range, textDocument }: CodeActionParams): CodeAction[] {
  const [start, end] = [snapshot.offset(range.start), snapshot.offset(range.end)];
  const touched = snapshot.outcome.problems.filter(({ span }) => span.start <= end && start <= span.end);
  // Several problems can share one fix, which is offered once.
  const fixes = new Set(touched.flatMap((problem) => problem.fixes ?? []));
  return [...fixes].map((fix) => {
    const mended = touched.filter((problem) => problem.fixes?.includes(fix));
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: mended.map((problem) => diagnosticOf(problem, snapshot)),
      isPreferred: mended.every((problem) => problem.fixes?.length === 1),
      edit: {
        changes: {
          [textDocument.uri]: fix.edits.map(({ span, text }) => ({ range: snapshot.range(span), newText: text })),
        },
      },
    };
  });
}

function diagnosticOf({ code, message, span }: Problem, snapshot: Snapshot): Diagnostic {
  return { range: snapshot.range(span), severity: LEVELS[SEVERITIES[code]], code, source: 'Bias Lens', message };
}
