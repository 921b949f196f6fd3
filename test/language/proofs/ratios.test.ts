// No corrected ratio overstates the truth, in populations whose causal effect is known; and each bound is nearly reached.
import { describe, expect, test } from 'vitest';
import { DESIGNS, statementsOf } from '../../support/designs.js';
import { resultOf } from '../../support/examining.js';
import { randomSource } from '../../support/random.js';
import { confoundingOf, goesWith, populationOf, randomLaws, selectionOf, worstSelection } from './population.js';

const POPULATIONS_PER_CODING = 8;
/** Rare outcomes are 1e-7 here, and 1 − specificity loses digits near 1. */
const SLACK = 1e-5;

/** Writes the population's study with its true parameters. Undefined if it breaks the design's assumptions. */
async function studied(design, laws) {
  const { confounded, selection, first } = design;
  const people = populationOf(laws);
  const [exposure, outcome] = first ? ['seenA', 'seenY'] : ['a', 'y'];
  if (!goesWith(people, selection?.direction, exposure, outcome)) return undefined;

  const seen = people.where({ s: 1 });
  const observed = seen.where({ seenA: 1 }).share('seenY') / seen.where({ seenA: 0 }).share('seenY');
  const one = observed < 1 ? 0 : 1;
  const inside = {};
  if (selection?.selected) {
    const { imbalance, effect } = confoundingOf(seen, 'both', one);
    inside.selection = confounded
      ? `RRAUscS = ${imbalance} RRUscYS = ${effect}`
      : `RRAUsS = ${imbalance} RRUsYS = ${effect}`;
  } else {
    const { imbalance, effect } = confoundingOf(people, 'uc', one);
    inside.confounding = `RRAUc = ${imbalance} RRUcY = ${effect}`;
    inside.selection = selection && selectionOf(people, one, selection, exposure, outcome);
  }
  if (laws.misclassified) {
    const groups = laws.misclassified === 'outcome' ? ['exposed', 'unexposed'] : ['cases', 'controls'];
    const line = (value) => groups.map((group, index) => `${group} ${value(laws.accuracy(1 - index))}`).join(' ');
    inside.misclassification = `sensitivity ${line(([sensitivity]) => sensitivity)} specificity ${line(([, falsePositives]) => 1 - falsePositives)}`;
  }
  const { bound, recoded } = await resultOf(`estimate RR ${observed} ${statementsOf(design, inside)}`);
  const target = selection?.selected ? seen : people;
  const truth = target.riskUnder(1) / target.riskUnder(0);
  return { recoded, bound, overstatement: recoded ? truth / bound.corrected.point : bound.corrected.point / truth };
}

test('there are 105 designs', () => {
  expect(DESIGNS).toHaveLength(105);
});

test.each(DESIGNS.map((design, seed) => [statementsOf(design), design, seed]))(
  'the bound holds: %s',
  async (_name, design, seed) => {
    const random = randomSource(seed * 1000);
    const checked = [0, 0];
    for (let tries = 0; Math.min(...checked) < POPULATIONS_PER_CODING && tries < 3000; tries++) {
      const found = await studied(design, randomLaws(random, design, 2 + (tries % 2)));
      if (!found || found.bound.pastNull) continue;
      checked[Number(found.recoded)]++;
      expect(found.overstatement).toBeLessThanOrEqual(1 + SLACK);
    }
    expect(Math.min(...checked)).toBeGreaterThanOrEqual(POPULATIONS_PER_CODING);
  },
);

describe.each([
  ['causative', 1],
  ['preventive', 0],
])('each bound is nearly reached, %s', (_name, one) => {
  const TINY = 1e-4;
  const plain = { uc: [1], us: [1], exposed: () => 0.5, selected: () => 1 };
  const effect = (a) => (a === one ? 0.02 : 0.01);
  const accuracy = (high) => (group) => [group === high ? 0.9 : 0.6, 0.01];
  const extremes = {
    // Nearly all of one group has the confounder, and a third of the other.
    confounding: [
      { confounded: true },
      {
        uc: [1 / 3, 2 / 3],
        exposed: ({ uc }) => Math.abs(1 - one - (uc ? 0.5 : TINY)),
        risk: ({ a, uc }) => effect(a) * (uc ? 4 : 1),
      },
    ],
    selection: [{ selection: {} }, worstSelection(one, effect)],
    'selection under S = U': [
      { selection: { isU: true } },
      {
        us: [1 - TINY, TINY],
        risk: ({ a, us }) => effect(a) * (us ? (a === one ? 3 : 0.5) : 1),
        selected: ({ us }) => us,
      },
    ],
    'the selected population': [
      { selection: { selected: true } },
      {
        us: [0.5, 0.5],
        risk: ({ a, us }) => effect(a) * (us ? 4 : 1),
        selected: ({ a, us }) => (a === one && !us ? TINY : 0.5),
      },
    ],
    'a misclassified outcome': [
      { misclassified: 'outcome' },
      {
        risk: ({ a }) => effect(a),
        misclassified: 'outcome',
        accuracy: (group) => [accuracy(one)(group)[0], 0],
        recorded: ({ a, y }) => y * accuracy(one)(a)[0],
      },
    ],
    'a misclassified rare exposure': [
      { misclassified: 'rare exposure' },
      {
        exposed: () => TINY,
        risk: ({ a }) => TINY * effect(a),
        misclassified: 'exposure',
        accuracy: (group) => [accuracy(one)(group)[0], 0],
        recorded: ({ a, y }) => a * accuracy(one)(y)[0],
      },
    ],
    'a misclassified common exposure': [
      { misclassified: 'exposure' },
      {
        exposed: () => 1 - TINY,
        risk: () => TINY,
        misclassified: 'exposure',
        accuracy: (group) => [accuracy(one)(group)[0], 0],
        recorded: ({ a, y }) => a * accuracy(one)(y)[0],
      },
    ],
  };

  test.each(Object.entries(extremes))('%s', async (_name, [design, laws]) => {
    const { bound, overstatement, recoded } = await studied(design, { ...plain, ...laws });
    expect(recoded).toBe(one === 0);
    expect(bound.factor).toBeGreaterThan(1.4);
    expect(overstatement).toBeCloseTo(1, 2);
  });
});
