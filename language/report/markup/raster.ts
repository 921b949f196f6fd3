// A drawing → a PNG at 300 dots per inch.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import crc32 from 'crc-32';
import type { Drawing } from '../figures/drawing.js';
import type { Assets } from '../job.js';
import { toSvg } from './svg.js';

const DOTS_PER_INCH = 300;
const POINTS_PER_INCH = 72;
const INCHES_PER_METRE = 39.3701;
/** The signature and the header chunk, after which the resolution goes. */
const HEADER_BYTES = 33;

let font: Promise<Uint8Array> | undefined;

export async function toPng(drawing: Drawing, assets: Assets): Promise<Uint8Array> {
  // The renderer may be started only once. Without a font it would drop all text silently.
  font ??= initWasm(assets('resvg.wasm').then((bytes) => bytes.slice())).then(() => assets('Arimo.ttf'));
  const renderer = new Resvg(toSvg(drawing, ''), {
    font: { fontBuffers: [await font], defaultFontFamily: 'Arimo' },
    fitTo: { mode: 'width', value: Math.round((drawing.width / POINTS_PER_INCH) * DOTS_PER_INCH) },
    background: 'white',
  });
  const image = renderer.render();
  const png = withResolution(image.asPng());
  image.free();
  renderer.free();
  return png;
}

/** Adds a pHYs chunk, which is how a journal's system and Word learn the size in print. */
function withResolution(png: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  for (const offset of [8, 12]) view.setUint32(offset, Math.round(DOTS_PER_INCH * INCHES_PER_METRE));
  view.setUint8(16, 1);
  view.setInt32(17, crc32.buf(chunk.subarray(4, 17)));

  const stamped = new Uint8Array(png.length + chunk.length);
  stamped.set(png.subarray(0, HEADER_BYTES));
  stamped.set(chunk, HEADER_BYTES);
  stamped.set(png.subarray(HEADER_BYTES), HEADER_BYTES + chunk.length);
  return stamped;
}
