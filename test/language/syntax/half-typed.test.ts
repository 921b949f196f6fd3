// A half-typed file is the normal state.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isError } from '../../../language/model/problem.js';
import { syntax } from '../../../language/syntax/services.js';
import { applyFix, example, EXAMPLES, outcomeOf, reportOf } from '../../support/examining.js';

const PARSER_WORDS =
  /token|expecting|\bEOF\b|undefined|NaN|\bnull\b(?<!the null)|\[object|\b(?:NUMBER|TEXT|NAME|KEY|LEAD|DASH|MEASURE)\b/;
const BYSTANDER = '\nstudy bystander { estimate RR 3 }\n';
const tokensOf = (text) => [...syntax().Lexer.scan(text)];

function expectPlain({ problems }, text) {
  for (const { message, span } of problems) {
    expect(message, text).not.toMatch(PARSER_WORDS);
    expect(0 <= span.start && span.start <= span.end && span.end <= text.length, message).toBe(true);
  }
}

test.each(EXAMPLES)('%s, cut at every token, has at most one error, and spares its neighbours', async (name) => {
  const whole = example(name);
  for (const { startOffset } of tokensOf(whole)) {
    const text = BYSTANDER.replace('by', '') + whole.slice(0, startOffset) + BYSTANDER;
    const outcome = await outcomeOf(text);
    expectPlain(outcome, text);
    expect(outcome.problems.filter(isError).length, text).toBeLessThanOrEqual(1);
    expect([outcome.studies[0].results.length, outcome.studies.at(-1).results.length], text).toEqual([1, 1]);
  }
});

test.each(EXAMPLES)('%s, with any one token missing, has no cascade of errors', async (name) => {
  const whole = example(name);
  for (const { startOffset, image } of tokensOf(whole)) {
    const text = whole.slice(0, startOffset) + ' ' + whole.slice(startOffset + image.length) + BYSTANDER;
    const outcome = await outcomeOf(text);
    expectPlain(outcome, text);
    expect(outcome.problems.filter(({ code }) => code === 'syntax').length, text).toBeLessThanOrEqual(1);
    expect(outcome.studies.at(-1).results, text).toHaveLength(1);
  }
});

test('any text at all gets plain messages', async () => {
  const words = [
    ...new Set(EXAMPLES.flatMap((name) => tokensOf(example(name)).map(({ image }) => image))),
    '\n',
    '"',
    '/*',
    '-',
    '1,5',
  ];
  const soup = fc.array(
    fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...words) }, fc.string({ unit: 'binary', maxLength: 3 })),
    { maxLength: 30 },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('', 'study s {', 'study s { estimate RR 2 confounding {'),
      soup,
      async (start, pieces) => {
        const text = [start, ...pieces].join(' ');
        const outcome = await outcomeOf(text);
        expectPlain(outcome, text);
        for (const fix of outcome.problems.flatMap(({ fixes = [] }) => fixes)) {
          expect(applyFix(text, fix)).not.toBe(text);
        }
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});

test('any numbers give an error or a report without NaN', async () => {
  const extremes = fc.constantFrom(
    '0',
    '1',
    '-1',
    '0.5',
    '1e-320',
    '1e-12',
    '1e15',
    '1e308',
    '1.0000000000000002',
    '100%',
    '3',
  );
  const studies = [
    ...['hiv.bias', 'leukemia.bias', 'breastfeeding.bias', 'differences.bias', 'known-confounder.bias'].map(example),
    'study s { estimate OLS 0.2 se 0.05 sd 4 per 10 target 0.1 selection { RRUsYA1 = 2 RRSUsA1 = 2 RRUsYA0 = 2 } solve RRSUsA0 }',
    'study s { estimate MD exposed 9 se 1 unexposed 5 se 1 prevalence 0.4 se 0.1 target 1 confounding { RRAUc = 2 } solve RRUcY grid { RRUcY = [2, 3] } }',
    'study s { estimate RD exposed 0.3 se 0.1 unexposed 0.1 se 0.1 target 0.1 selection assuming S = U { RRUsYA1 = 2 RRUsYA0 = 2 } solve RRUsYA0 }',
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...studies),
      fc.array(fc.tuple(fc.nat(), extremes), { minLength: 1, maxLength: 3 }),
      async (study, changes) => {
        let text = study;
        for (const [index, number] of changes) {
          const numbers = tokensOf(text).filter(({ tokenType }) => tokenType.name === 'NUMBER');
          const { startOffset, image } = numbers[index % numbers.length];
          text = text.slice(0, startOffset) + number + text.slice(startOffset + image.length);
        }
        const outcome = await outcomeOf(text);
        expectPlain(outcome, text);
        if (!outcome.problems.some(isError)) {
          expect(await reportOf(text, 'html')).not.toMatch(/NaN|Infinity|undefined[^ ]/);
        }
      },
    ),
    { seed: 2, numRuns: 1500 },
  );
});
