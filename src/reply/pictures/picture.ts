import type { EChartsOption } from 'echarts';

/** A picture not yet drawn. */
export type Picture = { name: string; alt: string } & (
  | { dot: string }
  | { chart: EChartsOption }
  | { svg: string }
  | { formulas: string[] }
);
