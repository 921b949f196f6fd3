// Whether the outcome is rare or common: said where it matters, and not contradicted by the counts.
import { convertEstimate, convertValue, targetsOf } from '../../model/conversion.js';
import { showPercent, showRatio } from '../../model/display.js';
import { needsRarity, withArticle } from '../../model/measures.js';
import { evalueFunction, neededFactor } from '../../model/needed.js';
import { at, type Fix, replacement } from '../../model/problem.js';
import { biasOf, type Estimate, type Rarity, type Study } from '../../model/study.js';
import { insertion } from '../insertion.js';
import type { Reader } from '../reader.js';
import type { Places } from './rules.js';

/** Above this risk, an odds or hazard ratio stops being close to the risk ratio (VanderWeele & Ding 2017). */
const RARE_RISK = 0.15;

export function checkRarity(study: Study, places: Places, reader: Reader): void {
  if (study.scale !== 'risk') return;
  rareAgreesWithCounts(study, reader);
  if (rarityIsStated(study, places, reader)) exposureMisclassificationHasRareOutcome(study, reader);
}

function rarityIsStated(study: Study, places: Places, reader: Reader): boolean {
  const unstated = study.estimates.find(({ measure, rarity }) => needsRarity(measure) && rarity === null);
  if (!unstated) return true;
  const fix = (rarity: Rarity): Fix => ({
    title: `The outcome is ${rarity}${evalueIf({ ...unstated, rarity }, study)}`,
    edits: [
      places.outcome
        ? { span: at(places.outcome.end), text: ` ${rarity}` }
        : insertion(reader.text, study.span, [`outcome ${rarity}`], 'first'),
    ],
  });
  const message =
    `Say whether the outcome is rare (under about ${showPercent(RARE_RISK)} by the end of follow-up) or common. ` +
    `Only for a rare outcome is ${withArticle(unstated.measure)} close to the risk ratio, so the results depend on it.`;
  reader.report('rarity-needed', message, unstated.place.anchor, fix('rare'), fix('common'));
  return false;
}

function evalueIf(estimate: Estimate, study: Study): string {
  const target = convertValue(targetsOf(study, estimate)[0] ?? 1, estimate, study);
  const { point } = convertEstimate(estimate, study);
  const evalue = evalueFunction(study)(neededFactor(point, target, point < target));
  const isAllowed = estimate.rarity === 'rare' || biasOf(study, 'misclassification')?.of !== 'exposure';
  return isAllowed && study.estimates.length === 1 && Number.isFinite(evalue) ? `: E-value ${showRatio(evalue)}` : '';
}

function exposureMisclassificationHasRareOutcome(study: Study, reader: Reader): void {
  const bias = biasOf(study, 'misclassification');
  if (bias?.of !== 'exposure' || study.estimates.every(({ rarity }) => rarity === 'rare')) return;
  const message =
    'The bound for a misclassified exposure is on the odds ratio, so on the risk scale it needs a rare outcome. ' +
    'If the outcome is rare, say “outcome rare”. If not, test this bias alone, with an OR and “scale odds”.';
  reader.report('rare-outcome-needed', message, bias.place?.heading ?? study.heading);
}

function rareAgreesWithCounts({ estimates }: Study, reader: Reader): void {
  const reported = new Set<number>();
  for (const estimate of estimates) {
    const word = estimate.place.rarity;
    const risk = estimate.rarity === 'rare' ? highestRisk(estimate) : 0;
    if (!word || risk <= RARE_RISK || reported.has(word.start)) continue;
    reported.add(word.start);
    const message = `The outcome is called rare, but one group’s risk is ${showPercent(risk)}. Above ${showPercent(RARE_RISK)}, results that rest on a rare outcome can overstate the evidence.`;
    reader.report('rarity-contradicted', message, word, replacement('Change to “common”', word, 'common'));
  }
}

function highestRisk({ counts, groups }: Estimate): number {
  if (counts?.sampling === 'cohort') {
    return Math.max(...[counts.first, counts.second].map(({ events, total }) => events / total));
  }
  return groups?.ceiling === 1 ? Math.max(groups.exposed.value, groups.unexposed.value) : 0;
}
