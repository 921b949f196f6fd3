import { plain } from '../document.js';
import type { Job, Output } from '../job.js';
import { toSvg } from '../markup/svg.js';
import { figureFiles } from './figure-files.js';

export function write(job: Job): Promise<Output> {
  return figureFiles(job, 'svg', ({ drawing, caption }) => Promise.resolve(toSvg(drawing, plain(caption))));
}
