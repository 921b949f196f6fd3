// Figures: no label touches another or leaves the page, and the curve is where the formula puts it.
import { expect, test } from 'vitest';
import { plain } from '../../../language/report/document.js';
import { figuresOf } from '../../../language/report/figures/figures.js';
import { widthOf } from '../../../language/report/figures/measuring.js';
import { KINDS_OF_ANALYSIS } from '../../support/analyses.js';
import { analysisOf } from '../../support/examining.js';

const LONG = 'Hospitalisation for any cardiovascular or cerebrovascular event, whether fatal or not';
const CROWDED = [
  `exposure "${LONG}" outcome "${'W'.repeat(90)}" estimate RR 2 confounding by "${LONG} ${LONG}"`,
  `${Array.from({ length: 80 }, (_, index) => `estimate "${index} ${LONG}" RR ${1 + index / 7} (${0.5 + index / 14}, ${2 + index / 3.5})`).join(' ')} confounding { RRAUc = 2 RRUcY = 2 }`,
  'estimate RR 1.001 (1.0005, 1.0015) confounding { RRAUc = 1.01 RRUcY = 1.01 }',
  'estimate RR 0.00001 (0.000001, 0.0001) confounding { RRAUc = 2 RRUcY = 2 }',
];

function boxOf({ at: [x, y], text, size, anchor, upright }) {
  const width = widthOf(text, size);
  const start = { start: 0, middle: -width / 2, end: -width }[anchor];
  const [above, below] = [0.72 * size, 0.2 * size];
  return upright
    ? [x - above, y - start - width, x + below, y - start]
    : [x + start, y - above, x + start + width, y + below];
}

test.each([...KINDS_OF_ANALYSIS, ...CROWDED])('%s', async (body) => {
  for (const { name, drawing } of figuresOf(await analysisOf(body))) {
    const labels = drawing.shapes
      .filter(({ kind }) => kind === 'label')
      .map((label) => ({
        words: `${name}: ${plain(label.text).trim()}`,
        box: boxOf({
          ...label,
          text: label.text.map((part, index, all) =>
            index === all.length - 1 && part.trimEnd ? part.trimEnd() : part,
          ),
        }),
      }));
    const outside = ([x, y]) => !(x >= 0 && y >= 0 && x <= drawing.width && y <= drawing.height);
    expect(labels.filter(({ box }) => outside(box.slice(0, 2)) || outside(box.slice(2)))).toEqual([]);
    expect(drawing.shapes.flatMap((shape) => shape.points ?? [shape.at]).filter(outside)).toEqual([]);
    const overlap = ([l, t, r, b], [l2, t2, r2, b2]) => l < r2 && l2 < r && t < b2 && t2 < b;
    expect(labels.filter((label, index) => labels.slice(index + 1).some(({ box }) => overlap(label.box, box)))).toEqual(
      [],
    );
  }
});

test('read off its own axes, the curve satisfies ab / (a + b − 1) = c', async () => {
  const { shapes } = figuresOf(await analysisOf('estimate RR 2')).find(({ name }) => name === 'curve').drawing;
  const tick = (value, anchor) => shapes.find((shape) => shape.anchor === anchor && plain(shape.text) === value).at;
  const [left, perUnitAcross] = [tick('1', 'middle')[0], tick('2', 'middle')[0] - tick('1', 'middle')[0]];
  // A tick's label stands 2.5 points below it.
  const [bottom, perUnitUp] = [tick('1', 'end')[1] - 2.5, tick('1', 'end')[1] - tick('2', 'end')[1]];
  const curve = shapes.find(({ points, stroke }) => stroke && points?.length > 50).points;
  for (const [a, b] of curve.map(([x, y]) => [1 + (x - left) / perUnitAcross, 1 + (bottom - y) / perUnitUp])) {
    expect((a * b) / (a + b - 1)).toBeCloseTo(2, 9);
  }
});
