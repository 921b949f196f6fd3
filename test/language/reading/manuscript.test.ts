import { expect, test } from 'vitest';
import { findEstimates } from '../../../language/reading/printed/manuscript.js';
import { evaluesInBrief } from '../../../language/report/manuscript.js';
import { toMarkdown } from '../../../language/report/markup/markdown.js';
import { resultOf } from '../../support/examining.js';

test.each([
  ['(hazard ratio [HR] 0.67, 95% confidence interval [CI]: 0.62–0.71)', 'HR 0.67 (95% CI 0.62 to 0.71)'],
  ['aOR 1·52 (95% CI 1·10--2·05)', 'OR 1.52 (95% CI 1.10 to 2.05)'],
  ['(HR~=~1.90; 95\\% CI, 1.73--2.08; $p<0.001$)', 'HR 1.90 (95% CI 1.73 to 2.08)'],
  ['an adjusted odds\nratio of 2.06 (95%\nCI 1.51 to\n2.80)', 'OR 2.06 (95% CI 1.51 to 2.80)'],
  ['(relative risk, 1.25; 90% CI, 1.04 to 1.50)', 'RR 1.25 (90% CI 1.04 to 1.50)'],
  ['**HR** = 0.94 [0.72;1.23]', 'HR 0.94 (0.72 to 1.23)'],
  ['(HR 0·76, 0·69–0·84)', 'HR 0.76 (0.69 to 0.84)'],
  ['The hazard ratio for ischaemic stroke was 1.4 (95% CI: 1.1, 1.8).', 'HR 1.4 (95% CI 1.1 to 1.8)'],
  ['(OR 1,52; 95% CI 1,10–2,05)', 'OR 1.52 (95% CI 1.10 to 2.05)'],
  ['incidence rate ratio (IRR) = 1.3, 95% CI [1.1, 1.5]', 'IRR 1.3 (95% CI 1.1 to 1.5)'],
  ['SMD −0.31 (−0.58, −0.04)', 'SMD -0.31 (-0.58 to -0.04)'],
  ['$\\mathrm{OR} = 1.8$ (95\\% CI $1.2$--$2.7$)', 'OR 1.8 (95% CI 1.2 to 2.7)'],
  ['with an RR of 2.3.', 'RR 2.3'],
])('%j', async (text, statement) => {
  const found = findEstimates(text);
  expect(found.map((estimate) => estimate.statement)).toEqual([statement]);
  expect((await resultOf(`outcome rare estimate ${statement}`)).estimate.observed).toEqual(found[0].observed);
});

test.each([
  'one or 2.5 tablets (1, 3)',
  'after 1 hr 1.5 (1, 2) litres',
  'resting HR 72 beats per minute',
  'mean HR 72.5',
  'moved to OR 3',
  'SMD 0.4 (0.3–−0.5)',
  'FOR 1.5 (1.1, 2.0)',
  'a PR of 12.5%',
  'HR 1.5 (2.0, 3.0)',
  'HR 1.5 (95% CI 2.0 to 1.1)',
])('finds nothing in %j', (text) => {
  expect(findEstimates(text)).toEqual([]);
});

test('finds each estimate of a paragraph, and where it stands', () => {
  const text = 'Stroke rose (HR 1.52; 95% CI 1.11-2.07), but gout did not, OR 1.06 (0.93, 1.22).';
  expect(findEstimates(text).map(({ span }) => text.slice(span.start, span.end))).toEqual([
    'HR 1.52; 95% CI 1.11-2.07',
    'OR 1.06 (0.93, 1.22)',
  ]);
});

// A quadratic pattern would not finish these within the test's time.
test.each(['HR ', 'HR 1.5 (', ' ', '1', 'odds ratio for a ', `HR 1.5${' '.repeat(60)}`])(
  'gets through a megabyte of %j',
  (piece) => {
    expect(findEstimates(`${piece.repeat(1e6 / piece.length)}. RR 2.5 (2, 3)`).at(-1).statement).toBe(
      'RR 2.5 (2 to 3)',
    );
  },
);

// EValue's evalues.OR(2.5, 1.5, 4.2), with rare = TRUE and FALSE.
test('an odds ratio gets both rarities, side by side', () => {
  const hover = toMarkdown(evaluesInBrief(findEstimates('OR 2.5 (1.5, 4.2)')[0]), { subscripts: 'none' });
  expect(hover).toContain('| E-value for the estimate | 4.44 | 2.54 |');
  expect(hover).toContain('| E-value for the limit nearer the null | 2.37 | 1.75 |');
});
