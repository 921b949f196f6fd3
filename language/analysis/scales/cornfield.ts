// The Cornfield conditions for ratio parameters: what each must reach, and what the larger must.
import { confoundingEvalue, oddsRatioEvalue } from '../../methods/evalues.js';
import type { Term } from '../../model/biases/kind.js';
import { isOnly } from '../../model/design.js';
import type { Cornfield } from '../../model/results.js';
import type { Design } from '../../model/study.js';

export function ratioCornfield(needed: number | null, terms: readonly Term[], design: Design): Cornfield | null {
  if (needed === null || !isOnly(design, 'confounding')) return null;
  const byOdds = design.scale === 'odds' || terms.some(({ parameters }) => parameters.includes('ORAUc'));
  return { exposure: needed, outcome: needed, high: byOdds ? oddsRatioEvalue(needed) : confoundingEvalue(needed) };
}
