// Where the mathematics and the code are in a text that staff wrote.
import { TEXT_STYLES } from './symbols.js';

/** A piece of the text, without its dollar signs or fences. */
export interface Segment {
  type: 'words' | 'math' | 'display' | 'code';
  text: string;
}

const OPENS_WORDS = String.raw`\\(?:${[...TEXT_STYLES].join('|')}) *\{`;
/** As in \text{if $x$ is odd}, whose dollar signs do not end the formula around it. */
const WORDS_WITH_MATH = String.raw`${OPENS_WORDS}(?:[^{}$\\]*\$[^$]+\$)+[^{}$]*\}`;
const ENDS_IN_WORDS = new RegExp(String.raw`${OPENS_WORDS}(?:\\[^]|\$[^$]+\$|[^{}$\\])*$`);
const NOT_DOLLAR = String.raw`(?:${WORDS_WITH_MATH}|(?!${WORDS_WITH_MATH})\\[^]|[^\\$])`;
/** As in “win $5 or lose $2”: an amount, no LaTeX, and then a dollar sign that starts a word. */
const MONEY = String.raw`(?:\d|<<)(?:\\\$|[^\\$^_=])*(?:[\s(]\$|\$\d)`;
const MARKED = new RegExp(
  [
    '```\\w*\\n(?<code>[^]*?)\\n? *```',
    String.raw`(?<escaped>\\\$)`,
    String.raw`\$\$(?<display>${NOT_DOLLAR}+)\$\$`,
    String.raw`\\\[(?<bracketed>[^]+?)\\\]`,
    String.raw`(?<environment>\\begin\{(?<name>[a-z]+\*?)\}[^]*?\\end\{\k<name>\})`,
    String.raw`\\\((?<parenthesized>[^]+?)\\\)`,
    String.raw`\$(?!${MONEY})(?<math>${NOT_DOLLAR}+)\$`,
  ].join('|'),
  'g',
);

export function segmentsOf(written: string): Segment[] {
  const segments: Segment[] = [];
  let end = 0;
  for (const found of written.matchAll(MARKED)) {
    segments.push({ type: 'words', text: written.slice(end, found.index) }, segmentFrom(found.groups ?? {}));
    end = found.index + found[0].length;
  }
  return [...segments, { type: 'words' as const, text: written.slice(end) }].filter(({ text }) => text);
}

/** Whether this start of a formula stops inside a \text{…}, where LaTeX is not read. */
export function endsInWords(latex: string): boolean {
  return ENDS_IN_WORDS.test(latex);
}

function segmentFrom({
  code,
  escaped,
  display,
  bracketed,
  environment,
  parenthesized,
  math,
}: Record<string, string | undefined>): Segment {
  if (escaped) return { type: 'words', text: '$' };
  if (code !== undefined) return { type: 'code', text: code };
  const inline = math ?? parenthesized;
  return inline ? { type: 'math', text: inline } : { type: 'display', text: display ?? bracketed ?? environment ?? '' };
}
