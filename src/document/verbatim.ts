// The parts of a text that are not prose: code, addresses and formulas. They are set aside before any markup is read.
import { numbered } from './math/numbering.js';
import { TEXT_STYLES } from './math/symbols.js';
import { type Reading, VALUE } from './reading.js';
import { type Piece, words } from './tree.js';

const CODE = new RegExp(
  [
    String.raw`(?<![\x60~])(?<fence>\x60{3,9}|~{3,9})[ \w+#{}.,=-]{0,80}\n(?<fenced>[^]*?)\n? *\k<fence>`,
    String.raw`\\begin\{(?<name>[vV]erbatim\*?|lstlisting|alltt)\}(?:\[[^\]]*\])?(?<listing>[^]*?)\\end\{\k<name>\}`,
    String.raw`\\begin\{minted\}(?:\[[^\]]*\])?\{\w*\}(?<minted>[^]*?)\\end\{minted\}`,
    String.raw`\\(?:verb\*?|lstinline)(?<bar>[^\sa-zA-Z{[])(?<verb>.*?)\k<bar>`,
    // LaTeX opens its quotations with the same mark, but code neither ends in a space nor runs into a word.
    String.raw`(?<![\x60\\])\x60(?<span>[^\x60\n]*[^\x60\s(\\])\x60(?!\x60)`,
    String.raw`(?<![\x60\\])\x60(?<call>[^\x60\n']+)\x60(?![\x60\p{L}])`,
  ].join('|'),
  'gu',
);
const ADDRESS =
  /\\(?<command>url|href)\s*\{(?<address>[^{}]*)\}|(?<!\]\(|<)https?:\/\/[^\s<>|"`{}$\\*\]\uFDD0]*[^\s<>|"`{}$\\*\]\uFDD0.,;:!?)']/g;

const ENVIRONMENTS =
  'equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|aligned|gathered|split|array|d?cases|[pbBvV]?matrix';
const OPENS_WORDS = String.raw`\\(?:${[...TEXT_STYLES].join('|')}) *\{`;
/** As in \text{if $x$ is odd}, whose dollar signs do not end the formula around it. */
const WORDS_WITH_MATH = String.raw`${OPENS_WORDS}(?:[^{}$\\]*\$[^$]+\$)+[^{}$]*\}`;
const ENDS_IN_WORDS = new RegExp(String.raw`${OPENS_WORDS}(?:\\[^]|\$[^$]+\$|[^{}$\\])*$`);
const NOT_DOLLAR = String.raw`(?:${WORDS_WITH_MATH}|(?!${WORDS_WITH_MATH})\\[^]|[^\\$])`;
/** As in “win $5 or lose $2”: an amount, no LaTeX, and then a dollar sign that starts a word. */
const MONEY = String.raw`[\d${VALUE.opens}](?:\\\$|[^\\$^_=])*(?:[\s(]\$|\$\d)`;
const MATH = new RegExp(
  [
    String.raw`\\[\\$]|\\<<`,
    String.raw`\$\$(?<display>${NOT_DOLLAR}+)\$\$`,
    String.raw`\\\[(?<bracketed>[^]+?)\\\]`,
    String.raw`(?<environment>\\begin\{(?<name>(?:${ENVIRONMENTS})\*?)\}[^]*?\\end\{\k<name>\})`,
    String.raw`\\\((?<parenthesized>[^]+?)\\\)`,
    String.raw`\$(?!${MONEY})(?<inline>${NOT_DOLLAR}+)\$`,
  ].join('|'),
  'g',
);

type Groups = Record<string, string | undefined>;

/** The text in stretches, of which every second one is code, with its fences. */
export function splitAtCode(written: string): string[] {
  const stretches: string[] = [];
  let end = 0;
  for (const found of written.matchAll(CODE)) {
    stretches.push(written.slice(end, found.index), found[0]);
    end = found.index + found[0].length;
  }
  return [...stretches, written.slice(end)];
}

export function outsideMath(written: string): string {
  return written.replace(MATH, ' ');
}

export function inlineFormulas(written: string): string[] {
  return [...written.matchAll(MATH)].flatMap(({ groups }) => groups?.inline ?? groups?.parenthesized ?? []);
}

/** Whether this start of a formula stops inside a \text{…}, where LaTeX is not read. */
export function endsInWords(latex: string): boolean {
  return ENDS_IN_WORDS.test(latex);
}

export function holdCode(written: string, reading: Reading): string {
  return replacing(written, CODE, (source, { fenced, listing, minted, verb, span, call }, at) => {
    const block = fenced ?? listing ?? minted;
    if (block === undefined) return reading.hold([words(verb ?? span ?? call ?? '', { code: true })], source);
    const margin = written.slice(written.lastIndexOf('\n', at) + 1, at);
    const lines = block.replace(/^ *\n/, '').trimEnd().split('\n');
    const text = lines.map((line) =>
      /^[ >]+$/.test(margin) && line.startsWith(margin) ? line.slice(margin.length) : line,
    );
    return reading.hold([{ type: 'code', text: text.join('\n') }], source);
  });
}

export function holdAddresses(written: string, reading: Reading): string {
  return replacing(written, ADDRESS, (source, { command, address = '' }) =>
    command
      ? `\\${command}{${reading.literal(address.replace(/\\(?=[%#&_~])/g, ''))}}`
      : reading.hold(reading.link(source), source),
  );
}

export function holdMath(written: string, reading: Reading): string {
  return replacing(written, MATH, (source, { display, bracketed, environment, parenthesized, inline }) => {
    const typed = inline ?? parenthesized ?? display ?? bracketed ?? environment;
    if (typed === undefined) return source === '\\\\' ? source : reading.literal(source.slice(1));
    const latex = numbered(asPlainMath(reading.source(typed)), reading).trim();
    const piece: Piece = { type: (inline ?? parenthesized) ? 'math' : 'display', latex };
    return reading.hold(latex ? [piece] : [], source);
  });
}

/** Without what neither renderer reads within a formula. */
function asPlainMath(latex: string): string {
  return latex
    .replace(/(?<!\\)\\<</g, '<<')
    .replace(/\\verb([^\sa-zA-Z])(.*?)\1/g, (_, _bar, code) => `\\texttt{${code.replace(/[{}$%&#_]/g, '\\$&')}}`)
    .replace(/\\ensuremath(\{(?:[^{}]|\{[^{}]*\})*\})/g, (_, group, at, whole) =>
      endsInWords(whole.slice(Math.max(0, at - 200), at)) ? `$${group}$` : group,
    );
}

function replacing(text: string, pattern: RegExp, by: (source: string, groups: Groups, at: number) => string): string {
  return text.replace(pattern, (source, ...rest) => by(source, rest.at(-1), rest.at(-3)));
}
