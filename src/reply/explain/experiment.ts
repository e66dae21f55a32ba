import type { Estimate, Measurement } from '../../algorithms/experiments/measurement.js';
import { headline, table, text } from '../blocks.js';
import { type Axes, experimentPicture } from '../pictures/charts.js';
import type { Reply } from '../reply.js';

export interface Findings {
  measurement: Measurement;
  /** What the headline figure is. */
  quantity: string;
  theory: string;
  axes: Axes;
  /** The theory gives only a lower bound, which the observations should exceed. */
  isBound?: boolean;
}

export function explainExperiment(
  { measurement, quantity, theory, axes, isBound }: Findings,
  setting: string,
  trials: number,
): Reply {
  const { observed, predicted, low, high } = measurement.headline;
  const figure = (value: number): string => `${Number(value >= 100 ? value.toFixed(2) : value.toPrecision(4))}`;
  const isGrouped = measurement.series.some(({ points }) => points.some(({ range }) => range));
  const line = isBound ? 'bound' : 'theory';
  const tables = measurement.series.flatMap(({ name, points }) => [
    ...(measurement.series.length > 1 ? [text(`${name}:`)] : []),
    table(
      [axes.x, 'observed', line],
      points.map((point) => [point.range?.join('–') ?? point.x, figure(point.observed), figure(point.predicted)]),
    ),
  ]);
  return {
    blocks: [
      headline(
        `${quantity}: observed ${figure(observed)}, ${isBound ? 'guaranteed at least' : 'predicted'} ${figure(predicted)}.`,
      ),
      text(
        trials < 10
          ? `${setting} That is too few for a sound interval.`
          : `${setting} The 95% interval is ${figure(low)} to ${figure(high)}, and ${verdict(measurement.headline, isBound)}.`,
      ),
      text(
        isGrouped ? `${theory} A row with a range, and its mark in the picture, is the total for that range.` : theory,
      ),
      ...tables,
    ],
    pictures: [experimentPicture(measurement.series, axes, line)],
    data: { observed, predicted, low, high },
  };
}

function verdict({ predicted, low, high }: Estimate, isBound = false): string {
  const isInside = predicted >= low - 1e-9 && predicted <= high + 1e-9;
  if (!isBound) return `the prediction lies ${isInside ? 'inside' : 'outside'} it`;
  return isInside ? 'the bound lies inside it' : `the bound lies ${predicted < low ? 'below' : 'above'} it`;
}
