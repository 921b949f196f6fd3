// Langium's parser, run on one declaration at a time: a mistake stays within its study, and no more than one
// study's tree is ever held.
import { createParser, type LangiumCoreServices, LangiumParser, LangiumParserErrorMessageProvider } from 'langium';
import type { Declaration } from '../generated/ast.js';
import { showCount } from '../model/display.js';
import { LIMITS, megabytes } from '../model/limits.js';
import { at, type Problem } from '../model/problem.js';
import { joinDecimalCommas } from './decimal-commas.js';
import { type Attempt, mend, type Mended } from './mending.js';
import type { Scanner } from './scanner.js';
import { limitProblem, splitDeclarations } from './splitting.js';
import { kindOf, type Token } from './tokens.js';
import type { TreeCache } from './tree-cache.js';

export interface ParsedDeclaration extends Mended {
  /** For a `let`: the names that it, or `let`s astray inside a study, would have defined but for a mistake. */
  readonly lostNames: readonly string[];
}

/** Gives the `let`s, or all the rest, so that a reader can take the names first. */
export type Declarations = (wanted: 'lets' | 'studies') => Iterable<ParsedDeclaration>;

export const FILE_TOO_LARGE: Problem = {
  code: 'limit-exceeded',
  message: `This file is larger than ${megabytes(LIMITS.fileBytes)}. Split it, or read its estimates from a table.`,
  span: at(0),
};

export class BiasParser extends LangiumParser {
  constructor(
    services: LangiumCoreServices,
    private readonly scanner: Scanner,
  ) {
    super(services);
    createParser(services.Grammar, this, scanner.definition).finalize();
  }

  /** Parses each declaration when it is asked for. */
  declarations(text: string, cache?: TreeCache): Declarations {
    if (isTooLong(text)) {
      const refusal = { node: undefined, problems: [FILE_TOO_LARGE], lostNames: [] };
      return (wanted) => (wanted === 'studies' ? [refusal] : []);
    }
    return (wanted) => (wanted === 'lets' && !/\blet\b/i.test(text) ? [] : this.parseEach(text, wanted, cache));
  }

  /** Parses tokens as one declaration, and says where they stop making sense. */
  attempt(tokens: Token[]): Attempt {
    this.scanner.queue(tokens);
    const { value: node, parserErrors } = this.parse<Declaration>('', { rule: 'Declaration' });
    const [error] = parserErrors;
    if (!error) return { node };
    const index = tokens.indexOf(error.token);
    return {
      node,
      failure: { index: index < 0 ? tokens.length : index, expected: error.message.split(' ').filter(Boolean) },
    };
  }

  private parseRun(run: Token[]): Mended {
    const tooBig = limitProblem(run);
    return tooBig
      ? { node: undefined, problems: [tooBig] }
      : mend(joinDecimalCommas(run), (tokens) => this.attempt(tokens));
  }

  private *parseEach(text: string, wanted: 'lets' | 'studies', cache?: TreeCache): Generator<ParsedDeclaration, void> {
    let unreadable = 0;
    for (const run of splitDeclarations(this.scanner.scan(text))) {
      const isLet = kindOf(run[0]) === 'let';
      if (isLet === (wanted === 'lets')) {
        const { node, problems } = cache ? cache.recall(run, text, () => this.parseRun(run)) : this.parseRun(run);
        yield { node, problems, lostNames: isLet && !node ? letNames(run) : [] };
        if (!node && ++unreadable === LIMITS.unreadableDeclarations) {
          const message = `${showCount(unreadable)} parts of this file cannot be read, so reading stops here. Is it a .bias file?`;
          yield {
            node,
            problems: [{ code: 'limit-exceeded', message, span: at(run[0]?.startOffset ?? 0) }],
            lostNames: [],
          };
          return;
        }
      } else if (!isLet) {
        const lostNames = letNames(run);
        if (lostNames.length > 0) yield { node: undefined, problems: [], lostNames };
      }
    }
  }
}

/** Lists the kinds of token that were expected, for messages.ts to put into words. */
export class ExpectedTokens extends LangiumParserErrorMessageProvider {
  override buildMismatchTokenMessage({ expected }: { expected: Token['tokenType'] }): string {
    return expected.name;
  }

  override buildNoViableAltMessage({ expectedPathsPerAlt }: { expectedPathsPerAlt: Token['tokenType'][][][] }): string {
    return this.buildEarlyExitMessage({ expectedIterationPaths: expectedPathsPerAlt.flat() });
  }

  override buildEarlyExitMessage({
    expectedIterationPaths,
  }: {
    expectedIterationPaths: Token['tokenType'][][];
  }): string {
    return [...new Set(expectedIterationPaths.map(([first]) => first?.name))].join(' ');
  }

  override buildNotAllInputParsedMessage(): string {
    return '';
  }
}

function letNames(run: readonly Token[]): string[] {
  return run
    .filter((token, index) => kindOf(token) === 'NAME' && kindOf(run[index - 1]) === 'let')
    .map(({ image }) => image);
}

function isTooLong(text: string): boolean {
  // A character takes one to three bytes.
  if (text.length * 3 <= LIMITS.fileBytes) return false;
  return text.length > LIMITS.fileBytes || new TextEncoder().encode(text).length > LIMITS.fileBytes;
}
