// The pairs of one term's two parameters that would take the estimate, and its interval, to the target.
import { range } from 'd3-array';
import { scaleOf } from '../../analysis/scales/choice.js';
import { isComplete, valueOf } from '../../analysis/setting.js';
import type { Term } from '../../model/biases/kind.js';
import { evalueName, termsOf } from '../../model/design.js';
import { capitalised, showValue } from '../../model/display.js';
import { neutralValue, PARAMETERS } from '../../model/parameters.js';
import type { Analysis, Result } from '../../model/results.js';
import type { Study } from '../../model/study.js';
import { wordsOf } from '../../model/words.js';
import { type Figure, joined, text } from '../document.js';
import { including, reaching, scenarioName, showEvalue, symbolOf } from '../phrases.js';
import { bottomAxis, leftAxis, leftMargin, linearScale, logScale } from './axes.js';
import { line, type Point, type Stroke, WIDTH } from './drawing.js';
import { legend } from './legend.js';
import { mark, type Marker } from './markers.js';

interface Curve {
  readonly text: string;
  /** The size that the term must have. */
  readonly needed: number;
  readonly stroke: Stroke;
}

interface Spot {
  readonly text: string;
  readonly at: Point;
  readonly marker: Marker;
}

const SOLID: Stroke = { tone: 'ink', width: 1.3 };
const DASHED: Stroke = { tone: 'ink', width: 1, dash: [4, 2.5] };
const DOTTED: Stroke = { tone: 'grey', width: 1, dash: [1, 2] };
const SHAPES = ['square', 'up', 'down', 'right'] as const;
const [TOP, BOTTOM, RIGHT] = [8, 178, WIDTH - 12];
const STEPS = 120;

/** Undefined if no term has two parameters, or no bias is needed. */
export function curveFigure(result: Result, analysis: Analysis): Omit<Figure, 'name'> | undefined {
  const { study } = analysis;
  const position = result.terms.findIndex(({ parameters }) => parameters.length === 2);
  const term = result.terms[position];
  const [across, up] = term?.parameters ?? [];
  if (!term || !across || !up) return undefined;

  const neutral = neutralValue(across);
  const othersGiven = isComplete(result.sizes.with(position, 1));
  const curves = curvesOf(result, position, term, othersGiven, study).filter(({ needed }) => needed > neutral);
  if (curves.length === 0) return undefined;
  const spots = [
    ...evalueSpots(result, position, othersGiven, study),
    ...assumedSpots(result, position, othersGiven, analysis),
    ...benchmarkSpots(result, study),
  ];

  const corner = Math.max(...curves.map(({ needed }) => cornerOf(term, needed, neutral)));
  const farthest = Math.max(
    neutral + 2 * (corner - neutral),
    ...spots.flatMap(({ at }) => at.map((value) => neutral + 1.15 * (value - neutral))),
  );
  const most = study.scale === 'difference' ? Math.min(1, farthest) : farthest;
  if (!(most < 1e100)) return undefined;
  const scale = most > 60 ? logScale : linearScale;
  const [x, y] = [scale([neutral, most], leftMargin(most), RIGHT), scale([neutral, most], BOTTOM, TOP)];
  const place = ([first, second]: Point): Point => [x(first), y(second)];
  const steps = range(STEPS + 1).map((step) =>
    most > 60 ? most ** (step / STEPS) : neutral + ((most - neutral) * step) / STEPS,
  );
  const traces = curves.map(({ needed }) => trace(term, needed, steps, most).map(place));

  const words = wordsOf(study, result.recoded);
  const imbalance = term.arm === undefined ? 'the exposure' : 'selection';
  const title = (name: typeof across) =>
    text`${symbolOf(name, words)} (link to ${PARAMETERS[name].link === 'effect' ? 'the outcome' : imbalance})`;
  const key = legend([...curves, ...spots], BOTTOM + 30);
  const [first = []] = traces;
  const shapes = [
    ...(first.length > 1
      ? [{ kind: 'path', points: [...first, [RIGHT, TOP]], closed: true, fill: 'faint' } as const]
      : []),
    ...curves.flatMap(({ stroke }, index) => (traces[index]?.length ? [line(traces[index], stroke)] : [])),
    ...bottomAxis(x, BOTTOM, title(across)),
    ...leftAxis(y, x(neutral), title(up)),
    ...spots.map(({ at, marker }) => mark(place(at), marker)),
    ...key.shapes,
  ];
  const meaning = (name: typeof across) =>
    text`${symbolOf(name, words)}: ${PARAMETERS[name].meaning(words).replace(/^A/, 'a')}`;
  const others =
    result.terms.length === 1
      ? ''
      : othersGiven
        ? 'The other parameters are as assumed, unless the key says otherwise.'
        : 'On each curve, the other parameters are at that curve’s E-value.';
  const subject =
    study.estimates.length > 1 && result.estimate.label ? `the estimate for ${result.estimate.label}` : 'the estimate';
  const caption = joined([
    `Pairs of parameters that could ${reaching(result, subject)} (shaded).`,
    others,
    meaning(across),
    meaning(up),
  ]);
  return { kind: 'figure', caption, drawing: { width: WIDTH, height: key.bottom, shapes } };
}

function curvesOf(result: Result, position: number, term: Term, othersGiven: boolean, study: Study): Curve[] {
  const atEvalue = (evalue: number | null | undefined) =>
    typeof evalue === 'number' ? (termsOf(study)[position] ?? term).formula.size(evalue, evalue) : null;
  const sizes = result.sizes.with(position, 1);
  const needed = isComplete(sizes)
    ? scaleOf(result, study).neededOf(position, result.terms, sizes)
    : { point: atEvalue(result.evalue?.point), interval: atEvalue(result.evalue?.interval) };
  const candidates = [
    { text: `Could ${reaching(result)}`, needed: needed.point, stroke: SOLID },
    { text: `Could ${including(result)}`, needed: needed.interval, stroke: DASHED },
    {
      text: `Could ${reaching(result)}, with the other parameters at the E-value`,
      needed: othersGiven && result.terms.length > 1 ? atEvalue(result.evalue?.point) : null,
      stroke: DOTTED,
    },
  ];
  // The first curve is the one that is shaded, so without it there is no figure.
  const isDrawn = needed.point !== null && needed.point > (result.evalue ? 1 : 0);
  return isDrawn ? candidates.filter((curve): curve is Curve => curve.needed !== null) : [];
}

/** An E-value lies on a curve only if the parameters have their usual form. */
function evalueSpots({ evalue, terms }: Result, position: number, othersGiven: boolean, study: Study): Spot[] {
  if (!evalue || terms[position]?.formula !== termsOf(study)[position]?.formula) return [];
  const spot = (value: number | null, what: string, hollow: boolean): Spot[] =>
    value !== null && value > 1
      ? [
          {
            text: `${capitalised(evalueName(study))} for the ${what}, ${showEvalue(value)}`,
            at: [value, value],
            marker: { shape: 'diamond', hollow },
          },
        ]
      : [];
  return [
    ...spot(evalue.point, 'estimate', false),
    ...(othersGiven && terms.length > 1 ? [] : spot(evalue.interval, 'confidence limit', true)),
  ];
}

/** A scenario that changes another term has curves of its own, so it has no place among these. */
function assumedSpots(base: Result, position: number, othersGiven: boolean, { results }: Analysis): Spot[] {
  const names = base.terms[position]?.parameters ?? [];
  const comparable = results.filter(
    ({ estimate, target, sizes }) =>
      estimate === base.estimate &&
      target === base.target &&
      sizes.every((size, index) => index === position || size === base.sizes[index]),
  );
  let scenarios = 0;
  return (othersGiven ? comparable : []).flatMap(({ values, scenario }): Spot[] => {
    const [first, second] = names.map((name) => valueOf(values, name)?.value);
    if (first === undefined || second === undefined) return [];
    const shape = scenario ? SHAPES[scenarios++] : 'circle';
    const name = scenario ? `Scenario “${scenarioName(scenario)}”` : 'Assumed values';
    return shape
      ? [{ text: `${name} (${showValue(first)}, ${showValue(second)})`, at: [first, second], marker: { shape } }]
      : [];
  });
}

function benchmarkSpots({ benchmarks, terms }: Result, study: Study): Spot[] {
  if (terms[0]?.parameters[0] !== 'RRAUc' || study.scale !== 'risk') return [];
  const strongest = benchmarks.toSorted((a, b) => b.evalue - a.evalue);
  return SHAPES.flatMap((shape, index): Spot[] => {
    const benchmark = strongest[index];
    return benchmark
      ? [
          {
            text: `Leaving out ${benchmark.label}, ${showEvalue(benchmark.evalue)}`,
            at: [benchmark.evalue, benchmark.evalue],
            marker: { shape, hollow: true },
          },
        ]
      : [];
  });
}

/** Roughly where the curve crosses the diagonal. */
function cornerOf({ formula }: Term, needed: number, neutral: number): number {
  let excess = 1e-9;
  while (formula.size(neutral + excess, neutral + excess) < needed && excess < 1e100) excess *= 1.05;
  return neutral + excess;
}

/** Solved both ways round, so that both steep arms are smooth and end on the frame. */
function trace({ formula }: Term, needed: number, steps: readonly number[], most: number): Point[] {
  const points = steps.flatMap((value) => [
    [value, formula.solve(1, value, needed)],
    [formula.solve(0, value, needed), value],
  ]);
  return points
    .filter((point): point is [number, number] => point.every((value) => value !== null && value <= most * (1 + 1e-9)))
    .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
}
