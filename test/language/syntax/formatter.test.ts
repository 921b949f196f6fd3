import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../../language/syntax/formatter.js';
import { syntax } from '../../../language/syntax/services.js';
import { example, EXAMPLES } from '../../support/examining.js';

const wordsOf = (text) =>
  [...syntax().Lexer.scan(text, { comments: true })].map(({ startOffset, image }) =>
    text.substr(startOffset, image.length).trim(),
  );

test('puts one statement on each line, and keeps comments and numbers as typed', () => {
  const text =
    'let a=2.50 study s{ESTIMATE RR 2·10 ( 95% CI 1.40–3.1 )// seen\nconfounding{RRAUc=a,RRUcY=7%/3%}\n\n\n# later\nselection}';
  expect(format(text).text).toBe(`let a = 2.50
study s {
  ESTIMATE RR 2·10 (95% CI 1.40–3.1) // seen
  confounding {
    RRAUc = a,
    RRUcY = 7%/3%
  }

  # later
  selection
}
`);
});

test.each(EXAMPLES)('%s is laid out already', (name) => {
  expect(format(example(name)).text).toBe(example(name));
});

test('changes only space, and is idempotent, however a file is spaced', () => {
  const gaps = fc.infiniteStream(fc.constantFrom(' ', ' ', '\t ', '\n', '\n\n\n', ' /* a */ ', ' // b\n', '\r\n'));
  fc.assert(
    fc.property(fc.constantFrom(...EXAMPLES), gaps, (name, gap) => {
      const text = wordsOf(example(name))
        .filter((word) => !word.startsWith('//'))
        .map((word) => word + gap.next().value)
        .join('');
      const once = format(text).text;
      expect(wordsOf(once)).toEqual(wordsOf(text));
      expect(format(once).text).toBe(once);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('leaves a file that cannot be read', () => {
  expect(format('study s { estimate RR (')).toEqual({ problems: [expect.objectContaining({ code: 'syntax' })] });
});
