// Pratt certificates in our own notation: `p: g, factors of p-1`, with any spelling of the factors.
import type { PrattEntry } from '../../../certificates/pratt.js';
import { badInput, within } from '../../../refusal.js';
import { depthStep, withoutOuterBrackets } from '../../text/brackets.js';
import { quote, trimMarks } from '../../text/clean.js';
import { readFactors } from '../factors.js';
import { readInteger } from '../number.js';

export const SHAPE =
  'Write one entry per prime, as p: g, factors of p-1, with ; between entries, like 1733: 2, 2^2*433; 433: 5, 2^4*3^3.';

const BULLET = /^ ?(?:[-*]|\d\d?[.)]) (?=(?:p ?= ?)?\d+ ?:)/gm;
/** GP shows a factorization as rows, such as [2 1] and [11 1], each on a line of its own. */
const MATRIX_ROWS = /\n{0,3}(\[ ?\d+ \d+\](?:\s*\[ ?\d+ \d+\])+)/g;
/** Discord's options turn line breaks into spaces, so a new `p:` also starts an entry. */
const NEXT_ENTRY = /(?<=[\d)\]}~]\.?)(?:, ?| )(?=(?:p ?= ?)?[1-9]\d* ?:)/g;
const TRIVIAL = String.raw`\(?(?:1|none)(?:[, ]+(?:1|\[\]|\{\}))?\)?|(?:is )?prime|trivial|base case`;
const ENTRY_FOR_TWO = new RegExp(`^2(?: ?: ?(?:${TRIVIAL})?)?$`, 'i');
const GENERATOR_AND_FACTORS =
  /^(?:(?:[ga]|generator) ?=? ?)?(\d{1,3}(?:,0\d\d(?:,\d{3})*)|[^, ]+)[, ]+(?:factors )?([^, ].*)$/i;

/** Whether `p:` heads its entries, as opposed to colons that all lie inside lists or follow quoted keys. */
export function hasEntryHeads(source: string): boolean {
  return !/['"] ?:/.test(source) && blankInsideBrackets(withoutOuterBrackets(source)).includes(':');
}

export function readEntries(source: string): PrattEntry[] {
  const text = source
    .replace(/#.*/g, '')
    .replace(/[ \t]+/g, ' ')
    .replace(BULLET, '')
    .replace(MATRIX_ROWS, (_, rows: string) => ` ${rows.replace(/\s+/g, ' ')}`);
  return splitOutsideBrackets(withoutOuterBrackets(text), /[;\n]/g)
    .flatMap(splitRunOn)
    .map((line) => trimMarks(line.replace(/\s+/g, ' '), ' ,.'))
    .filter(Boolean)
    .map(readEntry);
}

function splitRunOn(line: string): string[] {
  const start = line.indexOf(':') + 1;
  const [first, ...others] = splitOutsideBrackets(line.slice(start), NEXT_ENTRY);
  return [line.slice(0, start) + first, ...others];
}

function readEntry(line: string): PrattEntry {
  if (ENTRY_FOR_TWO.test(line)) return { prime: 2n, generator: 1n, factors: [] };
  const [p, body = '', extra] = splitOutsideBrackets(line, /:/g);
  const [, g, factors] = GENERATOR_AND_FACTORS.exec(withoutOuterBrackets(body.trim())) ?? [];
  if (!g || extra !== undefined) throw badInput(`I cannot read the entry ${quote(line)}. ${SHAPE}`);
  return within(`Entry ${quote(line)}`, () => ({
    prime: readInteger(p),
    generator: readInteger(g),
    factors: readFactors(factors),
  }));
}

/** The `;` of GP's matrix and the `:` of Python's dictionary belong to the factors, and separate nothing. */
function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const { 0: mark, index } of blankInsideBrackets(text).matchAll(separator)) {
    pieces.push(text.slice(start, index));
    start = index + mark.length;
  }
  return [...pieces, text.slice(start)];
}

function blankInsideBrackets(text: string): string {
  let depth = 0;
  const blank = (character: string, at: number): string => {
    const step = depthStep(text, at);
    depth = Math.max(0, depth + step);
    return depth > 0 && step === 0 ? '_' : character;
  };
  return text.replace(/\D/g, blank);
}
