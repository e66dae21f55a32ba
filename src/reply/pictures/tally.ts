// How a class answered, drawn to be read from the back of a lecture room.

import { shorten } from '../../notation/text/clean.js';
import { plural } from '../phrases.js';
import type { Picture } from './picture.js';

export interface TallyBar {
  label: string;
  /** One for each round. */
  counts: number[];
  isRight: boolean;
}

const [WIDTH, MOST_HEIGHT, MARGIN, TOP, GUTTER] = [1100, 640, 30, 125, 30];
const [RIGHT, PLAIN, TRACK] = ['#1b7a3d', '#0b57b0', '#e2e6ec'];
/** In ems: the width of an average character of DejaVu Sans, and the height of a line. */
const [CHARACTER, LINE] = [0.58, 1.15];
const MOST_LABEL_WIDTH = 450;
const SIZES = [34, 30, 27, 24];
const TITLE_SIZE = 36;

/** A row for each answer, and a column for each round. A right answer has a tick as well as its colour. */
export function tallyPicture(
  title: string,
  rounds: readonly { number: number; answered: number }[],
  bars: readonly TallyBar[],
): Picture {
  const pitch = Math.min(140, (MOST_HEIGHT - TOP - 15) / bars.length);
  const { size, labels } = fitted(bars, pitch);
  const indent = MARGIN + (bars.some(({ isRight }) => isRight) ? 1.2 * size : 0);
  const left = indent + CHARACTER * size * Math.max(...labels.flat().map(({ length }) => length)) + GUTTER;
  const span = (WIDTH - left - MARGIN + GUTTER) / rounds.length;
  const track = span - GUTTER - 3.1 * size;

  const headings = rounds.map(({ number, answered }, i) =>
    words(
      left + i * span,
      TOP - 12,
      26,
      rounds.length > 1 ? `Round ${number}: ${plural(answered, 'vote')}` : plural(answered, 'vote'),
    ),
  );
  const rows = bars.flatMap(({ counts, isRight }, row) => {
    const middle = TOP + pitch * (row + 0.5);
    const baseline = middle + 0.35 * size;
    const bar = (x: number, width: number, fill: string): string =>
      `<rect x="${x}" y="${middle - 0.32 * pitch}" width="${width}" height="${0.64 * pitch}" fill="${fill}"/>`;
    return [
      words(MARGIN, baseline, size, isRight ? '✔' : '', RIGHT),
      ...labels[row].map((line, i, { length }) =>
        words(indent, baseline + LINE * size * (i - (length - 1) / 2), size, line),
      ),
      ...counts.flatMap((count, i) => {
        const [x, share] = [left + i * span, count / (rounds[i].answered || 1)];
        return [
          bar(x, track, TRACK),
          bar(x, track * share, isRight ? RIGHT : PLAIN),
          words(x + track + 0.3 * size, baseline, size, `${Math.round(100 * share)}%`),
        ];
      }),
    ];
  });
  const heading = shorten(title, Math.floor((WIDTH - 2 * MARGIN) / (CHARACTER * TITLE_SIZE)));
  const parts = [words(MARGIN, 56, TITLE_SIZE, heading), ...headings, ...rows];
  return {
    name: 'tally',
    alt: `The picture shows the share of the class that gave each answer${rounds.length > 1 ? ', with the rounds side by side' : ''}.`,
    svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${TOP + pitch * bars.length + 15}">${parts.join('')}</svg>`,
  };
}

/** The largest type in which every label fits its row, with room between rows. In the smallest, they are cut short. */
function fitted(bars: readonly TallyBar[], pitch: number): { size: number; labels: string[][] } {
  const roomAt = (size: number): [width: number, lines: number] => [
    Math.floor(MOST_LABEL_WIDTH / (CHARACTER * size)),
    Math.max(1, Math.floor((0.8 * pitch) / (LINE * size))),
  ];
  const fits = (size: number): boolean => {
    const [width, lines] = roomAt(size);
    return size < 0.7 * pitch && bars.every(({ label }) => wrapped(label, width).length <= lines);
  };
  const size = SIZES.find(fits) ?? Math.min(...SIZES);
  const [width, most] = roomAt(size);
  const labels = bars.map(({ label }) => {
    const lines = wrapped(label, width);
    return lines.length <= most
      ? lines
      : [...lines.slice(0, most - 1), shorten(lines.slice(most - 1).join(' '), width)];
  });
  return { size, labels };
}

/** Broken at spaces where it can be. */
function wrapped(label: string, width: number): string[] {
  const line = new RegExp(String.raw`\S.{0,${width - 1}}(?= |$)|\S{${width}}`, 'gu');
  return label.replace(/\s+/g, ' ').match(line) ?? [''];
}

function words(x: number, y: number, size: number, content: string, fill = 'black'): string {
  const safe = content.replace(/[\p{Cc}\p{Cs}\p{Cn}]/gu, ' ').replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" font-size="${size}" fill="${fill}">${safe}</text>`;
}
