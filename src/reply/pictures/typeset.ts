// LaTeX as SVG paths, which need no font file. The build copies these few parts of MathJax into dist/bin.
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/configmacros/ConfigMacrosConfiguration.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { unicodeMath } from '../math/unicode.js';

/** In MathJax's units, of which a thousand make the height of the type. */
interface Line {
  paths: string;
  top: number;
  width: number;
  height: number;
}

const MARGIN = 600;
const UNITS_PER_PIXEL = 45;
/** Shorthands that the Unicode text understands, and MathJax does not. */
const MACROS = {
  ...Object.fromEntries([...'ZNQRCFE'].map((letter) => [letter, `\\mathbb{${letter}}`])),
  ...Object.fromEntries(['lcm', 'ord', 'Var'].map((name) => [name, `\\operatorname{${name}}`])),
  coloneqq: '\\mathrel{:=}',
  bm: '\\boldsymbol',
  emph: '\\textit',
  textsc: '\\text',
};

const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);
const page = mathjax.document('', {
  InputJax: new TeX({
    packages: ['base', 'ams', 'boldsymbol', 'configmacros'],
    macros: MACROS,
    formatError: (_: unknown, error: unknown) => {
      throw error;
    },
  }),
  OutputJax: new SVG({ fontData: MathJaxTexFont, fontCache: 'none', linebreaks: { inline: false } }),
});

/** The formulas, one below another. */
export function typeset(formulas: readonly string[]): string {
  const lines = formulas.map(lineOf);
  let bottom = MARGIN;
  const groups = lines.map(({ paths, top, height }) => {
    const group = `<g transform="translate(${MARGIN} ${bottom - top})">${paths}</g>`;
    bottom += height + MARGIN;
    return group;
  });
  const width = Math.max(...lines.map((line) => line.width)) + 2 * MARGIN;
  const size = `width="${Math.ceil(width / UNITS_PER_PIXEL)}" height="${Math.ceil(bottom / UNITS_PER_PIXEL)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${bottom}">${groups.join('')}</svg>`;
}

/** A slip in the LaTeX must not cost a student the statement, so such a formula is drawn as its text. */
function lineOf(latex: string): Line {
  try {
    return converted(latex.includes('\\\\') && !latex.includes('\\begin') ? `\\displaylines{${latex}}` : latex);
  } catch {
    return converted(`\\text{${unicodeMath(latex).text.replace(/[\\{}$\n]/g, ' ')}}`);
  }
}

function converted(latex: string): Line {
  const svg = adaptor.firstChild(page.convert(latex, { display: true })) as Parameters<typeof adaptor.getAttribute>[0];
  const [, top, width, height] = adaptor.getAttribute(svg, 'viewBox').split(' ').map(Number);
  // In a browser, a style sheet draws the rules of a table.
  const ruled = adaptor.innerHTML(svg).replace(/ data-(?:line|frame)="[^"]*"/g, ' stroke-width="50" fill="none"');
  // The copies of the source that MathJax leaves in attributes are not always well-formed XML.
  return { paths: ruled.replace(/ data-[\w-]+="[^"]*"/g, ''), top, width, height };
}
