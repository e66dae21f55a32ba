// What a problem or a query is about. The homework guard compares these.
import { createHash } from 'node:crypto';
import type { Equation } from '../algorithms/arithmetic/circuit.js';
import { abs, mod, product, range, splitTwos } from '../algorithms/arithmetic/integers.js';
import type { ProductClaim } from '../algorithms/arithmetic/matrix.js';
import type { Graph } from '../algorithms/matching/graph.js';
import type { WitnessTest } from '../certificates/compositeness.js';
import type { NumberList } from '../notation/lists/list.js';
import { graphFingerprint, identityFingerprint, listFingerprint, sidesFingerprint } from './guard/fingerprints.js';

type Topic =
  | { type: 'number' | 'typed' | 'factors' | 'all-squares' | 'some-square'; n: bigint }
  | { type: 'square' | 'modular'; a: bigint; n: bigint }
  | { type: 'liars'; n: bigint; test: WitnessTest }
  | { type: 'pseudoprimes'; limit: bigint; base: bigint }
  | { type: 'list'; list: NumberList }
  | { type: 'graph'; graph: Graph }
  | { type: 'product'; claim: ProductClaim }
  | { type: 'identity' | 'sides'; equation: Equation }
  | { type: 'other'; name: string; parts: unknown[] };

/** A `derived` subject was not typed or stated: it turns up in the working. */
export type Subject = Topic & { derived?: boolean };

/** The form in which a subject is stored. Stored hashes outlive upgrades, so it must never change. */
export function hashOf(about: Subject): string {
  const [name, ...parts] = storedParts(about);
  return `${name}:${createHash('sha256').update(parts.join('|')).digest('base64url').slice(0, 22)}`;
}

function storedParts(about: Subject): unknown[] {
  switch (about.type) {
    case 'modular':
    case 'typed':
      return ['number', about.n];
    case 'square':
      return [about.type, mod(about.a, about.n), about.n];
    case 'pseudoprimes':
      return [about.type, about.limit, about.base];
    case 'list':
      return [about.type, listFingerprint(about.list)];
    case 'graph':
      return [about.type, graphFingerprint(about.graph)];
    case 'product':
      return [about.type, about.claim.a.join(';'), about.claim.b.join(';')];
    case 'identity':
      return [about.type, identityFingerprint(about.equation)];
    case 'sides':
      return [about.type, sidesFingerprint(about.equation)];
    case 'other':
      return [about.name, ...about.parts];
    default:
      return [about.type, about.n];
  }
}

/** An instructor's problem as a student reads it, which different draws may share. */
export function questionSubject(shown: unknown): Subject {
  return subject('question', JSON.stringify(shown));
}

export function isQuestion(hash: string): boolean {
  return hash.startsWith('question:');
}

/** Anything that is recognized only when its parts are exactly the same. */
export function subject(name: string, ...parts: unknown[]): Subject {
  return { type: 'other', name, parts };
}

export function derived(about: Subject): Subject {
  return { ...about, derived: true };
}

/** Its primality, factors, witnesses or liars. */
export function numberSubject(n: bigint): Subject {
  return { type: 'number', n: abs(n) };
}

/** A number that a query takes in any role, such as a count or an exponent. It matches only itself. */
export function typedSubject(n: bigint | number): Subject {
  return { type: 'typed', n: abs(BigInt(n)) };
}

/** For a query that works on a modulo n: its remainder, its powers, its order, or Euclid's algorithm. */
export function modularSubject(a: bigint, n: bigint): Subject {
  return { type: 'modular', a, n: abs(n) };
}

/** For a query that factors n: n, whatever it is a small multiple of and, once its primes are known, its large parts. */
export function factoringSubjects(n: bigint, primes: readonly bigint[] = []): Subject[] {
  const large = [product(primes), ...primes.map((p) => n / p)].filter((part) => part > 1000n);
  const divisors = range(2, 16)
    .map(BigInt)
    .filter((k) => n % k === 0n && n / k > 100n);
  return [numberSubject(n), ...[...divisors.map((k) => n / k), ...large].map(numberSubject).map(derived)];
}

/** n, and n−1 with any twos removed, whose factors are the work in proving n prime. */
export function proofSubjects(n: bigint): Subject[] {
  const halves = Array.from({ length: splitTwos(n - 1n).k + 1 }, (_, i) => (n - 1n) >> BigInt(i));
  const large = halves.filter((half, i) => i === 0 || half > 100n);
  return [numberSubject(n), ...large.map(numberSubject).map(derived)];
}

/** A certificate also proves each prime p inside it, and shows the factors of p−1. */
export function certificateSubjects(n: bigint, entries: readonly { prime: bigint }[]): Subject[] {
  const inside = entries.flatMap(({ prime }): Subject[] => [numberSubject(prime), { type: 'factors', n: prime - 1n }]);
  return [numberSubject(n), ...inside.map(derived)];
}

/** The bases to which n passes a test. */
export function liarsSubject(n: bigint, test: WitnessTest): Subject {
  return { type: 'liars', n, test };
}

/** For a query that tries one base on every number up to a limit. */
export function pseudoprimesSubject(limit: number, base: bigint): Subject {
  return { type: 'pseudoprimes', limit: BigInt(limit), base };
}

/** Whether a is a square modulo m: its symbol, or its roots. */
export function squareSubject(a: bigint, m: bigint): Subject {
  return { type: 'square', a, n: m };
}

/** A problem asks for every square modulo m, or a query tells of at least one. */
export function allSquaresSubject(m: bigint): Subject {
  return { type: 'all-squares', n: m };
}

/** A problem asks about one square modulo m, or a query lists them all. */
export function someSquareSubject(m: bigint): Subject {
  return { type: 'some-square', n: m };
}

/** The symbol, its negative, and the symbols one rule away from it. */
export function symbolSubjects(a: bigint, n: bigint): Subject[] {
  const top = mod(a, n);
  const odd = top === 0n ? 1n : splitTwos(top).m;
  const near = odd > 9n ? [squareSubject(odd, n), squareSubject(n, odd)] : [];
  return [squareSubject(a, n), ...[squareSubject(-a, n), ...near].map(derived), someSquareSubject(n)];
}

export function listSubject(list: NumberList): Subject {
  return { type: 'list', list };
}

export function graphSubject(graph: Graph): Subject {
  return { type: 'graph', graph };
}

/** Only A and B count: a query with another C, or a modulus, would still show A(Br). */
export function productSubject(claim: ProductClaim): Subject {
  return { type: 'product', claim };
}

/** The difference of the sides, however its terms are arranged. */
export function identitySubject(equation: Equation): Subject {
  return { type: 'identity', equation };
}

/** The two sides themselves. Generated equations often share a difference, and that gives none of them away. */
export function sidesSubject(equation: Equation): Subject {
  return { type: 'sides', equation };
}
