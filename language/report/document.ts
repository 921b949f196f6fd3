// The one neutral form of everything that people read. A string is always plain text: only writers add markup.
import { citation, type SourceKey } from '../model/sources.js';
import type { Drawing } from './figures/drawing.js';

export type Inline =
  | string
  | MathSymbol
  | { readonly kind: 'strong' | 'emphasis'; readonly text: string }
  | { readonly kind: 'citation'; readonly sources: readonly SourceKey[] }
  /** A pointer such as " (Table 2)", which is dropped where a paragraph leaves its report. */
  | { readonly kind: 'aside'; readonly text: string };

export interface MathSymbol {
  readonly kind: 'symbol';
  readonly base: string;
  readonly subscript: string;
  /** For formats without subscripts. */
  readonly plain: string;
}

export type Text = readonly Inline[];

export type Block =
  | { readonly kind: 'heading'; readonly level: 1 | 2 | 3; readonly text: Text }
  | { readonly kind: 'paragraph'; readonly text: Text }
  | { readonly kind: 'list'; readonly items: readonly Text[] }
  | Table
  | Figure;

export interface Table {
  readonly kind: 'table';
  readonly caption: Text;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  readonly note: Text;
}

export interface Column {
  readonly heading: Text;
  /** Words wrap and stand to the left; numbers do neither. */
  readonly holds: 'words' | 'numbers';
}

/** The lines of a cell. */
export type Cell = readonly Text[];

export interface Figure {
  readonly kind: 'figure';
  /** Unique within a report, and fit for a file name. */
  readonly name: string;
  readonly caption: Text;
  readonly drawing: Drawing;
}

export interface Report {
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** A space at which a line may not break. */
export const NO_BREAK = '\u00a0';

type Part = Inline | Text;

/** Builds text from a template: text`${symbol} is ${value}.` */
export function text(strings: TemplateStringsArray, ...parts: Part[]): Text {
  return strings.flatMap((string, index) => [string, parts[index] ?? ''].flat()).filter((inline) => inline !== '');
}

export function joined(parts: readonly Part[], separator = ' '): Text {
  return parts
    .filter((part) => (typeof part === 'object' && 'kind' in part) || part.length > 0)
    .flatMap((part, index) => [index > 0 ? [separator] : [], part].flat());
}

/** "a, b and c". */
export function listedText(parts: readonly Part[]): Text {
  return joined([joined(parts.slice(0, -1), ', '), ...parts.slice(-1)], ' and ');
}

export function strong(words: string): Inline {
  return { kind: 'strong', text: words };
}

export function cited(...sources: SourceKey[]): Inline {
  return { kind: 'citation', sources };
}

export function heading(level: 1 | 2 | 3, words: string): Block {
  return { kind: 'heading', level, text: [words] };
}

export function paragraph(...sentences: Part[]): Block {
  return { kind: 'paragraph', text: joined(sentences) };
}

/** How a writer marks up each kind of inline. `words` escapes plain text. */
export interface Markup<Out> {
  words(text: string): Out;
  symbol(symbol: MathSymbol): Out;
  strong(text: string): Out;
  emphasis(text: string): Out;
}

/** Neighbouring strings are joined first, so that an escape sees them as a reader would. */
export function marked<Out>(inlines: Text, markup: Markup<Out>): Out[] {
  const out: Out[] = [];
  let pending = '';
  for (const inline of inlines) {
    if (typeof inline === 'string') pending += inline;
    else if (inline.kind === 'aside') pending += inline.text;
    else if (inline.kind === 'citation') pending += `(${inline.sources.map(citation).join('; ')})`;
    else {
      if (pending) out.push(markup.words(pending));
      pending = '';
      out.push(inline.kind === 'symbol' ? markup.symbol(inline) : markup[inline.kind](inline.text));
    }
  }
  return pending ? [...out, markup.words(pending)] : out;
}

const unchanged = (words: string) => words;

export function plain(inlines: Text): string {
  return marked(inlines, {
    words: unchanged,
    strong: unchanged,
    emphasis: unchanged,
    symbol: (symbol) => symbol.plain,
  }).join('');
}

export function withoutAsides(inlines: Text): Text {
  return inlines.filter((inline) => typeof inline === 'string' || inline.kind !== 'aside');
}
