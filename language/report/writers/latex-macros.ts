// Every number and paragraph as \bias{name}, for a LaTeX manuscript. A name that does not exist stops the build.
import { VERSION } from '../../version.js';
import type { Job, Output } from '../job.js';
import { inlineLatex } from '../markup/latex.js';
import { variablesOf } from '../variables.js';

const PREAMBLE = String.raw`% Written by Bias Lens ${VERSION}. Edit the .bias file, not this one.
\providecommand{\biasdefine}[2]{\expandafter\def\csname bias:\detokenize{#1}\endcsname{#2}}
\providecommand{\bias}[1]{\ifcsname bias:\detokenize{#1}\endcsname\csname bias:\detokenize{#1}\endcsname
  \else\PackageError{bias-lens}{There is no result named \detokenize{#1}}{Export the macros again, or check the name.}\fi}
`;

export function write({ analyses }: Job): Output {
  const definitions = variablesOf(analyses).map(
    ({ path, value }) => `\\biasdefine{${path.join('.')}}{${inlineLatex(value)}}\n`,
  );
  return { content: [PREAMBLE, ...definitions] };
}
