// The line of results over each study, bias, scenario and estimate.
import type { CodeLens } from 'vscode-languageserver';
import type { Span } from '../../language/model/problem.js';
import type { Analysis } from '../../language/model/results.js';
import { biasHeadline, boundHeadline, resultHeadline, studyHeadline } from '../../language/report/headlines.js';
import { atFirstTarget } from '../../language/report/phrases.js';
import { COMMANDS } from '../protocol.js';
import type { Snapshot } from './snapshot.js';

const NO_RESULTS = 'No results until the error is fixed';

export function codeLenses(snapshot: Snapshot): CodeLens[] {
  const lens = (span: Span, title: string, command?: string): CodeLens => ({
    range: snapshot.range(span),
    command:
      command === undefined ? { title, command: '' } : { title, command, arguments: [{ uri: snapshot.document.uri }] },
  });
  return snapshot.outcome.studies.flatMap((analysis) => {
    const { heading } = analysis.study;
    const headline = studyHeadline(analysis);
    if (headline === undefined) return [lens(heading, NO_RESULTS)];
    return [
      lens(heading, headline, COMMANDS.openPreview),
      lens(heading, 'Export…', COMMANDS.exportReport),
      lens(heading, 'Preview', COMMANDS.openPreview),
      ...innerHeadlines(analysis).flatMap(([span, title]) => (span && title ? [lens(span, title)] : [])),
    ];
  });
}

function innerHeadlines(analysis: Analysis): (readonly [Span | undefined, string | undefined])[] {
  const { study } = analysis;
  const results = atFirstTarget(analysis, analysis.results);
  const own =
    study.estimates.length > 1
      ? results
          .filter(({ scenario, estimate }) => !scenario && estimate.place.row === undefined)
          .map((result) => [result.estimate.place.span, resultHeadline(result, study)] as const)
      : results.map(
          (result) => [result.scenario?.heading, result.scenario ? boundHeadline(result, study) : undefined] as const,
        );
  return [...study.biases.map((bias) => [bias.place?.heading, biasHeadline(bias, analysis)] as const), ...own];
}
