// What a writer is given, and what it gives back.
import type { Analysis } from '../model/results.js';
import type { ExaminedFile } from './diagnostics.js';

export interface Job {
  readonly files: readonly ExaminedFile[];
  readonly analyses: readonly Analysis[];
  /** The name of the file being written, without folder or extension. Null for a stream, which can have nothing beside it. */
  readonly stem: string | null;
  /** For formats that hold one figure: the name of the one that is wanted. */
  readonly figure?: string | undefined;
  readonly assets: Assets;
}

/** The files that ship beside the program, which only the rim can load. */
export type Assets = (name: 'resvg.wasm' | 'Arimo.ttf') => Promise<Uint8Array>;

/** Text may come in pieces, so that a large report is never one string. */
export type Content = string | Uint8Array | Iterable<string>;

export interface Output {
  readonly content: Content;
  /** Files that go in the same folder. */
  readonly beside?: readonly { readonly name: string; readonly content: string | Uint8Array }[];
}

/** A reason that no report can be made, in words for the user. */
export class ReportFailure extends Error {}
