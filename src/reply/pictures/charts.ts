import type { LineSeriesOption } from 'echarts';
import type { Series } from '../../algorithms/experiments/measurement.js';
import type { Picture } from './picture.js';

export interface Axes {
  x: string;
  y: string;
}

const COLOURS = ['#0b57b0', '#b34700'];
const GRID = { left: 85, right: 25, top: 70, bottom: 60 };

function axis(name: string, nameGap: number): object {
  return {
    name,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: { fontSize: 16 },
    axisLabel: { fontSize: 15, color: '#000' },
  };
}

/** Observations as marks with their intervals, and the theory as a line. */
export function experimentPicture(series: readonly Series[], axes: Axes): Picture {
  const key = {
    text: 'Broken line: theory. Bars: 95% intervals.',
    left: 'center',
    top: 34,
    textStyle: { fontSize: 14, fontWeight: 'normal' as const, color: '#000' },
  };
  const plots = series.flatMap(({ name, points }, i): LineSeriesOption[] => {
    const style = { type: 'line', color: COLOURS[i], symbol: 'none' } as const;
    return [
      {
        ...style,
        name: series.length > 1 ? name : 'observed',
        symbol: i ? 'triangle' : 'circle',
        symbolSize: 11,
        lineStyle: { width: 0 },
        data: points.map((p) => [p.x, p.observed]),
      },
      {
        ...style,

        lineStyle: { type: i ? 'dotted' : 'dashed' },
        data: points.map((p) => [p.x, p.predicted]),
      },
      ...points.map((p) => ({
        ...style,
        data: [
          [p.x, p.low],
          [p.x, p.high],
        ],
      })),
    ];
  });
  return {
    name: 'experiment',
    alt: `The picture plots ${axes.y} against ${axes.x}: marks are observed, with 95% intervals, and the broken line is the theory.`,
    chart: {
      grid: GRID,
      title: key,
      legend: {
        top: 8,
        itemGap: 24,
        textStyle: { fontSize: 14, color: '#000' },
        data: series.map(({ name }) => (series.length > 1 ? name : 'observed')),
      },
      xAxis: { type: 'value', minInterval: 1, ...axis(axes.x, 32) },
      yAxis: { type: 'value', ...axis(axes.y, 62) },
      series: plots,
    },
  };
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
