// The docs against the product.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import examplePicker from '../client/examples.json';
import { SEVERITIES } from '../language/model/problem.js';
import { FORMATS } from '../language/report/formats.js';
import { studyHeadline } from '../language/report/headlines.js';
import { contributes } from '../package.json';
import { example, EXAMPLES, outcomeOf, reportOf } from './support/examining.js';

const read = (path) => readFileSync(path, 'utf8');
const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const PAGES = ['README.md', ...pagesIn('docs'), ...pagesIn('client/media/walkthrough')];

test.each(
  PAGES.flatMap((page) =>
    [...read(page).matchAll(/^```bias\n([^]*?)^```/gm)].map(([, text], index) => [page, index + 1, text]),
  ),
)('%s, example %i, is free of mistakes and gives the results shown', async (_page, _number, text) => {
  const { problems, studies } = await outcomeOf(text);
  expect(problems.filter(({ code }) => SEVERITIES[code] !== 'info')).toEqual([]);
  const shown = text.match(/(?<=^\/\/ → ).*/gm) ?? [];
  expect(studies.map(studyHeadline).slice(0, shown.length)).toEqual(shown);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = read(page).match(/(?<=\]\(|src=")[^)"#:]+(?=[)"#])/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test('the README quotes the real report', async () => {
  const quoted = read('README.md')
    .match(/(?<=^> ).*/gm)
    .join(' ');
  expect(await reportOf(example('hiv.bias'), 'markdown')).toContain(quoted);
});

test.each([
  ['docs/language.md', Object.entries(SEVERITIES).map(([code, severity]) => `| \`${code}\` | ${severity} |`)],
  ['docs/reports.md', FORMATS.map(({ id }) => `\`${id}\``)],
  ['docs/editor.md', contributes.commands.map(({ title, command }) => `| ${title} | \`${command}\` |`)],
])('%s is complete', (page, entries) => {
  expect(entries.filter((entry) => !read(page).includes(entry))).toEqual([]);
});

test('Open Example offers every example', () => {
  expect(examplePicker.map(({ value }) => value).sort()).toEqual(EXAMPLES);
});
