import { ascending } from '../../algorithms/arithmetic/integers.js';
import type { PrattEntry } from '../../certificates/pratt.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, within } from '../../refusal.js';
import { checkDepth, withoutOuterBrackets } from '../text/brackets.js';
import { cleanMath, plainSpaces, quote, trimMarks } from '../text/clean.js';
import { readFactors, writeFactors } from './factors.js';
import { readInteger } from './number.js';

export interface Certificate {
  n: bigint;
  entries: PrattEntry[];
}

type Nested = bigint | Nested[];

const SHAPE =
  'Write one entry per prime, as p: g, factors of p-1, with ; between entries, like 1733: 2, 2^2*433; 433: 5, 2^4*3^3.';
const BULLET = /^ ?(?:[-*]|\d\d?[.)]) (?=(?:p ?= ?)?\d+ ?:)/gm;
const NEXT_ENTRY = /(?<=[\d)\]}]\.?)(?:, ?| )(?=(?:p ?= ?)?[1-9]\d* ?:)/;
const ENTRY_FOR_TWO = /^2(?: ?: ?(?:1(?:[, ]+(?:1|\[\]|\{\}))?|(?:is )?prime|trivial|base case)?)?$/i;
const GENERATOR_AND_FACTORS =
  /^(?:(?:[ga]|generator) ?=? ?)?(\d{1,3}(?:,0\d\d(?:,\d{3})*)|[^, ]+)[, ]+(?:factors )?([^, ].*)$/i;

/** A Pratt certificate in our notation, as nested lists, or as Math::Prime::Util's Lucas blocks. */
export function readCertificate(text: string): Certificate {
  if (text.length > LIMITS.answerLength) throw overLimit('The certificate', LIMITS.answerLength, 'characters');
  if (/\[PRIMO|Format=4/i.test(text)) throw cannotCheck('a Primo (elliptic curve) certificate');
  if (/\[MPU|Proof for:/i.test(text)) return readLucasBlocks(plainSpaces(text));
  const source = cleanMath(text).replace(/^[a-z]+ ?= ?(?=[[{(])/i, '');
  const entries = /^[[{(][^:]*$/.test(source) ? readNested(source) : readEntries(source);
  if (entries.length === 0) throw badInput(`The certificate is empty. ${SHAPE}`);
  const primes = entries.map(({ prime }) => prime).sort(ascending);
  return { n: primes[primes.length - 1], entries };
}

export function writeCertificate(entries: readonly PrattEntry[], separator = '; '): string {
  return entries
    .map(({ prime, generator, factors }) => `${prime}: ${generator}, ${writeFactors(factors) || 1}`)
    .join(separator);
}

function readEntries(source: string): PrattEntry[] {
  if (/^\d{2,}$/.test(source)) throw cannotCheck('only a number, which is all PARI/GP writes for a small prime');
  const text = source
    .replace(/#.*/g, '')
    .replace(/[ \t]+/g, ' ')
    .replace(BULLET, '');
  return withoutOuterBrackets(text)
    .split(/[;\n]/)
    .flatMap(splitRunOn)
    .map((line) => trimMarks(line, ' ,.'))
    .filter(Boolean)
    .map(readEntry);
}

/** Discord's options turn line breaks into spaces, so a new `p:` also starts an entry. */
function splitRunOn(line: string): string[] {
  const start = line.indexOf(':') + 1;
  const [first, ...others] = line.slice(start).split(NEXT_ENTRY);
  return [line.slice(0, start) + first, ...others];
}

function readEntry(line: string): PrattEntry {
  if (ENTRY_FOR_TWO.test(line)) return { prime: 2n, generator: 1n, factors: [] };
  const [p, body = '', extra] = line.split(':');
  const [, g, factors] = GENERATOR_AND_FACTORS.exec(withoutOuterBrackets(body.trim())) ?? [];
  if (!g || extra !== undefined) throw badInput(`I cannot read the entry ${quote(line)}. ${SHAPE}`);
  return within(`Entry ${quote(line)}`, () => ({
    prime: readInteger(p),
    generator: readInteger(g),
    factors: readFactors(factors),
  }));
}

function readNested(source: string): PrattEntry[] {
  const top = parseLists(source.replace(/[.;]$/, ''));
  if (Array.isArray(top[0]))
    throw cannotCheck('an elliptic curve (ECPP) certificate, as PARI/GP and Mathematica write');
  if (top.length === 2 && Array.isArray(top[1])) throw cannotCheck('a PARI/GP N−1 certificate');
  if (top.length === 3 && !Array.isArray(top[2])) throw cannotCheck('Mathematica’s certificate of compositeness');
  const entries = new Map<string, PrattEntry>();
  const visit = (node: Nested): bigint => {
    if (!Array.isArray(node)) return node;
    const [prime, generator, children] = node;
    if (node.length === 1 && !Array.isArray(prime)) return prime;
    if (node.length !== 3 || Array.isArray(prime) || Array.isArray(generator) || !Array.isArray(children)) {
      throw badInput('Each nested entry must be {p, g, {one entry for each prime factor of p-1}}.');
    }
    const entry = { prime, generator, factors: children.map((child) => ({ prime: visit(child), exponent: 1 })) };
    entries.set(writeCertificate([entry]), entry);
    return prime;
  };
  visit(top);
  return [...entries.values()].reverse();
}

function parseLists(source: string): Nested[] {
  const stack: Nested[][] = [[]];
  const unbalanced = badInput('The brackets do not balance. Write nested entries like {p, g, {2, {q, h, {2}}}}.');
  for (const [token] of source.matchAll(/[[\]{}()]|[^[\]{}(),\s]+/g)) {
    if ('[{('.includes(token)) {
      checkDepth(stack.push([]) - 1);
      continue;
    }
    if (/->|Certificate/.test(token)) throw cannotCheck('Mathematica’s Atkin–Morain (elliptic curve) certificate');
    const value = ']})'.includes(token) ? (stack.pop() as Nested[]) : readInteger(token);
    if (stack.length === 0) throw unbalanced;
    stack[stack.length - 1].push(value);
  }
  if (stack.length !== 1 || stack[0].length !== 1) throw unbalanced;
  return stack[0][0] as Nested[];
}

function readLucasBlocks(text: string): Certificate {
  const [head, ...blocks] = text
    .replace(/^[ \t]*#.*/gm, '')
    .replace(/^[\s\S]*?(?=Proof for:)/i, '')
    .split(/\bType\s+/i);
  const values = (block: string, key: string): bigint[] =>
    [...block.matchAll(new RegExp(`\\b${key}\\s+(\\d+)`, 'gi'))].map(([, digits]) => readInteger(digits));
  const [n] = values(head, 'N');
  if (n === undefined)
    throw badInput('A Math::Prime::Util certificate needs “Proof for:” and then “N” with the number.');
  const entries = blocks.flatMap((block) => {
    const [type] = block.split(/\s/, 1);
    const [[prime], [generator]] = [values(block, 'N'), values(block, 'A')];
    if (/^small$/i.test(type) && prime !== n) return [];
    if (!/^lucas$/i.test(type)) throw cannotCheck(`a Math::Prime::Util certificate with a ${quote(type)} block`);
    if (prime === undefined || generator === undefined) throw badInput('Each Lucas block needs N, Q[1]… and A.');
    return [{ prime, generator, factors: values(block, 'Q\\[\\d+\\]').map((q) => ({ prime: q, exponent: 1 })) }];
  });
  return { n, entries };
}

function cannotCheck(format: string): Error {
  return badInput(`That is ${format}, which I cannot check. I check Pratt certificates. ${SHAPE}`);
}
