// An instructor's figure as a PNG, which every platform shows and which can run nothing. Import it on a worker.
import { shorten } from '../../notation/text/clean.js';
import { badInput } from '../../refusal.js';
import type { ReplyFile } from '../reply.js';
import { svgToPng } from './draw.js';
import { FILE_FAULTS } from './file-faults.js';
import { typeOf } from './file-type.js';
import { toUprightImages } from './upright.js';

const FIGURE = { format: 'png', pixels: 1_200_000, pages: 1 } as const;

export async function figurePng({ name, bytes }: ReplyFile): Promise<Uint8Array> {
  const refuse = (cause: string): never => {
    throw badInput(`“${shorten(name, 80)}” ${cause}`);
  };
  const svg = typeOf(bytes) ? undefined : new TextDecoder().decode(bytes);
  if (svg !== undefined && !/<svg[\s>]/.test(svg)) refuse('is not a PNG, JPEG, SVG or PDF. Save it as one of those.');
  const raster = svg ? await svgToPng(svg).catch(() => refuse(`${FILE_FAULTS.unreadable}. Save it again.`)) : bytes;
  const { images, fault } = await toUprightImages(raster, FIGURE);
  if (fault === 'too many pages') refuse('has several pages. Save the one that is the figure by itself.');
  if (fault && fault !== 'blank') refuse(`${FILE_FAULTS[fault]}. Save it again.`);
  return images[0].bytes;
}
