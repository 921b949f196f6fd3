// A Word file, with real headings, tables, subscripts and figures.
import {
  BorderStyle,
  Document,
  HeadingLevel,
  ImageRun,
  type IParagraphOptions,
  Packer,
  Paragraph,
  Table as WordTable,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
} from 'docx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { type Block, type Cell, type Figure, marked, plain, type Table, type Text } from '../document.js';
import type { Assets, Job, Output } from '../job.js';
import { layOut } from '../markup/column-widths.js';
import { toPng } from '../markup/raster.js';
import { buildReport } from '../report.js';

const TWIPS_PER_POINT = 20;
const PIXELS_PER_POINT = 96 / 72;
/** A4 less its margins, which also fits a letter page. */
const PAGE_WIDTH = 451;
const HEADINGS = { 1: HeadingLevel.HEADING_1, 2: HeadingLevel.HEADING_2, 3: HeadingLevel.HEADING_3 };
const NO_RULE = { style: BorderStyle.NONE, size: 0 };
const rule = (size: number) => ({ style: BorderStyle.SINGLE, size, color: '000000' });
const headingStyle = (points: number) => ({
  run: { size: 2 * points, bold: true, color: '000000' },
  paragraph: { keepNext: true, spacing: { before: 280, after: 100 } },
});

export async function write({ analyses, assets }: Job): Promise<Output> {
  const { title, blocks } = buildReport(analyses);
  const children = await Promise.all(blocks.map((block, index) => blockParts(block, index, assets)));
  const document = new Document({
    title,
    creator: 'Bias Lens',
    lastModifiedBy: 'Bias Lens',
    styles: {
      default: {
        document: { run: { font: 'Times New Roman', size: 22, language: { value: 'en-GB' } } },
        heading1: headingStyle(16),
        heading2: headingStyle(13),
        heading3: headingStyle(11),
      },
      paragraphStyles: [
        { id: 'BodyText', name: 'Body Text', basedOn: 'Normal', paragraph: { spacing: { after: 140, line: 276 } } },
        {
          id: 'Caption',
          name: 'caption',
          basedOn: 'Normal',
          run: { size: 20 },
          paragraph: { keepLines: true, spacing: { before: 200, after: 80 } },
        },
        {
          id: 'TableNote',
          name: 'Table Note',
          basedOn: 'Normal',
          run: { size: 17 },
          paragraph: { spacing: { before: 60, after: 120 } },
        },
      ],
    },
    sections: [{ children: children.flat() }],
  });
  return { content: withoutDates(new Uint8Array(await Packer.toArrayBuffer(document))) };
}

async function blockParts(block: Block, index: number, assets: Assets): Promise<(Paragraph | WordTable)[]> {
  switch (block.kind) {
    case 'heading':
      return [paragraphOf(block.text, { heading: HEADINGS[block.level] })];
    case 'paragraph':
      return [paragraphOf(block.text, { style: 'BodyText' })];
    case 'list':
      return block.items.map((item) => paragraphOf(item, { bullet: { level: 0 }, spacing: { after: 80 } }));
    case 'table':
      return [
        paragraphOf(block.caption, { style: 'Caption', keepNext: true }),
        wordTable(block),
        paragraphOf(block.note, { style: 'TableNote' }),
      ];
    case 'figure':
      return [await picture(block, index, assets), paragraphOf(block.caption, { style: 'Caption' })];
  }
}

function paragraphOf(text: Text, options: IParagraphOptions, size?: number): Paragraph {
  const runs = marked(text, {
    words: (words) => [new TextRun({ text: words, size })],
    strong: (words) => [new TextRun({ text: words, size, bold: true })],
    emphasis: (words) => [new TextRun({ text: words, size, italics: true })],
    symbol: ({ base, subscript }) => [
      new TextRun({ text: base, size }),
      new TextRun({ text: subscript, size, subScript: true }),
    ],
  });
  return new Paragraph({ ...options, children: runs.flat() });
}

function wordTable(table: Table): WordTable {
  const { columns, rows, note } = table;
  const { shares, size } = layOut(table, PAGE_WIDTH, 10);
  const widths = shares.map((share) => Math.floor(share * PAGE_WIDTH * TWIPS_PER_POINT));
  const keptTogether = rows.length <= 15;
  const row = (cells: readonly Cell[], index: number) =>
    new TableRow({
      tableHeader: index === 0 || undefined,
      cantSplit: true,
      children: cells.map((lines, column) => {
        const options = {
          alignment: columns[column]?.holds === 'words' ? 'left' : 'center',
          keepNext: index === 0 || (index < rows.length ? keptTogether : note.length > 0),
        } as const;
        return new TableCell({
          width: { size: widths[column] ?? 0, type: WidthType.DXA },
          verticalAlign: index === 0 ? 'bottom' : 'top',
          borders: index === 0 ? { bottom: rule(4) } : undefined,
          children: lines.map((line) => paragraphOf(line, options, 2 * size)),
        });
      }),
    });
  return new WordTable({
    layout: TableLayoutType.FIXED,
    width: { size: PAGE_WIDTH * TWIPS_PER_POINT, type: WidthType.DXA },
    columnWidths: widths,
    margins: { top: 40, bottom: 40, left: 70, right: 70 },
    borders: {
      top: rule(8),
      bottom: rule(8),
      left: NO_RULE,
      right: NO_RULE,
      insideHorizontal: NO_RULE,
      insideVertical: NO_RULE,
    },
    rows: [columns.map(({ heading }) => [heading]), ...rows].map(row),
  });
}

async function picture({ drawing, caption, name }: Figure, index: number, assets: Assets): Promise<Paragraph> {
  const image = new ImageRun({
    type: 'png',
    data: await toPng(drawing, assets),
    transformation: { width: drawing.width * PIXELS_PER_POINT, height: drawing.height * PIXELS_PER_POINT },
    altText: { id: String(index), name, description: plain(caption) },
  });
  return new Paragraph({ alignment: 'center', keepNext: true, spacing: { before: 240 }, children: [image] });
}

/** The library stamps the time into the file, and the same input must give the same bytes. */
function withoutDates(docx: Uint8Array): Uint8Array {
  const parts = unzipSync(docx, { filter: ({ name }) => !name.endsWith('/') });
  const core = parts['docProps/core.xml'];
  if (core) {
    parts['docProps/core.xml'] = strToU8(
      strFromU8(core).replace(/<dcterms:(created|modified)\b.*?<\/dcterms:\1>/g, ''),
    );
  }
  return zipSync(parts, { mtime: new Date(2000, 0, 1) });
}
