// LaTeX as SVG paths, which need no font file. The build copies these few parts of MathJax into dist/bin.
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/configmacros/ConfigMacrosConfiguration.js';
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js';
import '@mathjax/src/js/input/tex/noundefined/NoUndefinedConfiguration.js';
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { unicodeMath } from './unicode.js';

/** In MathJax's units, of which a thousand make the height of the type. The baseline is at 0. */
interface Shape {
  paths: string;
  top: number;
  width: number;
  height: number;
}

const MARGIN = 600;
const UNITS_PER_PIXEL = 45;
/** A longer line is broken, in ems: what a phone shows at a readable size, and what a page holds. */
const WIDTHS = { phone: 24, page: 42 };
const TOLERATED = 1.5;
/** No formula that is meant to be read comes near this. */
const LARGEST_SIDE = 200_000;
const PIXELS_PER_EM = 16;
/** What the Unicode text understands, and MathJax does not. */
const MACROS = {
  ...Object.fromEntries([...'ZNQRCFE'].map((letter) => [letter, `\\mathbb{${letter}}`])),
  ...Object.fromEntries(['lcm', 'ord', 'Var'].map((name) => [name, `\\operatorname{${name}}`])),
  ...Object.fromEntries(['xspace', 'qedhere', 'protect', 'relax'].map((name) => [name, ''])),
  ...Object.fromEntries(['mathbbm', 'mathds'].map((name) => [name, '\\mathbb'])),
  ensuremath: ['{#1}', 1],
  color: ['', 1],
  textcolor: ['{#2}', 2],
  nicefrac: ['{#1}/{#2}', 2],
  intertext: ['\\text{#1}\\\\', 1],
  llbracket: '[\\![',
  rrbracket: ']\\!]',
  proc: '\\text',
  const: '\\text',
  id: '\\mathit',
  func: '\\mathrm',
  bm: '\\boldsymbol',
  emph: '\\textit',
  textsc: '\\text',
};
/** Whatever a formula asks for, only these reach a page or a picture. */
const ELEMENTS = new Set('svg g path rect line polygon ellipse text'.split(' '));
const ATTRIBUTES = new Set(
  'd transform x y x1 x2 y1 y2 cx cy rx ry points width height viewBox stroke-width font-size font-style'.split(' '),
);

const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The formulas, one below another. */
export function typeset(formulas: readonly string[]): string {
  const typesetter = new Typesetter();
  // A slip in the LaTeX must not cost a student the statement, so such a formula is drawn as its text.
  const shapes = formulas.flatMap(
    (latex) =>
      typesetter.shape(latex, true, WIDTHS.phone) ??
      typesetter.shape(`\\text{${unicodeMath(latex).text.replace(/[\\{}$\n%#&_^~]/g, ' ')}}`, true, WIDTHS.phone) ??
      [],
  );
  let bottom = MARGIN;
  const groups = shapes.map(({ paths, top, height }) => {
    const group = `<g transform="translate(${MARGIN} ${bottom - top})">${paths}</g>`;
    bottom += height + MARGIN;
    return group;
  });
  const width = Math.max(0, ...shapes.map((shape) => shape.width)) + 2 * MARGIN;
  const size = `width="${Math.ceil(width / UNITS_PER_PIXEL)}" height="${Math.ceil(bottom / UNITS_PER_PIXEL)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${bottom}">${groups.join('')}</svg>`;
}

/** MathJax remembers what a formula declares, so each picture or text gets a typesetter of its own. */
export class Typesetter {
  private page?: ReturnType<typeof mathjax.document>;

  /** An SVG element that sits on the line, or the formula's text if it cannot be typeset. */
  html(latex: string, isDisplayed: boolean): string {
    const [shape, text] = [this.shape(latex, isDisplayed, WIDTHS.page), escapeHtml(unicodeMath(latex).text)];
    if (!shape) return text;
    const { paths, top, width, height } = shape;
    const ems = (units: number): string => `${(units / 1000).toFixed(3)}em`;
    const box = `width="${ems(width)}" height="${ems(height)}" viewBox="0 ${top} ${width} ${height}"`;
    return `<svg role="img" aria-label="${text}" ${box} style="vertical-align:${ems(-top - height)}">${paths}</svg>`;
  }

  shape(latex: string, display: boolean, ems: number): Shape | undefined {
    // Breaking squeezes every column of a table, so one that is only a little too wide is better shown smaller.
    const whole = latex.includes('\\begin') ? this.within(latex, display, 10 * ems) : undefined;
    return whole && whole.width < TOLERATED * 1000 * ems ? whole : this.within(latex, display, ems);
  }

  private within(latex: string, display: boolean, ems: number): Shape | undefined {
    this.page ??= newPage();
    const room = { em: PIXELS_PER_EM, ex: PIXELS_PER_EM * 0.442, containerWidth: ems * PIXELS_PER_EM };
    try {
      const converted = this.page.convert(withinReach(latex), { display, ...room });
      const svg = adaptor.firstChild(converted as LiteElement) as LiteElement;
      const [, top, width, height] = adaptor.getAttribute(svg, 'viewBox').split(' ').map(Number);
      const paths = `<g fill="currentColor" stroke="currentColor">${shapesIn(svg)}</g>`;
      return Math.max(width, height) < LARGEST_SIDE ? { paths, top, width, height } : undefined;
    } catch {
      return undefined;
    }
  }
}

function withinReach(latex: string): string {
  const lines = latex.includes('\\\\') && !/\\(?:begin|substack)/.test(latex) ? `\\displaylines{${latex}}` : latex;
  return (
    lines
      // These fill the width of a page, which a picture does not have.
      .replace(/\{multline\*?\}/g, '{gather*}')
      .replace(/\{flalign\*?\}/g, '{align*}')
      // A percent sign would hide the rest of its line.
      .replace(/\\.|%/gs, (found) => (found === '%' ? '\\%' : found))
  );
}

function newPage(): ReturnType<typeof mathjax.document> {
  return mathjax.document('', {
    InputJax: new TeX({
      packages: ['base', 'ams', 'boldsymbol', 'cancel', 'configmacros', 'mathtools', 'noundefined', 'textmacros'],
      macros: MACROS,
      environments: { displaymath: ['', ''] },
      formatError: (_: unknown, error: unknown) => {
        throw error;
      },
    }),
    OutputJax: new SVG({
      fontData: MathJaxTexFont,
      fontCache: 'none',
      displayOverflow: 'linebreak',
      linebreaks: { inline: false },
    }),
  });
}

function shapesIn(parent: LiteElement): string {
  const written = (adaptor.childNodes(parent) as LiteElement[]).map((node) => {
    if (node.kind === '#text') return escapeHtml(adaptor.value(node));
    if (!ELEMENTS.has(node.kind)) return '';
    const attributes = adaptor.allAttributes(node).map(({ name, value }) => {
      // In MathJax's own pages, a style sheet draws the rules of a table.
      if (name === 'data-line' || name === 'data-frame') return ' stroke-width="50" fill="none"';
      if (name === 'fill' && value === 'none') return ' fill="none"';
      return ATTRIBUTES.has(name) ? ` ${name}="${escapeHtml(`${value}`)}"` : '';
    });
    return `<${node.kind}${attributes.join('')}>${shapesIn(node)}</${node.kind}>`;
  });
  return written.join('');
}
