import { range } from '../arithmetic/integers.js';

/** A mean over trials, with its 95% interval, beside what the theory predicts. */
export interface Estimate {
  observed: number;
  low: number;
  high: number;
  predicted: number;
}

export interface Series {
  name: string;
  /** A point that stands for a group of values has their range, and is plotted at its middle. */
  points: (Estimate & { x: number; range?: [low: number, high: number] })[];
}

export interface Measurement {
  headline: Estimate;
  series: Series[];
}

const Z = 1.96;
const SIZES_PLOTTED = 5;

/** A few sizes to plot, evenly spaced, that end at `size`. None is below `least`. */
export function sizesUpTo(size: number, least = 1): number[] {
  const sizes = range(1, SIZES_PLOTTED).map((i) => Math.max(least, Math.ceil((i * size) / SIZES_PLOTTED)));
  return [...new Set(sizes)];
}

/** Wilson's interval, which stays sound for rates near 0 and 1. */
export function estimateRate(hits: number, trials: number, predicted: number): Estimate {
  const observed = hits / trials;
  const scale = 1 + (Z * Z) / trials;
  const centre = (observed + (Z * Z) / (2 * trials)) / scale;
  const radius = (Z * Math.sqrt((observed * (1 - observed)) / trials + (Z / (2 * trials)) ** 2)) / scale;
  return { observed, predicted, low: hits === 0 ? 0 : centre - radius, high: hits === trials ? 1 : centre + radius };
}

export function estimateMean(samples: readonly number[], predicted: number): Estimate {
  const observed = samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
  const variance = samples.reduce((sum, sample) => sum + (sample - observed) ** 2, 0) / Math.max(1, samples.length - 1);
  const radius = Z * Math.sqrt(variance / samples.length);
  return { observed, predicted, low: observed - radius, high: observed + radius };
}
