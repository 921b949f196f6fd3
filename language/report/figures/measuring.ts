// How wide text is in Helvetica, Arial and Arimo, which share their widths, so that labels are placed without overlap.
import { type Inline, marked, type Text } from '../document.js';
import { FONT_SIZE, SUBSCRIPT_SCALE } from './drawing.js';

/** Characters by width, in ems, rounded up. Other narrow scripts count as digits do, and CJK as a full em. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl'’|]/, 0.23],
  [/[ ftI.,:;!/[\]\\]/, 0.28],
  [/[r()\-“”*]/, 0.34],
  [/[cksvxyzJ]/, 0.5],
  [/[a-ln-u\dL_?–]/, 0.56],
  [/[mM%W@—]/, 0.95],
  [/[w\p{Lu}&]/u, 0.75],
  [/[\u2e80-\u{10ffff}]/u, 1],
];

export function widthOf(text: string | Text, size = FONT_SIZE): number {
  const ems = (words: string) =>
    Array.from(words).reduce((sum, sign) => sum + (WIDTHS.find(([set]) => set.test(sign))?.[1] ?? 0.62), 0);
  const parts = marked([text].flat(), {
    words: ems,
    strong: (words) => 1.08 * ems(words),
    emphasis: ems,
    symbol: ({ base, subscript }) => ems(base) + SUBSCRIPT_SCALE * ems(subscript),
  });
  return size * parts.reduce((sum, part) => sum + part, 0);
}

/** Breaks text into at most `most` lines, and ends with "…" if it had to be cut. */
export function wrapped(text: string | Text, width: number, most: number, size = FONT_SIZE): Text[] {
  const pieces = [text]
    .flat()
    .flatMap((inline): Inline[] =>
      typeof inline === 'string' ? splitWords(inline.slice(0, 500), width, size) : [inline],
    );
  const lines: Inline[][] = [[]];
  for (const piece of pieces) {
    const current = lines.at(-1) ?? [];
    const room = width - (lines.length === most ? widthOf('…', size) : 0);
    if (
      current.length === 0 ||
      widthOf([...current, typeof piece === 'string' ? piece.trimEnd() : piece], size) <= room
    ) {
      current.push(piece);
    } else if (lines.length < most) lines.push([piece]);
    else return [...lines.slice(0, -1), [...current, '…']];
  }
  return lines;
}

/** Words with the space after them. One that is too wide by itself may break anywhere. */
function splitWords(text: string, width: number, size: number): string[] {
  return text
    .split(/(?<=[ -])/)
    .flatMap((word) => (widthOf(word.trimEnd(), size) > width - size ? Array.from(word.toWellFormed()) : [word]));
}
