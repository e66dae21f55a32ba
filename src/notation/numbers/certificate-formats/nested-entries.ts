// Pratt certificates as a program's data: (p, g, factors) triples, in a list or each inside its parent.
import { type PrimePower, range } from '../../../algorithms/arithmetic/integers.js';
import type { PrattEntry } from '../../../certificates/pratt.js';
import { badInput } from '../../../refusal.js';
import { keyOf } from '../../text/clean.js';
import { readFactors, writeFactors } from '../factors.js';
import { integerIn, isPair, isWord, type Value } from './values.js';

type Triple = [p: Value, g: Value, factors: Value];

/** What a dictionary may call each part of a triple. */
const FIELDS = [
  /^(?:p|n|prime)$/,
  /^(?:g|a|gen|generator|witness|base|root|primitiveroot)$/,
  /^(?:q|qs|primes|children|(?:prime)?factors|factorization)$/,
];
const NOTHING = /^(?:None|null)$/i;

export function readNestedEntries(top: Value): PrattEntry[] {
  if (isCompositeness(top))
    throw badInput('That is Mathematica’s certificate of compositeness. Give a certificate that a number is prime.');
  const entries: PrattEntry[] = [];
  const roots = Array.isArray(top) && !tripleIn(top) ? inThrees(top) : [top];
  for (const root of roots) {
    const triple = tripleIn(root);
    if (triple) readTriple(triple, entries);
    else if (!isJustTwo(root)) throw misshapen();
  }
  // A small prime turns up under many parents.
  const spelling = ({ prime, generator, factors }: PrattEntry): string =>
    `${prime} ${generator} ${writeFactors(factors)}`;
  return [...new Map(entries.map((entry) => [spelling(entry), entry])).values()];
}

/** Factors as a product, or as a list of primes, of pairs with exponents, or of triples, which go into `entries`. */
function readFactorValue(factors: Value, entries: PrattEntry[]): PrimePower[] {
  if (isWord(factors)) return readFactors(factors);
  if (isPair(factors)) throw misshapen();
  return factors.flatMap((factor): PrimePower[] => {
    const triple = tripleIn(factor);
    if (triple) return [{ prime: readTriple(triple, entries), exponent: 1 }];
    const parts = isPair(factor) ? [factor.key, factor.value] : [factor].flat();
    if (parts.length === 0 || parts.length > 2 || !parts.every(isWord)) throw misshapen();
    return readFactors(parts.join('^'));
  });
}

/** Triples printed with no brackets of their own run together. Any other list is unchanged. */
function inThrees(items: Value[]): Value[] {
  const triples = range(1, Math.ceil(items.length / 3)).map((i) => items.slice(3 * i - 3, 3 * i));
  return isWord(items[1]) && triples.every(tripleIn) ? triples : items;
}

function readTriple([p, g, factors]: Triple, entries: PrattEntry[]): bigint {
  const prime = integerIn(p);
  const entry: PrattEntry = { prime, generator: isWord(g) && NOTHING.test(g) ? 1n : integerIn(g), factors: [] };
  entries.push(entry);
  // Sage writes the empty product as 1.
  if (prime !== 2n || factors !== '1') entry.factors = readFactorValue(factors, entries);
  return prime;
}

/** From (p, g, factors), from p: (g, factors), or from a dictionary that names the parts. */
function tripleIn(value: Value): Triple | undefined {
  if (isWord(value)) return undefined;
  if (isPair(value)) return keyedTriple(value.key, value.value);
  if (value.length === 3 && isWord(value[0]) && isWord(value[1])) return value as Triple;
  if (value.length === 2 && isWord(value[0])) return keyedTriple(value[0], value[1]);
  if (value.length === 1 && isPair(value[0])) return tripleIn(value[0]);
  const [p, g, factors] = namedParts(value);
  return p && g && factors && value.length === 3 ? [p, g, factors] : undefined;
}

function keyedTriple(p: Value, rest: Value): Triple | undefined {
  if (!isWord(p) || !Array.isArray(rest)) return undefined;
  if (rest.length !== 2) {
    const triple = tripleIn(rest);
    return triple?.[0] === p ? triple : undefined;
  }
  const [, g = rest[0], factors = rest[1]] = namedParts(rest);
  return isWord(g) ? [p, g, factors] : undefined;
}

function namedParts(items: Value[]): (Value | undefined)[] {
  const pairs = items.filter(isPair);
  return FIELDS.map((field) => pairs.find(({ key }) => isWord(key) && field.test(keyOf(key)))?.value);
}

/** 2 needs no proof, so programs list it alone, or with nothing for its entry. */
function isJustTwo(value: Value): boolean {
  const [first, ...rest] = isPair(value) ? [value.key, value.value].flat() : [value].flat();
  return first === '2' && rest.every((part) => isWord(part) && NOTHING.test(part));
}

/** {a, n−1, n} or {a, 2, n}. In (p, g, p−1) the last number is the smaller. */
function isCompositeness(top: Value): boolean {
  const isNumber = (item: Value): boolean => isWord(item) && /^\d+$/.test(item);
  return Array.isArray(top) && top.length === 3 && top.every(isNumber) && integerIn(top[2]) > integerIn(top[0]);
}

function misshapen(): Error {
  return badInput(
    'Each entry in brackets must be (p, g, [the prime factors of p-1]). A factor may be an entry itself.',
  );
}
