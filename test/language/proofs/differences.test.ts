// The same proofs for risk differences, on both scales, and for strata.
import { describe, expect, test } from 'vitest';
import { DESIGNS, statementsOf } from '../../support/designs.js';
import { analysisOf, resultOf } from '../../support/examining.js';
import { randomSource } from '../../support/random.js';
import { confoundingOf, goesWith, populationOf, randomLaws, selectionOf, worstSelection } from './population.js';

const POPULATIONS = 300;
const trueDifference = (people) => people.riskUnder(1) - people.riskUnder(0);
const risksOf = (people) => [1, 0].map((a) => people.where({ a }).share('y'));
const codingOf = (people) => Number(risksOf(people)[0] >= risksOf(people)[1]);
const groupsOf = (people) => `RD exposed ${risksOf(people)[0]} unexposed ${risksOf(people)[1]}`;
const valuesOf = (people, one) => {
  const { imbalance, effect } = confoundingOf(people, 'uc', one);
  return `RRAUc = ${imbalance} RRUcY = ${effect}`;
};
/** Above 0 if the corrected value claims more than the truth. */
const excess = (corrected, truth, recoded) => (recoded ? truth - corrected : corrected - truth);

describe('confounding, with ratio parameters', () => {
  async function excesses(people, withPrevalence) {
    const prevalence = withPrevalence ? `prevalence ${people.share('a')}` : '';
    const { bound, recoded } = await resultOf(
      `estimate ${groupsOf(people)} ${prevalence} confounding { ${valuesOf(people, codingOf(people))} }`,
    );
    return [
      excess(bound.corrected.point, trueDifference(people), recoded),
      excess(bound.correctedExposed.point, trueDifference(people.where({ a: 1 })), recoded),
      excess(bound.correctedUnexposed.point, trueDifference(people.where({ a: 0 })), recoded),
    ];
  }

  test('holds for everyone, the exposed and the unexposed', async () => {
    const random = randomSource(1);
    for (let run = 0; run < POPULATIONS; run++) {
      const people = populationOf(randomLaws(random, { confounded: true }));
      expect(Math.max(...(await excesses(people, run % 2)))).toBeLessThan(1e-12);
    }
  });

  test.each([1, 0])('is nearly reached, with %i as the group at higher risk', async (one) => {
    const laws = {
      uc: [0.4, 0.6],
      us: [1],
      selected: () => 1,
      exposed: ({ uc }) => Math.abs(1 - one - (uc ? 0.5 : 1e-6)),
      risk: ({ a, uc }) => (a === one ? 0.2 : 0.1) * (uc ? 4 : 1),
    };
    expect(Math.min(...(await excesses(populationOf(laws), true)))).toBeGreaterThan(-1e-4);
  });
});

describe('selection', () => {
  const designs = DESIGNS.filter(
    ({ confounded, selection, misclassified }) => selection && !misclassified && (!confounded || selection.selected),
  );

  async function excessIn(people, design) {
    const { selection, confounded } = design;
    const seen = people.where({ s: 1 });
    const { imbalance, effect } = confoundingOf(seen, 'both', codingOf(seen));
    const joint = confounded
      ? `RRAUscS = ${imbalance} RRUscYS = ${effect}`
      : `RRAUsS = ${imbalance} RRUsYS = ${effect}`;
    const inside = { selection: selection.selected ? joint : selectionOf(people, codingOf(seen), selection) };
    const { bound, recoded } = await resultOf(
      `estimate ${groupsOf(seen)} prevalence ${seen.share('a')} ${statementsOf(design, inside)}`,
    );
    const truth = trueDifference(selection.selected ? seen : people);
    return Math.max(
      excess(bound.corrected.point, truth, recoded),
      typeof bound.published === 'number' ? excess(bound.published, truth, recoded) : -1,
    );
  }

  test.each(designs.map((design) => [statementsOf(design), design]))('holds: %s', async (_name, design) => {
    const random = randomSource(2);
    for (let checked = 0; checked < POPULATIONS / 4;) {
      const people = populationOf(randomLaws(random, design));
      if (!goesWith(people, design.selection.direction)) continue;
      expect(await excessIn(people, design)).toBeLessThan(1e-12);
      checked++;
    }
  });

  test.each([1, 0])('is nearly reached, with %i as the group at higher risk', async (one) => {
    const laws = { uc: [1], exposed: () => 0.5, ...worstSelection(one, (a) => (a === one ? 0.2 : 0.1)) };
    expect(await excessIn(populationOf(laws), { selection: {} })).toBeGreaterThan(-1e-4);
  });
});

describe('scale difference', () => {
  async function excessIn(people, levels) {
    const others = people.levels('uc').filter((level) => level !== 0);
    const gaps = others.map(
      (level) => people.where({ a: 1 }).share('uc', level) - people.where({ a: 0 }).share('uc', level),
    );
    const effects = [0, 1].flatMap((a) =>
      others.map((uc) => people.where({ a, uc }).share('y') - people.where({ a, uc: 0 }).share('y')),
    );
    const largest = (values) => Math.max(...values.map(Math.abs));
    const monotone = gaps.every((gap) => gap * gaps[0] > 0) ? 'assuming monotone' : '';
    const [exposed, unexposed] = risksOf(people);
    const { bound, recoded } = await resultOf(
      `scale difference estimate RD ${exposed - unexposed} confounding with ${levels} levels ${monotone} { RDAUc = ${largest(gaps)} RDUcY = ${largest(effects)} }`,
    );
    return excess(bound.corrected.point, trueDifference(people), recoded);
  }

  test.each([2, 3, 6])('holds with %i levels', async (levels) => {
    const random = randomSource(levels);
    for (let run = 0; run < POPULATIONS / 2; run++) {
      expect(await excessIn(populationOf(randomLaws(random, { confounded: true }, levels)), levels)).toBeLessThan(
        1e-12,
      );
    }
  });

  test.each([2, 3])('is reached with %i levels', async (levels) => {
    const laws = {
      uc: Array(levels).fill(1 / levels),
      us: [1],
      selected: () => 1,
      exposed: ({ uc }) => (uc ? 0.7 : 0.2),
      risk: ({ a, uc }) => 0.1 + 0.2 * a + (uc ? 0.3 : 0),
    };
    expect(await excessIn(populationOf(laws), levels)).toBeCloseTo(0, 12);
  });
});

describe('strata', () => {
  test.each(['RR', 'RD'])('the bound over all strata holds for %s', async (measure) => {
    const random = randomSource(3);
    for (let run = 0; run < POPULATIONS / 2; run++) {
      const weights = random.shares(3);
      const strata = weights.map(() => populationOf(randomLaws(random, { confounded: true })));
      const mean = (value) => strata.reduce((sum, people, index) => sum + weights[index] * value(people), 0);
      const contrast = ([first, second]) => (measure === 'RR' ? Math.log(first / second) : first - second);
      const one = Number(mean((people) => contrast(risksOf(people))) >= 0);
      const estimate = (people) =>
        measure === 'RR'
          ? `RR ${Math.exp(contrast(risksOf(people)))}`
          : `${groupsOf(people)} prevalence ${people.share('a')}`;
      const text = strata.map(
        (people, index) =>
          `stratum "${index}" weight ${weights[index]} { estimate ${estimate(people)} ${valuesOf(people, one)} }`,
      );
      const [overall] = (await analysisOf(text.join(' '))).overall;

      const corrected = measure === 'RR' ? Math.log(overall.marginal) : overall.corrected.point;
      expect(overall.recoded).toBe(one === 0);
      expect(
        excess(corrected, contrast([1, 0].map((a) => mean((people) => people.riskUnder(a)))), overall.recoded),
      ).toBeLessThan(1e-12);
    }
  });
});
