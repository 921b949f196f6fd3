// A script with which a reviewer recomputes the numbers in R's EValue, with a comment wherever EValue can't, or differs.
import { convertEstimate } from '../../model/conversion.js';
import { isOnly, overridden } from '../../model/design.js';
import { MEASURES, needsRarity } from '../../model/measures.js';
import type { Analysis, Result } from '../../model/results.js';
import { axesOf, type Bias, biasOf, recordedBeforeSelection, type Study, type Value } from '../../model/study.js';
import { VERSION } from '../../version.js';
import type { Job, Output } from '../job.js';
import { estimateNames } from '../phrases.js';

const PREAMBLE = `# Written by Bias Lens ${VERSION}. Recomputes its results with the R package EValue (4.1.4).
# Run it with Rscript, or source() it. Each line prints EValue's number beside that of Bias Lens.
library(EValue)

differences <- 0
compare <- function(what, evalue, bias_lens) {
  # EValue's searches stop at about 1e-4.
  agrees <- isTRUE(abs(evalue - bias_lens) <= 2e-3 * max(1, abs(bias_lens)))
  if (!agrees) differences <<- differences + 1
  cat(sprintf("  %-34s EValue %10.4f   Bias Lens %10.4f   %s\\n", what, evalue, bias_lens, if (agrees) "agree" else "DIFFER"))
}
quietly <- function(call) suppressMessages(suppressWarnings(call))
# An EValue table has the estimate first, and one of the two limits.
for_limit <- function(table) max(table[2, 2:3], na.rm = TRUE)
`;
const CLOSING =
  '\ncat(if (differences == 0) "\\nAll numbers agree.\\n" else sprintf("\\n%d numbers differ.\\n", differences))\n';
const MOST_GRID_CELLS = 400;

export function write({ analyses }: Job): Output {
  return { content: [PREAMBLE, ...analyses.flatMap(studyLines).map((line) => `${line}\n`), CLOSING] };
}

function studyLines(analysis: Analysis): string[] {
  const { study, results, overall } = analysis;
  const nameOf = estimateNames(analysis);
  const heading = ['', `cat("\\n", ${literal(study.title ?? study.name)}, "\\n", sep = "")`];
  if (study.scale !== 'risk') return [...heading, ...cannot(`bounds on the ${study.scale} scale`)];
  return [
    ...heading,
    `biases <- multi_bias(${study.biases.map((bias) => biasCall(bias, study)).join(', ')})`,
    ...results.flatMap((result) => {
      const name = [nameOf(result.estimate), result.scenario?.name, `target ${result.target}`]
        .filter(Boolean)
        .join(', ');
      return [
        `cat(" ", ${literal(name)}, "\\n", sep = "")`,
        ...(result.scenario ? [] : evalueLines(result, study)),
        ...boundLines(result, study),
        ...beyondEvalue(result),
      ];
    }),
    ...(overall.length > 0 ? cannot('bounds over all strata') : []),
  ];
}

function biasCall(bias: Bias, study: Study): string {
  switch (bias.kind) {
    case 'confounding':
      return 'confounding()';
    case 'selection': {
      const options = [
        study.population === 'total' ? 'general' : 'selected',
        bias.direction && `${bias.direction} risk`,
        bias.selectionIsU && 'S = U',
      ];
      return `selection(${options
        .filter((option) => typeof option === 'string')
        .map(literal)
        .join(', ')})`;
    }
    case 'misclassification':
      return bias.of === 'outcome'
        ? 'misclassification("outcome")'
        : `misclassification("exposure", rare_outcome = TRUE, rare_exposure = ${logical(study.rareExposure)})`;
  }
}

function evalueLines(result: Result, study: Study): string[] {
  const { evalue, estimate, recoded } = result;
  if (typeof evalue?.point !== 'number') return [];
  if (estimate.stratum && evalue.point === 1) {
    return cannot('E-value for a stratum that lies on the other side of the target');
  }
  const compared = (point: string, limit: string) => [
    compare('E-value', point, evalue.point ?? 1),
    ...(evalue.interval === null ? [] : [compare('E-value for the limit', limit, evalue.interval)]),
  ];

  if (estimate.groups) {
    const { counts, groups, level } = estimate;
    const target = recoded ? -result.target : result.target;
    const own = counts && groups.prevalence?.value === counts.first.total / (counts.first.total + counts.second.total);
    if (!own || !isOnly(study, 'confounding') || target < 0 || evalue.point === 1) {
      return cannot('E-value for a difference, but from counts, under confounding, towards the null');
    }
    const cells = (recoded ? [counts.second, counts.first] : [counts.first, counts.second]).flatMap(
      ({ events, total }) => [events, total - events],
    );
    return [
      `found <- quietly(evalues.RD(${cells.join(', ')}, true = ${target}, alpha = ${Number((1 - level).toFixed(10))}))`,
      ...compared('found$est.Evalue', 'found$lower.Evalue'),
    ];
  }

  const { measure, rarity, standardisation, level } = estimate;
  if (standardisation?.se && level === 0.95 && isOnly(study, 'confounding')) {
    const { se, sd, per } = standardisation;
    const call =
      measure === MEASURES.SMD
        ? `evalues.MD(${estimate.observed.point}, ${se}`
        : `evalues.OLS(${estimate.observed.point}, ${se}, sd = ${sd}, delta = ${per}`;
    const note =
      measure === MEASURES.OLS && result.target !== 0
        ? ['# EValue takes the target as a standardised difference, not as a slope.']
        : [];
    return [
      ...note,
      `found <- quietly(${call}, true = ${(result.target * per) / sd}))`,
      ...compared('found[2, 1]', 'for_limit(found)'),
    ];
  }
  const { point, lower, upper } = standardisation ? convertEstimate(estimate, study) : estimate.observed;
  const ratio = (value: number) =>
    needsRarity(measure) ? `${measure.abbreviation}(${value}, rare = ${logical(rarity === 'rare')})` : `RR(${value})`;
  return [
    ...(standardisation
      ? [
          '# EValue converts only a 95% interval from a standard error, under confounding, so the risk ratio is given here.',
        ]
      : []),
    `found <- quietly(multi_evalue(biases, ${ratio(point)}, lo = ${lower ?? 'NA'}, hi = ${upper ?? 'NA'}, true = ${standardisation ? result.convertedTarget : result.target}))`,
    ...compared('found[2, 1]', 'for_limit(found)'),
  ];
}

function boundLines({ bound, values, grids }: Result, study: Study): string[] {
  const cells = grids.flatMap(({ grid, cells: rows }) =>
    rows.flatMap((row, down) =>
      row.map(({ factor }, across) => {
        const varied = axesOf(grid).map(({ parameter, values: steps }, axis) => ({
          parameter,
          value: steps[axis === 0 ? down : across] ?? 1,
        }));
        return {
          what: `at ${varied.map(({ value }) => value).join(', ')}`,
          factor,
          values: overridden(values, varied),
        };
      }),
    ),
  );
  const wanted = [...(bound ? [{ what: '', factor: bound.factor, values }] : []), ...cells.slice(0, MOST_GRID_CELLS)];
  if (wanted.length === 0) return [];
  const selection = biasOf(study, 'selection');
  const twoArms = study.population === 'total' && selection && !selection.direction;
  const misnamesArm = recordedBeforeSelection(study) === 'exposure';
  if (wanted.some((each) => each.values.some(({ parameter }) => parameter === 'ORAUc'))) {
    return cannot('bound for an exposure-confounder odds ratio');
  }
  if (misnamesArm && twoArms) {
    return cannot(
      'way to give RRSUsA0 here: with exposure misclassification before selection it uses RRSUsA1 for both groups',
    );
  }

  const argument = ({ parameter, value }: Pick<Value, 'parameter' | 'value'>) => {
    const usual = parameter.replace('ORUcY', 'RRUcY');
    const name = selection?.selectionIsU ? usual.replace('RRUsYA', 'RRSUsA') : usual;
    return `${misnamesArm ? name.replace('RRSUsA0', 'RRSUsA1') : name} = ${value}`;
  };
  return [
    ...(selection?.selectionIsU
      ? [
          '# Under S = U, EValue asks for RRSUsA, though the parameter that remains is RRUsYA (Smith and VanderWeele 2019, Result 2A).',
        ]
      : []),
    ...(misnamesArm && selection?.direction === 'decreased'
      ? ['# Here EValue asks for RRSUsA1 in place of RRSUsA0.']
      : []),
    ...wanted.map((each) =>
      compare(
        `Bounding factor ${each.what}`.trim(),
        `multi_bound(biases, ${each.values.map(argument).join(', ')})`,
        each.factor ?? 1,
      ),
    ),
    ...(cells.length > MOST_GRID_CELLS
      ? [`# Only the first ${MOST_GRID_CELLS} of ${cells.length} grid cells are compared.`]
      : []),
  ];
}

function beyondEvalue({ solved, exact, benchmarks, bound, estimate }: Result): string[] {
  return [
    ...(bound && estimate.groups ? cannot('corrected difference') : []),
    ...(solved.length > 0 ? cannot('way to solve for one parameter') : []),
    ...(exact ? cannot('exact correction from levels') : []),
    ...(benchmarks.length > 0 ? cannot('observed-covariate E-value (the package tipr has)') : []),
  ];
}

function compare(what: string, call: string, ours: number): string {
  return `compare(${literal(what)}, ${call}, ${ours})`;
}

function cannot(what: string): string[] {
  return [`# EValue has no ${what}.`, `cat("  Not compared: EValue has no ${what}.\\n")`];
}

function logical(value: boolean): string {
  return value ? 'TRUE' : 'FALSE';
}

/** The user's words appear only inside such strings. */
function literal(words: string): string {
  return `"${words.replace(/["\\]/g, '\\$&').replace(/[^ -~]/gu, (sign) => `\\U{${(sign.codePointAt(0) ?? 0).toString(16)}}`)}"`;
}
