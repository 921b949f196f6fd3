// The figures by themselves: the first under the name that was asked for, and the others beside it.
import { listed, quoted } from '../../model/display.js';
import type { Figure } from '../document.js';
import { type Job, type Output, ReportFailure } from '../job.js';
import { reportFigures } from '../report.js';

export async function figureFiles(
  { analyses, stem, figure: wanted }: Job,
  extension: string,
  render: (figure: Figure) => Promise<string | Uint8Array>,
): Promise<Output> {
  const figures = reportFigures(analyses).flat();
  const first = figures.find(({ name }) => wanted === undefined || name === wanted);
  if (!first) {
    throw new ReportFailure(
      `There is no figure ${quoted(wanted ?? '')}. This report has ${listed(figures.map(({ name }) => name))}.`,
    );
  }
  const others = stem === null || wanted !== undefined ? [] : figures.slice(1);
  return {
    content: await render(first),
    beside: await Promise.all(
      others.map(async (other) => ({ name: `${stem ?? ''}-${other.name}.${extension}`, content: await render(other) })),
    ),
  };
}
