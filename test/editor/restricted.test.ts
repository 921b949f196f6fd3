import { symlinkSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SKIPPED } from './browser.js';
import { launchDesktop } from './launching.js';

const TABLE = 'Outcome,RR\nStroke,2.0\n';
const STUDIES = ['inside.csv', '../outside.csv', 'link.csv']
  .map((path, index) => `study s${index} { estimates from "${path}" }`)
  .join('\n');

describe.skipIf(SKIPPED)('in Restricted Mode', () => {
  let code;
  beforeAll(async () => {
    code = await launchDesktop(
      { 'a.bias': STUDIES, 'inside.csv': TABLE, '../outside.csv': TABLE },
      { restricted: true },
    );
    symlinkSync('../outside.csv', code.path('link.csv'));
  });
  afterAll(() => code?.close());

  test('only tables inside the workspace are read', async () => {
    await code.open('a.bias');
    const refused = 'No results until the error is fixed';
    await expect
      .poll(async () => (await code.lenses()).sort())
      .toEqual(['E-value 3.41', 'Export…', refused, refused, 'Preview']);
    expect(await code.hover('outside.csv')).toContain('not read in Restricted Mode');
  });
});
