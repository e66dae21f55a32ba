// The two formats that sharp cannot read: PDF and HEIC. Each library loads on first use.
import { createRequire } from 'node:module';
import type { PDFiumDocument, PDFiumLibrary } from '@hyzyla/pdfium';
import { LIMITS } from '../../limits.js';
import type { FileFault } from './file-faults.js';

/** Four bytes to a pixel: red, green, blue and opacity. */
export interface Raster {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

export interface Decoding {
  mostPages: number;
  /** How far to enlarge a page of this size. */
  scaleFor(width: number, height: number): number;
  take(page: Raster): Promise<void>;
}

type HeicImages = { width: number; height: number; decode(): Promise<Raster> }[] & { dispose(): void };

/** Pixels to a point, for a page as small as a figure. */
const LARGEST_ZOOM = 4;
let pdfium: Promise<PDFiumLibrary> | undefined;

export async function decodePdf(bytes: Uint8Array, decoding: Decoding): Promise<FileFault | undefined> {
  const source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (holdsHugeImage(source)) return 'too many pixels';
  // PDFium mends what it can without a word, so a missing end is looked for here.
  const cut = source.lastIndexOf('%%EOF') <= source.lastIndexOf(' obj') ? 'cut short' : undefined;
  pdfium ??= import('@hyzyla/pdfium').then(({ PDFiumLibrary }) => PDFiumLibrary.init());
  const library = await pdfium;
  let document: PDFiumDocument | undefined;
  try {
    document = await library.loadDocument(bytes);
    return (await renderPages(document, decoding)) ?? cut;
  } catch (error) {
    // After a trap, nothing in its memory can be trusted.
    if (Object(error).name === 'RuntimeError') [pdfium, document] = [undefined, undefined];
    return /password|security/i.test(Object(error).message) ? 'locked' : (cut ?? 'unreadable');
  } finally {
    document?.destroy();
  }
}

async function renderPages(document: PDFiumDocument, decoding: Decoding): Promise<FileFault | undefined> {
  if (document.getPageCount() > decoding.mostPages) return 'too many pages';
  for (const page of document.pages()) {
    const { originalWidth, originalHeight } = page.getOriginalSize();
    if (!(originalWidth * originalHeight > 0)) throw new Error('The page could not be loaded.');
    const scale = Math.min(LARGEST_ZOOM, decoding.scaleFor(originalWidth, originalHeight));
    const [width, height] = [originalWidth, originalHeight].map((side) => Math.max(1, Math.floor(side * scale)));
    await decoding.take(await page.render({ width, height, scale: 1, render: 'bitmap', renderFormFields: true }));
  }
  return undefined;
}

/** An image's size stands in the clear just before its data. A scan in black and white takes a bit for each pixel. */
function holdsHugeImage(source: Buffer): boolean {
  for (let at = source.indexOf('/Width'); at >= 0; at = source.indexOf('/Width', at + 1)) {
    const [before, after] = [source.toString('latin1', at - 400, at), source.toString('latin1', at, at + 400)];
    const dictionary = `${before.split('obj').at(-1)}${after.split('stream')[0]}`;
    const entry = (name: string): number =>
      Number(new RegExp(`/${name}\\s+(\\d+)(?!\\d|\\s+0 R)`).exec(dictionary)?.[1]);
    if ((entry('Width') * entry('Height')) / (entry('BitsPerComponent') === 1 ? 8 : 1) > LIMITS.imagePixels)
      return true;
  }
  return false;
}

/** Every picture in it. libheif turns each upright. */
export async function decodeHeic(bytes: Uint8Array, decoding: Decoding): Promise<FileFault | undefined> {
  // The decoder would fill in what is missing with green.
  if (!hasWholeBoxes(bytes)) return 'cut short';
  const heic: { all(input: { buffer: Uint8Array }): Promise<HeicImages> } = createRequire(import.meta.url)(
    'heic-decode',
  );
  // It prints its complaints, which would land among a script's results.
  const { log } = console;
  console.log = (): void => {};
  let images: HeicImages | undefined;
  try {
    images = await heic.all({ buffer: bytes });
    if (images.length > decoding.mostPages) return 'too many pages';
    if (images.some(({ width, height }) => width * height > LIMITS.imagePixels)) return 'too many pixels';
    for (const image of images) await decoding.take(await image.decode());
    return undefined;
  } catch {
    return 'unreadable';
  } finally {
    images?.dispose();
    console.log = log;
  }
}

/** The file is a row of boxes, each starting with its length: 1 for a longer one after its type, and 0 for “the rest”. */
function hasWholeBoxes(bytes: Uint8Array): boolean {
  const view = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let hasData = false;
  for (let at = 0; at + 16 <= view.length; ) {
    const type = view.toString('latin1', at + 4, at + 8);
    const stated = view.readUInt32BE(at);
    const length = stated === 1 ? Number(view.readBigUInt64BE(at + 8)) : stated || view.length - at;
    // Some phones append data of their own, which is no box.
    if (length < 8 || at + length > view.length) return hasData && type !== 'mdat' && type !== 'meta';
    hasData ||= type === 'mdat';
    at += length;
  }
  return hasData;
}
