import { badInput, overLimit, within } from '../refusal.js';
import { cleanMath, quote } from './clean.js';
import { unwrapList } from './items.js';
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

/** `(a/n)`, `(a|n)` or `J(a, n)`. */
export function readSymbol(text: string): JacobiSymbol {
  const inner = unwrapList(cleanMath(text).replace(/^(?:J|jacobi(?:_?symbol)?|legendre) ?(?=[([])/i, ''));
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
  const pieces = cleanMath(text)
    .replace(/[&;]|\.$/g, '')
    .replace(/=\s*=/g, '=')
    .split('=');
  if (pieces.length > LONGEST_CHAIN) throw overLimit('The chain', LONGEST_CHAIN, 'steps');
  const chain = pieces.map((piece, i) => (i === 0 && !piece.trim() ? { sign: 1, symbols: [start] } : readTerm(piece)));
  if (chain[0].symbols.length === 0 || chain[chain.length - 1].symbols.length > 0) {
    throw badInput(`Start with ${writeSymbol(start)}, put = before each step, and end with the value: -1, 0 or 1.`);
  }
  return chain;
}

function readTerm(text: string): SymbolTerm {
  const factor =
    /\s*\*?\s*(?:([+-])|(?:\(([^()/|]+[/|][^()/|]+)\)|\( *([+-]?1) *\)|(\d+ *\/ *\d+)|([01])(?!\d))(?:\^[({]?(\d{1,4})[)}]?)?)\s*/y;
  const term: SymbolTerm = { sign: 1, symbols: [] };
  const unreadable = badInput(
    `I cannot read the step ${quote(text.trim())}. Write each like (3/7) or -(7/3), and the last as -1, 0 or 1.`,
  );
  if (!/\d/.test(text)) throw unreadable;
  while (factor.lastIndex < text.length) {
    const [whole, sign, bracketed, unit, bare, digit, exponent = '1'] = factor.exec(text) ?? [];
    if (
      !whole ||
      (sign && /\d/.test(text.slice(0, factor.lastIndex - whole.length)) && !whole.includes('*')) ||
      term.symbols.length > 99
    )
      throw unreadable;
    if (bracketed ?? bare)
      term.symbols.push(
        ...Array.from({ length: Math.min(Number(exponent), 2 - (Number(exponent) % 2)) }, () =>
          readSymbol(bracketed ?? bare),
        ),
      );
    else term.sign *= Number(sign ? `${sign}1` : (unit ?? digit)) ** Number(exponent);
  }
  return term.sign === 0 ? { sign: 0, symbols: [] } : term;
}
