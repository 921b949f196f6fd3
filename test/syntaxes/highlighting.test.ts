// The TextMate grammar, run by the engine that VS Code uses.
import { readFileSync } from 'node:fs';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import { syntax } from '../../language/syntax/services.js';
import source from '../../syntaxes/bias.tmLanguage.json';

await oniguruma.loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => source });
const grammar = await registry.loadGrammar('source.bias');

function scopesOf(line) {
  const tokens = grammar.tokenizeLine(line, textmate.INITIAL).tokens.filter(({ scopes }) => scopes.length > 1);
  return tokens.map(
    ({ startIndex, endIndex, scopes }) => `${line.slice(startIndex, endIndex)}: ${scopes[1].split('.')[0]}`,
  );
}

test('knows every keyword of the language', () => {
  const keywords = [...syntax().Lexer.keywords].filter((keyword) => /^[a-z]/.test(keyword));
  expect(keywords.flatMap(scopesOf)).toEqual(keywords.map((keyword) => `${keyword}: keyword`));
});

test('tells the parts of a line apart', () => {
  expect(scopesOf('study rare “a // b” { aOR 1·5 95% CI rr_eu # c')).toEqual([
    'study: keyword',
    'rare: entity',
    '“a // b”: string',
    'aOR: support',
    '1·5: constant',
    '95% CI: keyword',
    'rr_eu: variable',
    '# c: comment',
  ]);
});
