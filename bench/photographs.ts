import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { toUprightImages } from '../src/reply/pictures/upright.js';
import { compare, timed } from './compare.js';
import { against } from './served-bot.js';

const [WIDTH, HEIGHT] = [4000, 3000];
const LONGEST_MS = 1000;
const MEGABYTE = 1_000_000;

/** Twelve megapixels in 6 MB, held sideways: ruled paper under a camera's noise, which is what makes such a file large. */
export async function photograph(): Promise<Buffer> {
  const pixels = randomBytes(WIDTH * HEIGHT).map((noise, i) => ((i % WIDTH) % 100 < 4 ? 40 : 190) + (noise >> 3));
  const jpeg = await sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 1 } })
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 90 })
    .toBuffer();
  return Buffer.concat([jpeg], Math.max(jpeg.length, 6 * MEGABYTE));
}

/** What one page costs, beside only decoding the photograph; and whether memory grows from one to the next. */
export async function pages(count = 60): Promise<void> {
  const bytes = await photograph();
  const pageOf = async (): Promise<boolean> => {
    const { images, fault } = await toUprightImages(bytes);
    return !fault && images[0].height > images[0].width;
  };
  const decoded = await timed(5, async () => (await sharp(bytes).raw().toBuffer()).length >= WIDTH * HEIGHT);
  const page = await timed(5, pageOf);
  console.log(`  a 12-megapixel photograph becomes a page in ${against(page.ms, LONGEST_MS, 'ms')}`);
  compare('the same', page, 'decoding it alone', decoded);

  const peaks = [0, 0];
  for (let i = 0; i < count; i++) {
    await pageOf();
    const half = i < count / 2 ? 0 : 1;
    peaks[half] = Math.max(peaks[half], Math.round(process.memoryUsage.rss() / 2 ** 20));
  }
  const verdict = peaks[1] <= 1.1 * peaks[0] ? 'met' : 'MISSED';
  console.log(`  over ${count} pages, the peak is ${peaks[0]} MiB and then ${peaks[1]} MiB (goal flat: ${verdict})`);
}
