// What a hover says about an estimate in a manuscript, where nothing is known but its numbers.
import { confoundingEvalue } from '../methods/evalues.js';
import { convertEstimate } from '../model/conversion.js';
import { capitalised } from '../model/display.js';
import { MEASURES, needsRarity } from '../model/measures.js';
import { neededFactors } from '../model/needed.js';
import type { Estimate, Rarity, TypedInterval } from '../model/study.js';
import { type Block, paragraph, strong } from './document.js';
import { inBrief, showEvalue, shown, shownAsTyped } from './phrases.js';
import { numbers, tableOf, words } from './tables/table.js';

export function evaluesInBrief(estimate: TypedInterval & Pick<Estimate, 'measure'>): Block[] {
  const { measure } = estimate;
  const columns = (needsRarity(measure) ? (['rare', 'common'] as const) : [null]).map((rarity: Rarity | null) => {
    const converted = convertEstimate({ ...estimate, rarity, level: 0.95 }, { scale: 'risk' });
    const needed = neededFactors(converted, 1, converted.point < 1);
    const evalue = (factor: number | null) => (factor === null ? '' : showEvalue(confoundingEvalue(factor)));
    const cells = [
      measure.family === 'risk' ? '' : inBrief(shown(converted, MEASURES.RR)),
      evalue(needed.point),
      evalue(needed.interval),
    ];
    return { heading: rarity ? `${capitalised(rarity)} outcome` : 'Value', cells };
  });
  const rows = ['As a risk ratio', 'E-value for the estimate', 'E-value for the limit nearer the null'].map(
    (name, index) => ({ name, index }),
  );
  type Row = (typeof rows)[number];
  return [
    paragraph(strong(`${capitalised(measure.name)} ${inBrief(shownAsTyped(estimate))}`)),
    tableOf(
      [],
      rows.filter(({ index }) => columns[0]?.cells[index]),
      [
        words('', ({ name }) => name),
        ...columns.map(({ heading, cells }) => numbers(heading, ({ index }: Row) => cells[index] ?? '')),
      ],
    ),
    paragraph(
      'An unmeasured confounder associated with both the exposure and the outcome by a risk ratio as large as the E-value, beyond the measured covariates, could move that number to the null.',
      columns.length > 1 ? 'Rare is under about 15% by the end of follow-up.' : '',
    ),
  ];
}
