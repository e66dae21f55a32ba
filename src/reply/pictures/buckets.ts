import { range } from '../../algorithms/arithmetic/integers.js';
import { histogramPicture } from './charts.js';
import type { Picture } from './picture.js';

/** A bucket's chain, or its table with the empty slots. */
type Row = readonly (bigint | undefined)[];

const LEGIBLE = { rows: 24, width: 900 };
const [ROW, CELL_HEIGHT, FIRST_CELL, DIGIT] = [36, 30, 80, 11];

/** Each bucket beside what it holds. If that could not be read on a phone, a histogram of the buckets' sizes. */
export function bucketPicture(rows: readonly Row[], alt: string): Picture {
  if (rows.length > LEGIBLE.rows) return sizeHistogram(rows);
  const cell = 16 + DIGIT * Math.max(2, ...rows.flat().map((key) => `${key ?? ''}`.length));
  const width = FIRST_CELL + cell * Math.max(...rows.map((row) => row.length)) + 10;
  if (width > LEGIBLE.width) return sizeHistogram(rows);
  const shapes = rows.flatMap((row, bucket) => {
    const y = 10 + ROW * bucket;
    const link = `<path d="M54 ${y + CELL_HEIGHT / 2}H${FIRST_CELL}" stroke="black"/>`;
    return [
      box(10, y, 44, '#e4e4e4', `${bucket}`),
      ...(row.length > 0 ? [link] : []),
      ...row.map((key, i) =>
        box(FIRST_CELL + cell * i, y, cell, key === undefined ? 'white' : '#d7e4f6', `${key ?? ''}`),
      ),
    ];
  });
  const size = `width="${Math.max(width, 320)}" height="${14 + ROW * rows.length}"`;
  return { name: 'buckets', alt, svg: `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${shapes.join('')}</svg>` };
}

function box(x: number, y: number, width: number, fill: string, label: string): string {
  const frame = `<rect x="${x}" y="${y}" width="${width}" height="${CELL_HEIGHT}" fill="${fill}" stroke="black"/>`;
  return `${frame}<text x="${x + width / 2}" y="${y + 21}" font-size="17" text-anchor="middle">${label}</text>`;
}

function sizeHistogram(rows: readonly Row[]): Picture {
  const sizes = rows.map((row) => row.filter((key) => key !== undefined).length);
  const largest = sizes.reduce((most, size) => Math.max(most, size));
  const bars = range(0, largest).map((size) => ({ label: `${size}`, count: 0 }));
  for (const size of sizes) bars[size].count++;
  return histogramPicture(
    bars.filter(({ count }) => count > 0),
    { x: 'keys in the bucket', y: 'buckets' },
  );
}
