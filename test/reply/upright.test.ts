import sharp from 'sharp';
import { expect, it, vi } from 'vitest';
import { LIMITS } from '../../src/limits.js';
import { PAGE, toUprightImages } from '../../src/reply/pictures/upright.js';
import { HEIC, paper, pdf, photograph } from '../support/scans.js';

/** Which quarter is red, in reading order. */
async function redQuarter({ bytes }) {
  const green = await sharp(bytes).resize(2, 2, { fit: 'fill' }).extractChannel('green').raw().toBuffer();
  return green.indexOf(Math.min(...green)) + 1;
}

const sideways = () =>
  photograph()
    .withExif({ IFD0: { Artist: 'Ada Example' } })
    .withMetadata({ orientation: 6 });
const cut = (bytes, share) => bytes.subarray(0, Math.floor(bytes.length * share));

it.each([
  ['JPEG', () => sideways().jpeg().toBuffer()],
  ['PNG', () => sideways().png().toBuffer()],
  ['WebP', () => sideways().webp().toBuffer()],
  ['HEIC', () => HEIC],
  ['PDF', () => pdf({ page: '/Rotate 90' })],
])('turns a %s upright, and drops its metadata', async (_, make) => {
  const { images, fault } = await toUprightImages(await make());
  expect([fault, images.length, images[0].height / images[0].width]).toEqual([undefined, 1, 2]);
  expect(await redQuarter(images[0])).toBe(2);
  const { format, exif, xmp, icc, orientation } = await sharp(images[0].bytes).metadata();
  expect([format, exif ?? xmp ?? icc ?? orientation]).toEqual(['jpeg', undefined]);
  expect(Buffer.from(images[0].bytes).includes('Ada')).toBe(false);
});

it('shrinks by area, so that a long screenshot keeps its width, and never enlarges a photograph', async () => {
  const sizeOf = async (width, height) => {
    const { images } = await toUprightImages(await photograph(width, height).png().toBuffer(), {
      ...PAGE,
      pixels: 40_000,
    });
    return [images[0].width, images[0].height];
  };
  expect([await sizeOf(400, 400), await sizeOf(40, 1000), await sizeOf(8, 8)]).toEqual([
    [200, 200],
    [40, 1000],
    [8, 8],
  ]);
});

it('puts dark ink on a clear ground on white', async () => {
  const ink = Buffer.from('<svg width="60" height="60"><rect width="30" height="30"/></svg>');
  const { images, fault } = await toUprightImages(await sharp(ink).png().toBuffer());
  expect([fault, await redQuarter(images[0])]).toEqual([undefined, 1]);
});

it.each([
  ['a cut JPEG', async () => cut(await photograph(900, 900).jpeg().toBuffer(), 0.7), 'cut short', 1],
  ['a cut PNG', async () => cut(await photograph(900, 900).png().toBuffer(), 0.7), 'cut short', 1],
  ['a cut HEIC', () => HEIC.subarray(0, -20), 'cut short', 0],
  ['a PDF without its end', () => pdf().subarray(0, -7), 'cut short', 1],
  ['half a PDF', () => cut(pdf(), 0.3), 'cut short', 0],
  ['a locked PDF', () => pdf({ isLocked: true }), 'locked', 0],
  ['an empty PDF', () => pdf({ drawing: '', pages: 2 }), 'blank', 2],
  ['a black photograph', () => paper(300, 300, 'black').jpeg().toBuffer(), 'blank', 1],
  ['a PDF with one faint word', () => pdf({ drawing: 'BT 0.8 g /F1 6 Tf 9 9 Td (no) Tj ET' }), undefined, 1],
  ['a signature alone', () => Buffer.from('ffd8ff00', 'hex'), 'unreadable', 0],
  ['text', () => Buffer.from('hello'), 'unreadable', 0],
  ['a book', () => pdf({ pages: LIMITS.filePages + 1 }), 'too many pages', 0],
  ['a huge image in a PDF', () => pdf({ extra: '<< /Height 30000 /Width 30000 >>' }), 'too many pixels', 0],
])('knows %s', async (_, make, fault, count) => {
  const conversion = await toUprightImages(await make());
  expect([conversion.fault, conversion.images.length]).toEqual([fault, count]);
});

it('refuses a huge photograph by its header', async () => {
  const bytes = await photograph().jpeg().toBuffer();
  const frame = bytes.indexOf('ffc0', 0, 'hex');
  for (const offset of [5, 7]) bytes.writeUInt16BE(30_000, frame + offset);
  expect(await toUprightImages(bytes)).toEqual({ images: [], fault: 'too many pixels' });
});

it('never throws or prints, wherever a file is cut or spoilt', async () => {
  const print = vi.spyOn(console, 'log');
  for (const whole of [HEIC, pdf(), await photograph().webp().toBuffer()])
    for (let at = 12; at < whole.length - 8; at += 61) {
      expect((await toUprightImages(whole.subarray(0, at))).fault).toBeDefined();
      const { images, fault } = await toUprightImages(Buffer.from(whole).fill(0xff, at, at + 4));
      expect(fault ?? images[0]).toBeDefined();
    }
  expect(print).not.toHaveBeenCalled();
});
