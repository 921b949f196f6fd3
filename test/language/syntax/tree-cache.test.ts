import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examine } from '../../../language/examine.js';
import { TreeCache } from '../../../language/syntax/tree-cache.js';
import { example } from '../../support/examining.js';

const START = `${['hiv.bias', 'breastfeeding.bias', 'differences.bias'].map(example).join('')} study t { estimate RR 9 target rare }`;
const PIECES = ['', ' ', '\n', '1', '}', '"', 'let rare = 2\n', example('hiv.bias')];

test('after any edits, the outcome is that of reading the text afresh, places and all', async () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 2, maxLength: 6 }), async (edits) => {
      let [text, cache] = [START, undefined];
      for (const [place, deleted, inserted] of edits) {
        const offset = inserted.length > 1 ? 0 : place % text.length;
        text = text.slice(0, offset) + inserted + text.slice(offset + (inserted.length > 1 ? 0 : deleted));
        cache = new TreeCache(cache);
        expect(JSON.stringify(await examine(text, undefined, cache))).toBe(
          JSON.stringify(await examine(text, undefined)),
        );
      }
    }),
    { seed: 4, numRuns: 150 },
  );
});
