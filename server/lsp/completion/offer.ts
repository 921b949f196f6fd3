import type { CompletionItem } from 'vscode-languageserver';

/** One thing that could come next. Offers are shown in the order in which they are made. */
export interface Offer extends Pick<
  CompletionItem,
  'label' | 'labelDetails' | 'kind' | 'detail' | 'documentation' | 'filterText'
> {
  /** A snippet. */
  readonly insert: string;
}
