// The results of an estimate, a table, a scenario or a whole study.
import { evalueName } from '../../../language/model/design.js';
import { capitalised, counted } from '../../../language/model/display.js';
import type { Span } from '../../../language/model/problem.js';
import type { Analysis, Result } from '../../../language/model/results.js';
import type { Scenario, Study } from '../../../language/model/study.js';
import { type Block, paragraph, strong, type Table } from '../../../language/report/document.js';
import { studyHeadline } from '../../../language/report/headlines.js';
import {
  aimsAtNull,
  baseResults,
  inBrief,
  including,
  inFull,
  isConverted,
  reaching,
  showEvalue,
  shownAsTyped,
  shownFor,
  targetName,
} from '../../../language/report/phrases.js';
import { conversionSentences } from '../../../language/report/prose/methods.js';
import { resultsParagraph } from '../../../language/report/prose/results.js';
import { cornfieldSentence, evalueMeaning, evalueSentences } from '../../../language/report/prose/sentences.js';
import { estimateTable, scenarioTable } from '../../../language/report/tables/estimates.js';

const MOST_ROWS = 40;
const MOST_TARGETS = 3;

export function aboutStudy(analysis: Analysis): Block[] {
  const headline = studyHeadline(analysis);
  return headline === undefined ? [] : [paragraph(strong(headline)), paragraph(resultsParagraph(analysis))];
}

export function aboutScenario(scenario: Scenario, analysis: Analysis): Block[] {
  return tableOfFirst(
    analysis.results.filter((result) => result.scenario === scenario),
    analysis,
    scenarioTable,
  );
}

/** `statement` is one `estimate`, or the import of a table. */
export function aboutEstimates(statement: Span, analysis: Analysis): Block[] {
  const { study } = analysis;
  const results = baseResults(analysis).filter(({ estimate }) => estimate.place.span === statement);
  const [first] = results;
  if (!first) return [];
  if (first.estimate.place.row !== undefined) return tableOfFirst(results, analysis, estimateTable);

  const { estimate, converted } = first;
  const conversion = [
    ...conversionSentences([estimate], study),
    isConverted(estimate, study) ? `That gives RR ${inBrief(shownFor(converted, estimate, study))}.` : '',
  ];
  return [
    paragraph(strong(`${capitalised(estimate.measure.name)} ${inFull(shownAsTyped(estimate), estimate.level)}`)),
    ...(conversion.some((sentence) => sentence.length > 0) ? [paragraph(...conversion)] : []),
    ...results.slice(0, MOST_TARGETS).flatMap((result) => thresholds(result, study)),
  ];
}

function thresholds(result: Result, study: Study): Block[] {
  const { evalue } = result;
  const cornfield = cornfieldSentence(result, study);
  const conditions = cornfield.length > 0 ? [paragraph(cornfield)] : [];
  if (!evalue) return conditions;
  if (evalue.point === null || evalue.point === 1 || result.targetPastNull)
    return [paragraph(evalueSentences(result, study))];

  const target = aimsAtNull(result) ? '' : `, for a target of ${targetName(result)}`;
  const name = (value: number, of: string) =>
    strong(`${capitalised(evalueName(study))} ${showEvalue(value)} for the ${of}${target}.`);
  const meaning = (value: number) =>
    value === 1
      ? `The interval includes ${targetName(result)} already.`
      : evalueMeaning(value, including(result), result, study);
  return [
    paragraph(name(evalue.point, 'estimate'), evalueMeaning(evalue.point, reaching(result), result, study)),
    ...(evalue.interval === null
      ? []
      : [paragraph(name(evalue.interval, 'confidence limit'), meaning(evalue.interval))]),
    ...conditions,
  ];
}

function tableOfFirst(
  results: readonly Result[],
  analysis: Analysis,
  tabulate: (analysis: Analysis) => Table | undefined,
): Block[] {
  const table = tabulate({ ...analysis, results: results.slice(0, MOST_ROWS) });
  const more = results.length - MOST_ROWS;
  return table
    ? [{ ...table, caption: [] }, ...(more > 0 ? [paragraph(`The report has ${counted(more, 'more row')}.`)] : [])]
    : [];
}
