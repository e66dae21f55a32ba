// A photograph or a PDF as upright images on white, with no metadata. It loads heavy libraries: import it on a worker.
import { MessageChannel } from 'node:worker_threads';
import sharp, { type Sharp } from 'sharp';
import { LIMITS } from '../../limits.js';
import { type Decoding, decodeHeic, decodePdf, type Raster } from './decode.js';
import type { FileFault } from './file-faults.js';
import { typeOf } from './file-type.js';

export interface UprightImage {
  bytes: Uint8Array;
  width: number;
  height: number;
}

/** A file with a fault may still give images: what there is of one that is cut short, and the pages of a blank one. */
export interface Conversion {
  images: UprightImage[];
  fault?: FileFault;
}

export interface Wanted {
  format: 'jpeg' | 'png';
  /** The most in one image. An area rather than a side, so that a long screenshot stays readable. */
  pixels: number;
  /** The most pages in a PDF. */
  pages: number;
}

/** A4 at 175 dots to the inch. */
export const PAGE: Wanted = { format: 'jpeg', pixels: 3_000_000, pages: LIMITS.filePages };

const LONGEST_SIDE = 16_000;
/** Of 255. Faint pencil differs from its paper by more than this; a shadow or a camera's noise does not. */
const LEAST_INK = 16;

// Each file is seen once, so a cache would only hold memory.
sharp.cache(false);
sharp.concurrency(1);

/** A bad file gives a fault, never an error. One page is decoded at a time, after the limits are checked. */
export async function toUprightImages(bytes: Uint8Array, wanted: Wanted = PAGE): Promise<Conversion> {
  const images: UprightImage[] = [];
  const add = async (source: Sharp): Promise<void> => void images.push(await encode(source, wanted));
  const decoding: Decoding = {
    mostPages: wanted.pages,
    scaleFor: (width, height) => scaleToFit(width, height, wanted.pixels),
    take: ({ data, width, height }: Raster) =>
      add(sharp(data, { raw: { width, height, channels: 4 } })).finally(() => free(data)),
  };
  const type = typeOf(bytes);
  if (!type) return { images, fault: 'unreadable' };
  const decode = type === 'pdf' ? decodePdf : type === 'heic' ? decodeHeic : undefined;
  const fault = await (decode ? decode(bytes, decoding) : decodeImage(bytes, add));
  return { images, fault: fault ?? ((await areBlank(images)) ? 'blank' : undefined) };
}

async function decodeImage(bytes: Uint8Array, add: (source: Sharp) => Promise<void>): Promise<FileFault | undefined> {
  const header = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch(() => undefined);
  if (!header) return 'unreadable';
  if (header.width * header.height > LIMITS.imagePixels) return 'too many pixels';
  const decodes = (failOn: 'truncated' | 'none'): Promise<boolean> =>
    add(sharp(bytes, { failOn })).then(
      () => true,
      () => false,
    );
  // Many phones' files draw a warning, and are whole.
  if (await decodes('truncated')) return undefined;
  return (await decodes('none')) ? 'cut short' : 'unreadable';
}

function scaleToFit(width: number, height: number, pixels: number): number {
  return Math.min(Math.sqrt(pixels / (width * height)), LONGEST_SIDE / Math.max(width, height));
}

/** sharp writes no metadata unless asked to. */
async function encode(source: Sharp, { format, pixels }: Wanted): Promise<UprightImage> {
  const { width, height } = (await source.metadata()).autoOrient;
  const scaled = (side: number): number =>
    Math.max(1, Math.floor(side * Math.min(1, scaleToFit(width, height, pixels))));
  const { data, info } = await source
    .autoOrient()
    .resize(scaled(width), scaled(height), { fit: 'fill' })
    .flatten({ background: 'white' })
    .toFormat(format)
    .toBuffer({ resolveWithObject: true });
  return { bytes: data, width: info.width, height: info.height };
}

/** Most ink shows in a thumbnail, which is far quicker to make. Halving still averages a camera's noise away. */
async function areBlank(images: UprightImage[]): Promise<boolean> {
  for (const shrink of [9, 2]) for (const image of images) if (await hasEdge(image, shrink)) return false;
  return true;
}

async function hasEdge({ bytes, width }: UprightImage, shrink: number): Promise<boolean> {
  const small = sharp(bytes).resize(Math.ceil(width / shrink));
  const { data, info } = await small.greyscale().raw().toBuffer({ resolveWithObject: true });
  const differ = (i: number, j: number): boolean => Math.abs(data[i] - data[j]) > LEAST_INK;
  return data.some(
    (_, i) => (i % info.width >= 2 && differ(i, i - 2)) || (i >= 2 * info.width && differ(i, i - 2 * info.width)),
  );
}

/** A raster is tens of megabytes, which would otherwise wait for a garbage collection. What a closed port is sent is freed. */
function free({ buffer }: Raster['data']): void {
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(undefined, [buffer as ArrayBuffer]);
}
