// The literature that a report cites, and no other.
import type { Analysis } from '../model/results.js';
import { type Source, type SourceKey, SOURCES } from '../model/sources.js';
import { type Text, text } from './document.js';
import { methodsParagraph } from './prose/methods.js';

export function citedSources(analyses: readonly Analysis[]): SourceKey[] {
  const inlines = analyses.flatMap((analysis) => methodsParagraph(analysis));
  const keys = inlines.flatMap((inline) =>
    typeof inline === 'object' && inline.kind === 'citation' ? inline.sources : [],
  );
  return [...new Set(keys)].sort();
}

export function referenceOf(key: SourceKey): Text {
  const { authors, title, journal, year, volume, issue, pages, doi }: Source = SOURCES[key];
  const place =
    volume === undefined
      ? ''
      : `;${volume}${issue === undefined ? '' : `(${issue})`}${pages === undefined ? '' : `:${pages}`}`;
  const names = authors.map((author) => author.join(' ')).join(', ');
  return text`${names}. ${title}. ${{ kind: 'emphasis', text: journal }}. ${String(year)}${place}.${doi === undefined ? '' : ` doi:${doi}`}`;
}
