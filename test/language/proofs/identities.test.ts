// What must hold between results, whatever the numbers.
import { describe, expect, test } from 'vitest';
import { parametersOf } from '../../../language/model/design.js';
import { DESIGNS, statementsOf } from '../../support/designs.js';
import { analysisOf, resultOf } from '../../support/examining.js';
import { randomSource } from '../../support/random.js';

const namesIn = async (design) => parametersOf((await resultOf(`estimate RR 2 ${statementsOf(design)}`)).terms);
const inScenario = async (study, values) =>
  (await analysisOf(`${study} scenario x { ${values.join(' ')} }`)).results[1];

/** A double as an exact fraction of 2^1100. */
function exactly(value) {
  let [scaled, shift] = [value, 1100n];
  while (!Number.isInteger(scaled)) [scaled, shift] = [scaled * 2, shift - 1n];
  return BigInt(scaled) << shift;
}

describe.each(DESIGNS.map((design, seed) => [statementsOf(design), design, seed]))('%s', (statements, design, seed) => {
  const random = randomSource(seed);

  test('recoding by hand gives the mirrored result', async () => {
    const values = (await namesIn(design)).map((name) => `${name} = ${random.between(1, 1.3)}`);
    const [point, target] = [random.between(4, 9), random.between(1, 1.5)];
    const harmful = await inScenario(
      `estimate RR ${point} (${point / 2}, ${point * 2}) target ${target} ${statements}`,
      values,
    );
    const protective = await inScenario(
      `estimate RR ${1 / point} (${0.5 / point}, ${2 / point}) target ${1 / target} ${statements}`,
      values,
    );
    expect([harmful.recoded, protective.recoded]).toEqual([false, true]);
    expect(protective.evalue).toEqual({
      point: expect.closeTo(harmful.evalue.point, 10),
      interval: expect.closeTo(harmful.evalue.interval, 10),
    });
    expect(protective.bound.corrected.point * harmful.bound.corrected.point).toBeCloseTo(1, 12);
    expect(protective.bound.corrected.upper * harmful.bound.corrected.lower).toBeCloseTo(1, 12);
  });

  test('all parameters at the E-value give exactly the needed factor, and so does each solved value', async () => {
    const [names, point] = [await namesIn(design), random.between(1.1, 20)];
    const study = `estimate RR ${point} ${statements}`;
    const { evalue } = await resultOf(study);
    const atEvalue = (name) => (name.startsWith('OR') ? evalue.point ** 2 : evalue.point);
    const { bound, solved } = await inScenario(
      `${study} ${names.map((name) => `solve ${name}`).join(' ')}`,
      names.map((name) => `${name} = ${atEvalue(name)}`),
    );
    expect(bound.factor / point).toBeCloseTo(1, 13);
    expect(solved.map((solution) => solution.point / atEvalue(solution.parameter))).toEqual(
      names.map(() => expect.closeTo(1, 9)),
    );
  });

  // Checked in exact arithmetic: xⁿ / (2x − 1)ᵈ crosses c within a few units of the last place of x.
  test('the E-value is accurate from 1 + 1e-15 to 1e300', async () => {
    const needed = [1 + 1e-15, 1 + 1e-12, 1 + 1e-8, 1.001, 2, 1e5, 1e50, 1e154, 1e300];
    const { results } = await analysisOf(`${needed.map((value) => `estimate RR ${value}`).join(' ')} ${statements}`);
    const pairs = BigInt(results[0].terms.filter(({ parameters }) => parameters.length === 2).length);
    const power = BigInt((await namesIn(design)).reduce((sum, name) => sum + (name.startsWith('OR') ? 2 : 1), 0));
    const one = exactly(1);
    const reaches = (x, c) =>
      exactly(x) ** power * one ** (pairs + 1n) >= exactly(c) * (2n * exactly(x) - one) ** pairs * one ** power;
    for (const [index, { evalue }] of results.entries()) {
      expect(reaches(evalue.point * (1 + 2e-15), needed[index])).toBe(true);
      expect(reaches(Math.max(1, evalue.point * (1 - 2e-15)), needed[index])).toBe(false);
    }
  });
});

describe.each([
  'confounding',
  'selection',
  'selection assuming S = U, increased risk',
  'population selected selection',
])('a difference under %s', (bias) => {
  const estimate = (first, second, prevalence, target) =>
    `estimate RD exposed ${first} se 0.01 unexposed ${second} se 0.01 prevalence ${prevalence} se 0.02 target ${target} ${bias}`;

  test('at the E-value, the corrected estimate or limit is the target; and recoding mirrors it', async () => {
    const { evalue, terms } = await resultOf(estimate(0.3, 0.1, 0.2, 0.03));
    const at = (value) => parametersOf(terms).map((name) => `${name} = ${value}`);
    expect((await inScenario(estimate(0.3, 0.1, 0.2, 0.03), at(evalue.point))).bound.corrected.point).toBeCloseTo(
      0.03,
      12,
    );
    expect((await inScenario(estimate(0.3, 0.1, 0.2, 0.03), at(evalue.interval))).bound.corrected.lower).toBeCloseTo(
      0.03,
      12,
    );
    expect((await inScenario(estimate(0.1, 0.3, 0.8, -0.03), at(evalue.interval))).bound.corrected.upper).toBeCloseTo(
      -0.03,
      12,
    );
  });
});
