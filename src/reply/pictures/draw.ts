import { createRequire } from 'node:module';
import type { Viz } from '@viz-js/viz';
import type { ReplyFile } from '../reply.js';
import type { Picture } from './picture.js';

const LONGEST_SIDE = 1100;
let graphviz: Promise<Viz> | undefined;

/** A PNG on opaque white, so that it reads the same in dark and light themes. The libraries load on first use. */
export async function draw(picture: Picture): Promise<ReplyFile> {
  const [svg, { Resvg }] = await Promise.all([toSvg(picture), import('@resvg/resvg-js')]);
  const fontFiles = [createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')];
  const options = {
    background: 'white',
    font: { fontFiles, loadSystemFonts: false, defaultFontFamily: 'DejaVu Sans' },
  };
  const { width, height } = new Resvg(svg, options);
  const fitTo = { mode: 'zoom', value: Math.min(2, LONGEST_SIDE / Math.max(width, height)) } as const;
  return {
    name: `${picture.name}.png`,
    alt: picture.alt,
    bytes: new Resvg(svg, { ...options, fitTo }).render().asPng(),
  };
}

async function toSvg(picture: Picture): Promise<string> {
  if ('svg' in picture) return picture.svg;
  if ('formulas' in picture) return (await import('./typeset.js')).typeset(picture.formulas);
  if ('dot' in picture) {
    graphviz ??= import('@viz-js/viz').then((library) => library.instance());
    return (await graphviz).renderString(picture.dot, { format: 'svg' });
  }
  const chart = (await import('echarts')).init(null, null, { renderer: 'svg', ssr: true, width: 550, height: 420 });
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: 'DejaVu Sans', fontSize: 16, color: '#000' },
    ...picture.chart,
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
