// Text → LaTeX that pdflatex can set, whatever the user typed. Everything that it writes is ASCII.
import { marked, type Markup, NO_BREAK, type Text } from '../document.js';

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'.split(
    ' ',
  );
const math = (command: string) => `\\ensuremath{${command}}`;

const SIGNS = new Map<string, string>([
  ...Array.from('#$%&_{}', (sign) => [sign, `\\${sign}`] as const),
  ...GREEK.map((name, index) => [String.fromCharCode(0x3b1 + index), math(name === 'o' ? 'o' : `\\${name}`)] as const),
  ...Object.entries({
    Γ: 'Gamma',
    Δ: 'Delta',
    Θ: 'Theta',
    Λ: 'Lambda',
    Π: 'Pi',
    Σ: 'Sigma',
    Φ: 'Phi',
    Ψ: 'Psi',
    Ω: 'Omega',
    µ: 'mu',
  }).map(([sign, name]) => [sign, math(`\\${name}`)] as const),
  ...Object.entries({
    '≥': 'geq',
    '≤': 'leq',
    '×': 'times',
    '±': 'pm',
    '≈': 'approx',
    '≠': 'neq',
    '→': 'rightarrow',
    '·': 'cdot',
    '√': 'surd',
  }).map(([sign, name]) => [sign, math(`\\${name}`)] as const),
  ...Object.entries({
    '\\': 'textbackslash',
    '~': 'textasciitilde',
    '^': 'textasciicircum',
    '<': 'textless',
    '>': 'textgreater',
    '|': 'textbar',
    '`': 'textasciigrave',
    '–': 'textendash',
    '—': 'textemdash',
    '“': 'textquotedblleft',
    '”': 'textquotedblright',
    '‘': 'textquoteleft',
    '’': 'textquoteright',
    '…': 'dots',
    '†': 'dag',
    '‡': 'ddag',
    '§': 'S',
    '°': 'textdegree',
    '€': 'texteuro',
    '£': 'pounds',
    '®': 'textregistered',
    '™': 'texttrademark',
    '‰': 'textperthousand',
    ß: 'ss',
    æ: 'ae',
    Æ: 'AE',
    œ: 'oe',
    Œ: 'OE',
    ø: 'o',
    Ø: 'O',
    ł: 'l',
    Ł: 'L',
    ı: 'i',
  }).map(([sign, name]) => [sign, `\\${name}{}`] as const),
  ['−', math('-')],
  ['"', "''"],
  [NO_BREAK, '~'],
  ['‐', '-'],
  ['‑', '-'],
  // After "\\" or "\item", a bracket or star would be taken as an option.
  ['[', '{[}'],
  [']', '{]}'],
  ['*', '{*}'],
]);

const ACCENTS: Partial<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u0308': '"',
  '\u030a': 'r',
  '\u030b': 'H',
  '\u030c': 'v',
  '\u0323': 'd',
  '\u0327': 'c',
};

const MARKUP: Markup<string> = {
  words: escapeLatex,
  strong: (words) => `\\textbf{${escapeLatex(words)}}`,
  emphasis: (words) => `\\emph{${escapeLatex(words)}}`,
  symbol: ({ base, subscript }) => `\\mbox{${base}\\textsubscript{${escapeLatex(subscript)}}}`,
};

export function inlineLatex(text: Text): string {
  return marked(text, MARKUP).join('');
}

export function escapeLatex(words: string): string {
  return words
    .normalize('NFC')
    .replace(/[^A-Za-z0-9 .,;:!?()'+=/@-]/gu, escapeSign)
    .replace(/-(?=-)/g, '-{}');
}

/** A character that pdflatex has no glyph for is shown by its code, so that it is seen and the file still compiles. */
function escapeSign(sign: string): string {
  const known = SIGNS.get(sign);
  if (known !== undefined) return known;
  const [letter = '', ...marks] = sign.normalize('NFD');
  if (/^[A-Za-z]$/.test(letter) && marks.every((mark) => ACCENTS[mark])) {
    return marks.reduce((inner, mark) => `{\\${ACCENTS[mark] ?? ''}{${inner}}}`, letter);
  }
  const simple = sign.normalize('NFKC');
  if (/^[₀-₉]$/.test(sign)) return `\\textsubscript{${simple}}`;
  if (/^[⁰¹²³⁴-⁹]$/.test(sign)) return `\\textsuperscript{${simple}}`;
  return `{[}U+${(sign.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}{]}`;
}
