// Results → the one document that every writer sets.
import type { Analysis } from '../model/results.js';
import { VERSION } from '../version.js';
import {
  type Block,
  type Figure,
  heading,
  type Inline,
  paragraph,
  type Report,
  strong,
  type Table,
  text,
} from './document.js';
import { figuresOf } from './figures/figures.js';
import { slug, uniqueNames } from '../model/names.js';
import { assumptionList } from './prose/assumptions.js';
import { methodsParagraph } from './prose/methods.js';
import { resultsParagraph } from './prose/results.js';
import { citedSources, referenceOf } from './references.js';
import { estimateTable, groupTable, scenarioTable } from './tables/estimates.js';
import { gridTables } from './tables/grids.js';
import { accuracyTable, levelTable, parameterTable, stratumValueTable } from './tables/parameters.js';
import { overallTable } from './tables/strata.js';
import { cornfieldTable, detailTable } from './tables/thresholds.js';

export function buildReport(analyses: readonly Analysis[], { figures = true } = {}): Report {
  const [only] = analyses.length === 1 ? analyses : [];
  const title = only ? (only.study.title ?? 'Sensitivity analysis') : 'Sensitivity analyses';
  const numbering = new Numbering();
  const drawn = figures ? reportFigures(analyses) : [];
  const sections = analyses.flatMap((analysis, index) => [
    ...(only ? [] : [heading(2, analysis.study.title ?? analysis.study.name)]),
    ...studyBlocks(analysis, only ? 2 : 3, numbering, drawn[index] ?? []),
  ]);
  const references: Block = { kind: 'list', items: citedSources(analyses).map(referenceOf) };
  const colophon = paragraph({ kind: 'emphasis', text: `Made with Bias Lens ${VERSION}.` });
  return { title, blocks: [heading(1, title), ...sections, heading(2, 'References'), references, colophon] };
}

/** For each study, its figures, under names that are unique within the report. */
export function reportFigures(analyses: readonly Analysis[]): Figure[][] {
  const unique = uniqueNames('-');
  return analyses.map((analysis) => {
    const prefix = analyses.length > 1 ? `${slug(analysis.study.name)}-` : '';
    return figuresOf(analysis).map((figure) => ({ ...figure, name: unique(prefix + figure.name) }));
  });
}

function studyBlocks(analysis: Analysis, level: 2 | 3, numbering: Numbering, figures: readonly Figure[]): Block[] {
  const parameters = numbering.tables([parameterTable(analysis)]);
  const assumed = numbering.tables([levelTable(analysis), accuracyTable(analysis), stratumValueTable(analysis)]);
  const estimates = numbering.tables([estimateTable(analysis)]);
  const further = numbering.tables([
    overallTable(analysis),
    groupTable(analysis),
    cornfieldTable(analysis),
    detailTable(analysis),
  ]);
  const scenarios = numbering.tables([scenarioTable(analysis)]);
  const grids = numbering.tables(gridTables(analysis));
  return [
    heading(level, 'Methods'),
    paragraph(methodsParagraph(analysis, parameters.pointer)),
    heading(level, 'Results'),
    paragraph(
      resultsParagraph(analysis, { estimates: estimates.pointer, scenarios: scenarios.pointer, grids: grids.pointer }),
    ),
    ...[parameters, assumed, estimates, further, scenarios, grids].flatMap(({ blocks }) => blocks),
    ...figures.map((figure) => numbering.figure(figure)),
    heading(level, 'Assumptions'),
    { kind: 'list', items: assumptionList(analysis).map((sentence) => [sentence]) },
  ];
}

/** Tables and figures are numbered here rather than by each writer, so that all formats agree with the prose. */
class Numbering {
  private tableCount = 0;
  private figureCount = 0;

  tables(tables: readonly (Table | undefined)[]): { blocks: Table[]; pointer: Inline } {
    const first = this.tableCount + 1;
    const blocks = tables
      .filter((table) => table !== undefined)
      .map((table) => ({ ...table, caption: text`${strong(`Table ${++this.tableCount}.`)} ${table.caption}` }));
    const range =
      blocks.length > 1 ? `Tables ${first} ${blocks.length > 2 ? 'to' : 'and'} ${this.tableCount}` : `Table ${first}`;
    return { blocks, pointer: blocks.length > 0 ? { kind: 'aside', text: ` (${range})` } : '' };
  }

  figure(figure: Figure): Figure {
    return { ...figure, caption: text`${strong(`Figure ${++this.figureCount}.`)} ${figure.caption}` };
  }
}
