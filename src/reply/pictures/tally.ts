// How a class answered, drawn to be read from the back of a lecture room.

import type { Picture } from './picture.js';

export interface TallyBar {
  label: string;
  /** One for each round. */
  counts: number[];
  isRight: boolean;
}

interface Column {
  name: string;
  answered: number;
}

const [WIDTH, HEIGHT, MARGIN, TOP, GUTTER] = [1100, 620, 30, 135, 30];
const [RIGHT, PLAIN, TRACK] = ['#1b7a3d', '#0b57b0', '#e9ecf1'];
/** The width of an average character of DejaVu Sans, in ems. */
const EM = 0.6;
const MOST_LABEL_WIDTH = 430;

/** A row for each answer, and a column for each round. A right answer has a tick as well as its colour. */
export function tallyPicture(title: string, columns: readonly Column[], bars: readonly TallyBar[]): Picture {
  const pitch = Math.min(130, (HEIGHT - TOP - 15) / bars.length);
  const size = Math.min(32, 0.62 * pitch);
  const mostLines = Math.floor(pitch / (1.15 * size));
  const labels = bars.map(({ label }) => wrapped(label, Math.floor(MOST_LABEL_WIDTH / (EM * size)), mostLines));
  const indent = MARGIN + (bars.some(({ isRight }) => isRight) ? 1.2 * size : 0);
  const left = indent + EM * size * Math.max(...labels.flat().map(({ length }) => length)) + GUTTER;
  const span = (WIDTH - left - MARGIN + GUTTER) / columns.length;
  const track = span - GUTTER - 3.1 * size;

  const headings = columns.flatMap(({ name, answered }, i) => [
    words(left + i * span, 62, 36, name),
    words(left + i * span, 104, 28, `${answered} answered`),
  ]);
  const rows = bars.flatMap(({ counts, isRight }, row) => {
    const middle = TOP + pitch * (row + 0.5);
    const baseline = middle + 0.35 * size;
    const colour = isRight ? RIGHT : PLAIN;
    const bar = (x: number, width: number, fill: string): string =>
      `<rect x="${x}" y="${middle - 0.32 * pitch}" width="${width}" height="${0.64 * pitch}" fill="${fill}"/>`;
    return [
      words(MARGIN, baseline, size, isRight ? '✔' : '', RIGHT),
      ...labels[row].map((line, i, { length }) =>
        words(indent, baseline + 1.15 * size * (i - (length - 1) / 2), size, line),
      ),
      ...counts.flatMap((count, i) => {
        const [x, share] = [left + i * span, count / (columns[i].answered || 1)];
        return [
          bar(x, track, TRACK),
          bar(x, track * share, colour),
          words(x + track + 0.3 * size, baseline, size, `${Math.round(100 * share)}%`),
        ];
      }),
    ];
  });
  const parts = [
    words(MARGIN, columns[0].name ? 62 : 54, 36, columns[0].name && left < 300 ? '' : title),
    ...headings,
    ...rows,
  ];
  return {
    name: 'tally',
    alt: `The picture shows the share of the class that gave each answer${columns.length > 1 ? ', with the rounds side by side' : ''}.`,
    svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${parts.join('')}</svg>`,
  };
}

function words(x: number, y: number, size: number, content: string, fill = 'black'): string {
  const safe = content.replace(/[\p{Cc}\p{Cs}\p{Cn}]/gu, ' ').replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" font-size="${size}" fill="${fill}">${safe}</text>`;
}

/** Broken at spaces where it can be, and cut short if it still does not fit. */
function wrapped(label: string, width: number, mostLines: number): string[] {
  const lines = label
    .replace(/\s+/g, ' ')
    .match(new RegExp(String.raw`\S.{0,${width - 1}}(?= |$)|\S{${width}}`, 'gu')) ?? [''];
  if (lines.length <= mostLines) return lines;
  const last = lines.slice(mostLines - 1).join(' ');
  return [...lines.slice(0, mostLines - 1), `${last.slice(0, width - 1).trimEnd()}…`];
}
