import sharp from 'sharp';
import { svgToPng } from './draw.js';

/** A numbered spot. `x` and `y` are percentages of the page. */
export interface Spot {
  number: number;
  x: number;
  y: number;
}

/** A pin's side, as a share of the page's longer one. */
const PIN_SIZE = 1 / 36;

/** The page as a JPEG. Each pin points at its spot from above and to the right, so as not to hide it. */
export async function drawPins(page: Uint8Array, spots: readonly Spot[]): Promise<Uint8Array> {
  const { width, height } = await sharp(page).metadata();
  const side = Math.min(width, height, Math.ceil(Math.max(width, height) * PIN_SIZE));
  const within = (value: number, room: number): number => Math.round(Math.max(0, Math.min(room - side, value)));
  const pins = await Promise.all(
    spots.map(async ({ number, x, y }) => ({
      input: await drawPin(number, side),
      left: within((width * x) / 100, width),
      top: within((height * y) / 100 - side, height),
    })),
  );
  return sharp(page).composite(pins).jpeg({ quality: 85 }).toBuffer();
}

/** The number is drawn in our own font, since a server may have none, and then cut to shape. */
async function drawPin(number: number, side: number): Promise<Buffer> {
  const svg = (size: number, content: string): string =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 40 40">${content}</svg>`;
  const face = `<rect width="40" height="40" fill="#d02c22"/><text x="20" y="28" font-size="22" text-anchor="middle" fill="#fff" stroke="#fff">${number}</text>`;
  const shape = Buffer.from(svg(side, '<path d="M0 40V20A20 20 0 1 1 20 40Z"/>'));
  return sharp(await svgToPng(svg(60, face)))
    .resize(side)
    .composite([{ input: shape, blend: 'dest-in' }])
    .toBuffer();
}
