import type { Job, Output } from '../job.js';
import { toPng } from '../markup/raster.js';
import { figureFiles } from './figure-files.js';

export function write(job: Job): Promise<Output> {
  return figureFiles(job, 'png', ({ drawing }) => toPng(drawing, job.assets));
}
