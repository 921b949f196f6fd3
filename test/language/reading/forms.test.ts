// What people type. Files keep these forms for years, so a line here is never removed.
import { expect, test } from 'vitest';
import { analysisOf, outcomeOf, resultOf } from '../../support/examining.js';

test.each([
  '(1.4, 3.1)',
  '[1.4, 3.1]',
  '(1.4,3.1)',
  '(1.4; 3.1)',
  '(1.4 to 3.1)',
  '(1.4~3.1)',
  '(1.4-3.1)',
  '(1.4 - 3.1)',
  '(1.4–3.1)',
  '(1.4—3.1)',
  '(1.4−3.1)',
  '(1.4--3.1)',
  '(1·4–3·1)',
  '(95% CI 1.4, 3.1)',
  '(95% CI: 1.4-3.1)',
  '(95% CI, 1.4 to 3.1)',
  '(95% CI = 1.4-3.1)',
  '(95%CI 1.4-3.1)',
  '(95 % ci 1.4-3.1)',
  '[95% confidence interval 1.4 to 3.1]',
  '; 95% CI 1.4-3.1',
  ', 95% CI: 1.4, 3.1',
  '95% CI (1.4, 3.1)',
  'lower 1.4 upper 3.1',
  '(\n1.4, // lower\n3.1\n)',
  '\u00a0(1.4,\u20093.1)',
])('the interval %j', async (interval) => {
  expect((await resultOf(`estimate RR = 2.1 ${interval}`)).estimate).toMatchObject({
    observed: { point: 2.1, lower: 1.4, upper: 3.1 },
    level: 0.95,
  });
});

test.each([
  ['1.5', 1.5],
  ['.5', 0.5],
  ['1e-3', 0.001],
  ['1·52', 1.52],
  ['-0.3', -0.3],
  ['−0.3', -0.3],
  ['7%', 0.07],
  ['3 * 2 / 4', 1.5],
  ['exp(0)', 1],
  ['sqrt(9) / (2 * 3)', 0.5],
  ['2 * -3', -6],
])('the number %s', async (written, value) => {
  expect((await resultOf(`estimate SMD ${written}`)).estimate.observed.point).toBe(value);
});

test.each(['(-0.58, -0.04)', '(−0.58 to −0.04)', '(-0.58--0.04)', '(-0.58 - -0.04)', '(−0.58–−0.04)'])(
  'the negative interval %s',
  async (interval) => {
    expect((await resultOf(`estimate SMD -0.31 ${interval}`)).estimate.observed).toEqual({
      point: -0.31,
      lower: -0.58,
      upper: -0.04,
    });
  },
);

test('the level that was written is kept', async () => {
  const { results } = await analysisOf(
    'confidence 90% estimate RR 2 (99% CI 1.2, 3.3) estimate RR 2 (1.2, 3.3) estimate RR 2 (97.5% CI 1.2, 3.3)',
  );
  expect(results.map(({ estimate }) => estimate.level)).toEqual([0.99, 0.9, 0.975]);
});

test.each(['s', 'outcome', 'study', 'let', 'RR', 'ci', 'Größe', '研究', 'исследование', 'table_2', '2020'])(
  'a study or scenario named %s',
  async (name) => {
    const { problems, studies } = await outcomeOf(
      `study ${name} { estimate RR 2 scenario ${name} { RRAUc = 2 RRUcY = 2 } }`,
    );
    expect(problems).toEqual([]);
    expect([studies[0].study.name, studies[0].results[1].scenario.name]).toEqual([name, name]);
  },
);

test('letter case, comments, quotes, a byte-order mark and CRLF change nothing', async () => {
  const text =
    '\ufeff# a\r\nSTUDY s “T” { /* b */ Outcome "say \\"hi\\"" RARE // c\r\n ESTIMATE aor 2 Confounding BY “x” { rr_eu = 2, RR_ud = 2 } }';
  const { problems, studies } = await outcomeOf(text);
  expect(problems).toEqual([]);
  expect(studies[0].study).toMatchObject({ title: 'T', outcome: 'say "hi"' });
  expect(studies[0].results[0].bound.factor).toBe(4 / 3);
});

test('statements come in any order', async () => {
  const statements = ['solve RRUcY', 'confounding { RRAUc = 3 }', 'target 1.5', 'estimate OR 2.5', 'outcome rare'];
  for (const order of [statements, statements.toReversed()]) {
    expect((await resultOf(order.join(' '))).solved[0].point).toBeCloseTo(2.5, 12);
  }
});

test('a named number gives its source, and may be named like a keyword', async () => {
  const { studies } = await outcomeOf(
    'study s { estimate RR 2 confounding { RRAUc = weight RRUcY = 2 * weight } } let weight = 1.5 "a cohort"',
  );
  expect(studies[0].results[0].values).toMatchObject([
    { value: 1.5, source: 'a cohort' },
    { value: 3, source: null },
  ]);
});

test('a long chain of names overflows nothing', async () => {
  const chain = Array.from(
    { length: 50_000 },
    (_, index) => `let a${index} = a${index + 1} * a${index + 1} / a${index + 1}`,
  );
  const { studies } = await outcomeOf(`${chain.join('\n')} let a50000 = 2 study s { estimate RR a0 }`);
  expect(studies[0].results[0].estimate.observed.point).toBe(2);
});

test('a mistake in a name withholds just the studies that use it', async () => {
  const { problems, studies } = await outcomeOf('let a = \nstudy s { estimate RR a }\nstudy t { estimate RR 2 }');
  expect(problems.map(({ code }) => code)).toEqual(['syntax']);
  expect(studies.map(({ results }) => results.length)).toEqual([0, 1]);
});

test('a file that asks for over a million results gets none', async () => {
  const study = (index) => `study s${index} { estimate RR 2 grid { RRAUc = 1 to 400 step 1 RRUcY = 1 to 250 step 1 } }`;
  const { problems, studies } = await outcomeOf(Array.from({ length: 12 }, (_, index) => study(index)).join('\n'));
  expect(problems.map(({ code }) => code)).toEqual(['limit-exceeded']);
  expect(studies.flatMap(({ results }) => results)).toEqual([]);
});
