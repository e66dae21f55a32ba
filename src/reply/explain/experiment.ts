import type { Measurement } from '../../algorithms/experiments/measurement.js';
import { headline, table, text } from '../blocks.js';
import { type Axes, experimentPicture } from '../pictures/charts.js';
import type { Reply } from '../reply.js';

export interface Findings {
  measurement: Measurement;
  /** What the headline figure is. */
  quantity: string;
  theory: string;
  axes: Axes;
}

export function explainExperiment(
  { measurement, quantity, theory, axes }: Findings,
  setting: string,
  trials: number,
): Reply {
  const { observed, predicted, low, high } = measurement.headline;
  const figure = (value: number): string => `${Number(value >= 100 ? value.toFixed(2) : value.toPrecision(4))}`;
  const inside = predicted >= low - 1e-9 && predicted <= high + 1e-9;
  const tables = measurement.series.flatMap(({ name, points }) => [
    ...(measurement.series.length > 1 ? [text(`${name}:`)] : []),
    table(
      [axes.x, 'observed', 'theory'],
      points.map((point) => [point.x, figure(point.observed), figure(point.predicted)]),
    ),
  ]);
  return {
    blocks: [
      headline(`${quantity}: observed ${figure(observed)}, predicted ${figure(predicted)}.`),
      text(
        trials < 10
          ? `${setting} That is too few for a sound interval.`
          : `${setting} The 95% interval is ${figure(low)} to ${figure(high)}, and the prediction lies ${inside ? 'inside it' : 'outside it'}.`,
      ),
      text(theory),
      ...tables,
    ],
    pictures: [experimentPicture(measurement.series, axes)],
    data: { observed, predicted, low, high },
  };
}
