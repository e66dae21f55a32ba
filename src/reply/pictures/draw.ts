import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Resvg } from '@resvg/resvg-wasm';
import type { Viz } from '@viz-js/viz';
import type { ReplyFile } from '../reply.js';
import type { Picture } from './picture.js';

type Rasterizer = (svg: string, zoom?: number) => InstanceType<typeof Resvg>;

const LONGEST_SIDE = 1100;
let graphviz: Promise<Viz> | undefined;
let rasterizer: Promise<Rasterizer> | undefined;

/** A PNG on opaque white, so that it reads the same in dark and light themes. The libraries load on first use. */
export async function draw(picture: Picture): Promise<ReplyFile> {
  // A column of formulas is read by scrolling.
  const tallest = 'formulas' in picture ? 3 * LONGEST_SIDE : LONGEST_SIDE;
  return { name: `${picture.name}.png`, alt: picture.alt, bytes: await svgToPng(await toSvg(picture), tallest) };
}

export async function svgToPng(svg: string, tallest = LONGEST_SIDE): Promise<Uint8Array> {
  rasterizer ??= loadRasterizer();
  const open = await rasterizer;
  const zoom = freeing(open(svg), ({ width, height }) => Math.min(2, LONGEST_SIDE / width, tallest / height));
  return freeing(open(svg, zoom), (drawing) => freeing(drawing.render(), (image) => image.asPng()));
}

/**
 * The WebAssembly build of resvg, whose buffers can be freed at once, and which cannot read a file that an SVG names.
 * The native build keeps 3 MiB for each picture until a garbage collection, which it does nothing to prompt.
 */
async function loadRasterizer(): Promise<Rasterizer> {
  const read = (name: string): Promise<Buffer> => readFile(createRequire(import.meta.url).resolve(name));
  const [resvg, code, typeface] = await Promise.all([
    import('@resvg/resvg-wasm'),
    read('@resvg/resvg-wasm/index_bg.wasm'),
    read('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  ]);
  await resvg.initWasm(code);
  const font = { fontBuffers: [typeface], defaultFontFamily: 'DejaVu Sans' };
  return (svg, zoom = 1) => new resvg.Resvg(svg, { background: 'white', font, fitTo: { mode: 'zoom', value: zoom } });
}

function freeing<Held extends { free(): void }, Result>(held: Held, use: (held: Held) => Result): Result {
  try {
    return use(held);
  } finally {
    held.free();
  }
}

async function toSvg(picture: Picture): Promise<string> {
  if ('svg' in picture) return picture.svg;
  if ('formulas' in picture) return (await import('../../document/math/typeset.js')).typeset(picture.formulas);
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
