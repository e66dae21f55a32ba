import { badInput, overLimit, type Refusal, within } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { splitSides } from '../expression/sides.js';
import { unwrapList } from '../lists/items.js';
import { cleanMath, quote } from '../text/clean.js';
import { readInteger } from './number.js';

export interface JacobiSymbol {
  a: bigint;
  n: bigint;
}

/** A sign times a product of symbols. With no symbols, it is a value. */
export interface SymbolTerm {
  sign: number;
  symbols: JacobiSymbol[];
}

const LONGEST_CHAIN = 2000;
const MOST_SYMBOLS = 100;
const FUNCTION = /(?:J|jacobi|legendre|kronecker)(?:_?symbol)? ?(?=[([])/i;
const NAMED_SYMBOL = new RegExp(String.raw`${FUNCTION.source}[([]([^()[\],]+),([^()[\],]+)[)\]]`, 'gi');
/** LaTeX's \left(\frac{a}{n}\right) comes out of cleaning as ((a/n)). */
const DOUBLED_BRACKETS = /\( ?(\((?:[^()]+|\([^()]*\))\/[^()/]+\)) ?\)/g;
const REASON = / ?[([][a-z]{2}[a-z\d ,]{0,40}[)\]]/gi;
const SYMBOL = /(?<symbol>\((?:[^()/|]+|\([^()/|]+\))[/|][^()/|]+\)|\d+ ?\/ ?\d+)/;
const UNIT = /(?<unit>\( ?[+-]?[01] ?\)|[01](?!\d))/;
const FACTOR = new RegExp(
  String.raw`(?<times>[*x] ?)?(?:(?<sign>[+-])|(?:${SYMBOL.source}|${UNIT.source})(?:\^(?<exponent>\d{1,4}))?) ?`,
  'y',
);

/** `(a/n)`, `(a|n)` or `J(a, n)`. */
export function readSymbol(text: string): JacobiSymbol {
  checkExpressionLength(text);
  const inner = unwrapList(
    cleanMath(text)
      .replace(FUNCTION, '')
      .replace(/ ?= ?\??$/, ''),
  );
  const halves = inner.split(/[/|]/.test(inner) ? /[/|]/ : /, /.test(inner) ? ', ' : /[,; ]+/);
  if (halves.length !== 2) throw badInput(`${quote(text)} is not a Jacobi symbol. Give both a and n, like (117/271).`);
  return { a: within('a', () => readInteger(halves[0])), n: within('n', () => readInteger(halves[1])) };
}

export function requireOddModulus(n: bigint): bigint {
  if (n < 1n || n % 2n === 0n) throw badInput('The Jacobi symbol (a/n) needs n to be odd and positive.');
  return n;
}

export function writeSymbol({ sign = 1, a, n }: JacobiSymbol & { sign?: number }): string {
  return `${sign < 0 ? '-' : ''}(${a}/${n})`;
}

export function writeTerm({ sign, symbols }: SymbolTerm): string {
  return symbols.length === 0 || sign === 0 ? `${sign}` : `${sign < 0 ? '-' : ''}${symbols.map(writeSymbol).join('')}`;
}

/** `(a/n) = … = value`. The opening symbol may be left out, if the text starts with `=`. */
export function readChain(text: string, start: JacobiSymbol): SymbolTerm[] {
  checkExpressionLength(text);
  const source = cleanMath(text)
    .replace(/[&;]|\.$/g, '')
    .replace(/\s+/g, ' ')
    .replace(REASON, '')
    .replace(/= ?=|[-=]>/g, '=')
    .replace(/\^[({](\d+)[)}](?!\d)/g, '^$1')
    .replace(NAMED_SYMBOL, '($1/$2)')
    .replace(DOUBLED_BRACKETS, '$1');
  const pieces = splitSides(source);
  if (pieces.length > LONGEST_CHAIN) throw overLimit('The chain', LONGEST_CHAIN, 'steps');
  const chain = pieces.map((piece, i) => (i === 0 && !piece ? { sign: 1, symbols: [start] } : readTerm(piece)));
  if (chain[0].symbols.length === 0 || chain[chain.length - 1].symbols.length > 0) {
    throw badInput(`Start with ${writeSymbol(start)}, put = before each step, and end with the value: -1, 0 or 1.`);
  }
  return chain;
}

function readTerm(text: string): SymbolTerm {
  const unreadable = (): Refusal =>
    badInput(`I cannot read the step ${quote(text)}. Write each like (3/7) or -(7/3), and the last as -1, 0 or 1.`);
  if (!/\d/.test(text)) throw unreadable();
  const term: SymbolTerm = { sign: 1, symbols: [] };
  let started = false;
  for (let at = 0; at < text.length; ) {
    FACTOR.lastIndex = at;
    const found = FACTOR.exec(text);
    if (!found?.groups || term.symbols.length >= MOST_SYMBOLS) throw unreadable();
    const { times, sign, symbol, unit, exponent = '1' } = found.groups;
    // After a factor, a bare sign would be a sum or a difference.
    if (sign && started && !times) throw unreadable();
    const power = Number(exponent);
    if (sign === '-') term.sign *= -1;
    else if (unit) term.sign *= Number(unit.replace(/[() ]/g, '')) ** power;
    else if (symbol && power > 0) term.symbols.push(...Array(2 - (power % 2)).fill(readSymbol(symbol)));
    started ||= !sign;
    at += found[0].length;
  }
  return term.sign === 0 ? { sign: 0, symbols: [] } : term;
}
