import type { LineSeriesOption } from 'echarts';
import type { Series } from '../../algorithms/experiments/measurement.js';
import type { Picture } from './picture.js';

export interface Axes {
  x: string;
  y: string;
  /** For a y that shrinks or grows by factors. */
  logarithmic?: boolean;
}

const COLOURS = ['#0b57b0', '#b34700'];
const GRID = { left: 85, right: 25, top: 70, bottom: 60 };

function axis(name: string, nameGap: number, formatter?: (value: number) => string): object {
  return {
    name,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: { fontSize: 16 },
    axisLabel: { fontSize: 15, color: '#000', formatter },
  };
}

/** Observations as marks with their intervals, and the theory as a line. */
export function experimentPicture(series: readonly Series[], axes: Axes, theory = 'theory'): Picture {
  const points = series.flatMap((each) => each.points);
  const floor = axes.logarithmic
    ? powerOfTenBelow(points.flatMap((point) => [point.observed, point.predicted]))
    : undefined;
  const names = series.map(({ name }) => (series.length > 1 ? name : 'observed'));
  const scale = axes.logarithmic ? ', on a logarithmic axis' : '';
  const unmarked =
    axes.logarithmic && points.some(({ observed }) => observed === 0) ? ' An observed 0 has no mark.' : '';
  return {
    name: 'experiment',
    alt: `The picture plots ${axes.y} against ${axes.x}${scale}: marks are observed, with 95% intervals, and the broken line is the ${theory}.${unmarked}`,
    chart: {
      grid: GRID,
      title: {
        text: `Broken line: ${theory}. Bars: 95% intervals.`,
        left: 'center',
        top: 34,
        textStyle: { fontSize: 14, fontWeight: 'normal', color: '#000' },
      },
      legend: { top: 8, itemGap: 24, textStyle: { fontSize: 14, color: '#000' }, data: names },
      xAxis: { type: 'value', minInterval: 1, ...axis(axes.x, 32) },
      yAxis:
        floor === undefined
          ? { type: 'value', ...axis(axes.y, 62) }
          : { type: 'log', min: floor, ...axis(`${axes.y} (log scale)`, 62, writePowerOfTen) },
      series: series.flatMap((each, i) => plots({ ...each, name: names[i] }, i, floor)),
    },
  };
}

/** The marks, the line and the bars of the i-th series. A logarithmic axis has no 0, so bars stop at its `floor`. */
function plots({ name, points }: Series, i: number, floor = Number.NEGATIVE_INFINITY): LineSeriesOption[] {
  const style = { type: 'line', color: COLOURS[i], symbol: 'none' } as const;
  const onAxis = (values: number[][]): number[][] => values.filter(([, y]) => y >= floor);
  const marks = onAxis(points.map(({ x, observed }) => [x, observed]));
  const line = onAxis(points.map(({ x, predicted }) => [x, predicted]));
  const bars = points.map(({ x, low, high }) => [low, high].map((y) => [x, Math.max(y, floor)]));
  return [
    { ...style, name, symbol: i ? 'triangle' : 'circle', symbolSize: 11, lineStyle: { width: 0 }, data: marks },
    { ...style, lineStyle: { type: i ? 'dotted' : 'dashed' }, data: line },
    ...bars.map((data) => ({ ...style, data })),
  ];
}

/** At most 0.1, and at least 10^−12, so that a theory which falls steeply leaves room for what was observed. */
function powerOfTenBelow(values: readonly number[]): number {
  const least = Math.min(0.1, ...values.filter((value) => value > 0));
  return Number(`1e${Math.max(-12, Math.floor(Math.log10(least)))}`);
}

function writePowerOfTen(value: number): string {
  return value >= 0.001 ? `${Number(value.toPrecision(1))}` : value.toExponential(0);
}

export function histogramPicture(bars: readonly { label: string; count: number }[], axes: Axes): Picture {
  return {
    name: 'histogram',
    alt: `The picture is a histogram of ${axes.y} by ${axes.x}.`,
    chart: {
      grid: { ...GRID, top: 30 },
      xAxis: { type: 'category', data: bars.map((bar) => bar.label), ...axis(axes.x, 32) },
      yAxis: { type: 'value', minInterval: 1, ...axis(axes.y, 50) },
      series: [
        {
          type: 'bar',
          color: COLOURS[0],
          label: { show: true, position: 'top', fontSize: 15 },
          data: bars.map((bar) => bar.count),
        },
      ],
    },
  };
}

/** Sets inside one another, outermost first. The labels must be free of XML's special characters. */
export function nestedSetsPicture(name: string, alt: string, labels: readonly string[]): Picture {
  const shades = ['#ffffff', '#eef3fb', '#d7e4f6', '#bcd2f0', '#9dbde8'];
  const [width, height] = [520, 56 * labels.length + 24];
  const boxes = labels.map((label, i) => {
    const [x, y] = [8 + 14 * i, 8 + 44 * i];
    const box = `<rect x="${x}" y="${y}" width="${width - 2 * x}" height="${height - 16 - 56 * i}" rx="12" fill="${shades[i]}" stroke="black"/>`;
    return `${box}<text x="${x + 12}" y="${y + 29}" font-size="19">${label}</text>`;
  });
  return {
    name,
    alt,
    svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${boxes.join('')}</svg>`,
  };
}
