// Observed against corrected estimates, as a forest plot.
import { extent } from 'd3-array';
import type { Interval } from '../../methods/interval.js';
import { correctedMeasure } from '../../model/conversion.js';
import { capitalised, showCount, showPercent } from '../../model/display.js';
import { isRatio } from '../../model/measures.js';
import type { Analysis, Result } from '../../model/results.js';
import { hasLimits } from '../../model/study.js';
import { type Figure, joined } from '../document.js';
import {
  aimsAtNull,
  correctedInBrief,
  estimateNames,
  inBrief,
  isConverted,
  scenarioName,
  shownAsTyped,
  shownFor,
} from '../phrases.js';
import { bottomAxis, linearScale, logScale, type Scale } from './axes.js';
import { label, line, type Shape, WIDTH } from './drawing.js';
import { legend } from './legend.js';
import { mark, type Marker } from './markers.js';
import { widthOf, wrapped } from './measuring.js';

interface Row {
  readonly name: string;
  readonly bars: readonly Bar[];
}

interface Bar {
  /** Null where there is no bound to draw. */
  readonly interval: Interval | null;
  readonly numbers: string;
  readonly marker: Marker;
}

const OBSERVED: Marker = { shape: 'square', hollow: true };
const CORRECTED: Marker = { shape: 'circle' };
const SIZE = 7;
const BAR_HEIGHT = 8.5;
/** What fits on a page. */
const MOST_HEIGHT = 560;

/** `results` share a target and a scale. Undefined if there is only one bar to draw. */
export function forestFigure(results: readonly Result[], analysis: Analysis): Omit<Figure, 'name'> | undefined {
  const { study } = analysis;
  const [first] = results;
  const all = rowsOf(results, analysis);
  if (!first || all.flatMap(({ bars }) => bars).length < 2) return undefined;

  const sample = all.slice(0, 100);
  const numbersWidth = Math.max(...sample.flatMap(({ bars }) => bars.map(({ numbers }) => widthOf(numbers, SIZE))));
  const nameWidth = Math.min(72, Math.max(...sample.map(({ name }) => widthOf(name, SIZE) + SIZE)));
  const rows = placed(sample, nameWidth);
  const bars = rows.flatMap((row) => row.bars);
  const bottom = (rows.at(-1)?.end ?? 0) + 2;

  const measure = correctedMeasure(first.estimate, study);
  const x = scaleFor(
    bars,
    first.convertedTarget,
    isRatio(measure),
    nameWidth + 10,
    Math.max(nameWidth + 50, WIDTH - numbersWidth - 10),
  );
  const names = new Set(results.map(({ estimate }) => correctedMeasure(estimate, study).name));
  const corrects = bars.some(({ marker }) => marker === CORRECTED);
  const key = legend(
    corrects && bars.length > 2
      ? [
          { text: 'Observed', marker: OBSERVED },
          { text: 'Corrected for the assumed bias', marker: CORRECTED },
        ]
      : [],
    bottom + 27,
  );
  const shapes = [
    line(
      [
        [x(first.convertedTarget), 2],
        [x(first.convertedTarget), bottom],
      ],
      { tone: 'grey', width: 0.6, dash: [2, 2] },
    ),
    ...rows.flatMap(({ lines, bars: own, middle }) => [
      ...lines.map((words, index) => label([2, middle + offset(index, lines.length) + 2.5], words, 'start', SIZE)),
      ...own.flatMap((bar, index) => drawBar(bar, middle + offset(index, own.length), x)),
    ]),
    ...bottomAxis(
      x,
      bottom,
      `${names.size > 1 ? 'Ratio' : capitalised(measure.name)}${isRatio(measure) ? ' (log scale)' : ''}`,
    ),
    ...key.shapes,
  ];

  const levels = new Set(
    results.filter(({ estimate }) => hasLimits(estimate)).map(({ estimate }) => `${showPercent(estimate.level)} `),
  );
  const caption = joined([
    `Observed${corrects ? ' and corrected' : ''} estimates${levels.size > 0 ? `, with ${levels.size === 1 ? [...levels].join('') : ''}confidence intervals` : ''}.`,
    corrects ? 'A corrected estimate is the worst case under the assumed bias.' : '',
    results.some(({ estimate }) => isConverted(estimate, study))
      ? 'Estimates are shown as approximate risk ratios.'
      : '',
    `The dashed line marks ${aimsAtNull(first) ? 'the null' : 'the target'}.`,
    rows.length < all.length ? `Only the first ${rows.length} of ${showCount(all.length)} rows are drawn.` : '',
  ]);
  return { kind: 'figure', caption, drawing: { width: WIDTH, height: key.bottom, shapes } };
}

/** One estimate has a row for each scenario; several have a row each. */
function rowsOf(results: readonly Result[], analysis: Analysis): Row[] {
  const { study } = analysis;
  const observed = ({ estimate, converted }: Result): Bar => ({
    interval: converted,
    numbers: inBrief(isConverted(estimate, study) ? shownFor(converted, estimate, study) : shownAsTyped(estimate)),
    marker: OBSERVED,
  });
  const corrected = ({ bound, estimate }: Result): Bar[] =>
    bound?.corrected
      ? [
          {
            interval: bound.pastNull ? null : bound.corrected,
            numbers: correctedInBrief(bound, estimate, study),
            marker: CORRECTED,
          },
        ]
      : [];
  if (study.estimates.length > 1) {
    const nameOf = estimateNames(analysis);
    return results
      .filter(({ scenario }) => !scenario)
      .map((result) => ({ name: nameOf(result.estimate), bars: [observed(result), ...corrected(result)] }));
  }
  return [
    ...results.slice(0, 1).map((result) => ({ name: 'Observed', bars: [observed(result)] })),
    ...results.map((result) => ({
      name: result.scenario ? capitalised(scenarioName(result.scenario)) : 'Corrected',
      bars: corrected(result),
    })),
  ].filter(({ bars }) => bars.length > 0);
}

function placed(rows: readonly Row[], nameWidth: number) {
  let end = 3;
  const gap = rows.length < 8 ? 8 : 4;
  return rows
    .map((row) => {
      const lines = wrapped(row.name, nameWidth, rows.length < 8 ? 4 : 2, SIZE);
      const height = BAR_HEIGHT * Math.max(lines.length, row.bars.length) + gap;
      end += height;
      return { ...row, lines, middle: end - height / 2, end };
    })
    .filter((row) => row.end <= MOST_HEIGHT);
}

function offset(index: number, count: number): number {
  return (index - (count - 1) / 2) * BAR_HEIGHT;
}

function scaleFor(bars: readonly Bar[], target: number, logarithmic: boolean, left: number, right: number): Scale {
  const values = [
    target,
    ...bars.flatMap(({ interval }) => (interval ? [interval.point, interval.lower, interval.upper] : [])),
  ];
  const [least = target, most = target] = extent(values, (value) => value ?? undefined);
  if (!logarithmic) {
    const margin = 0.06 * (most - least) || 0.1;
    return linearScale([least - margin, most + margin], left, right);
  }
  const margin = Math.exp(0.06 * (Math.log(most) - Math.log(least)) || 0.1);
  return logScale([Math.max(least / margin, Number.MIN_VALUE), Math.min(most * margin, Number.MAX_VALUE)], left, right);
}

function drawBar({ interval, numbers, marker }: Bar, y: number, x: Scale): Shape[] {
  const text = label([WIDTH - 2, y + 2.5], numbers, 'end', SIZE);
  if (!interval) return [text];
  const { point, lower, upper } = interval;
  return [
    line(
      [
        [x(lower ?? point), y],
        [x(upper ?? point), y],
      ],
      { tone: 'ink', width: 0.9 },
    ),
    mark([x(point), y], marker),
    text,
  ];
}
