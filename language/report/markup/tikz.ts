// A drawing → TikZ, so that a LaTeX report is one file.
import { coordinate, type Drawing, type Point, type Shape, type Tone } from '../figures/drawing.js';
import { inlineLatex } from './latex.js';

const COLOURS: Readonly<Record<Tone, string>> = { ink: 'black', grey: 'black!60', faint: 'black!9', paper: 'white' };
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };
/** TeX reads a line of limited length. */
const POINTS_PER_LINE = 8;

export function toTikz({ width, height, shapes }: Drawing): string {
  return [
    '\\begin{tikzpicture}[x=1bp, y=-1bp, inner sep=0, line join=round]',
    `\\useasboundingbox (0,0) rectangle ${place([width, height])};`,
    ...shapes.map(shapeTikz),
    '\\end{tikzpicture}',
  ].join('\n');
}

function shapeTikz(shape: Shape): string {
  if (shape.kind === 'label') {
    const options = `anchor=${ANCHORS[shape.anchor]}${shape.upright ? ', rotate=90' : ''}, font=\\sffamily\\fontsize{${shape.size}}{${shape.size}}\\selectfont`;
    return `\\node[${options}] at ${place(shape.at)} {${inlineLatex(shape.text)}};`;
  }
  const { stroke, fill } = shape;
  const options = [
    stroke && `draw=${COLOURS[stroke.tone]}, line width=${stroke.width}bp`,
    stroke?.dash &&
      `dash pattern=${stroke.dash.map((length, index) => `${index % 2 ? 'off' : 'on'} ${length}bp`).join(' ')}`,
    fill && `fill=${COLOURS[fill]}`,
  ];
  const outline =
    shape.kind === 'circle'
      ? `${place(shape.at)} circle[radius=${shape.radius}bp]`
      : shape.points
          .map((point, index) => (index > 0 && index % POINTS_PER_LINE === 0 ? '\n  ' : '') + place(point))
          .join(' -- ') + (shape.closed ? ' -- cycle' : '');
  return `\\path[${options.filter(Boolean).join(', ')}] ${outline};`;
}

function place(point: Point): string {
  return `(${point.map(coordinate).join()})`;
}
