// What a problem or a query is about, in a form that survives respelling. The homework guard compares these.
import { createHash } from 'node:crypto';
import { type Equation, evaluate } from '../algorithms/arithmetic/circuit.js';
import { abs, ascending, mod, product, range, splitTwos } from '../algorithms/arithmetic/integers.js';
import type { ProductClaim } from '../algorithms/arithmetic/matrix.js';
import { type Graph, neighboursOf } from '../algorithms/matching/graph.js';
import { itemsOf, type NumberList } from '../notation/lists/list.js';

export type Subject = string;

/** The form in which a subject is stored. Stored hashes outlive upgrades, so it must never change. */
export function hashOf(about: Subject): string {
  return about;
}

export function subject(type: string, ...parts: unknown[]): Subject {
  return `${type}:${createHash('sha256').update(parts.join('|')).digest('base64url').slice(0, 22)}`;
}

/** Its primality, factors, witnesses or liars. */
export function numberSubject(n: bigint): Subject {
  return subject('number', abs(n));
}

/** For a query that factors n: n, whatever it is a small multiple of and, once its primes are known, its large parts. */
export function factoringSubjects(n: bigint, primes: readonly bigint[] = []): Subject[] {
  const large = [product(primes), ...primes.map((p) => n / p)].filter((part) => part > 1000n);
  const parts = range(1, 16)
    .map(BigInt)
    .filter((k) => n % k === 0n && (k === 1n || n / k > 100n));
  return [...parts.map((k) => n / k), ...large].map(numberSubject);
}

/** n, and n−1 with any twos removed, whose factors are the work in proving n prime. */
export function proofSubjects(n: bigint): Subject[] {
  const halves = Array.from({ length: splitTwos(n - 1n).k + 1 }, (_, i) => (n - 1n) >> BigInt(i));
  return [n, ...halves.filter((half, i) => i === 0 || half > 100n)].map(numberSubject);
}

/** Whether a is a square modulo m: its symbol, or its roots. */
export function squareSubject(a: bigint, m: bigint): Subject {
  return subject('square', mod(a, m), m);
}

/** The symbol, its negative, and the symbols one rule away from it. */
export function symbolSubjects(a: bigint, n: bigint): Subject[] {
  const top = mod(a, n);
  const odd = top === 0n ? 1n : splitTwos(top).m;
  const near = odd > 9n ? [squareSubject(odd, n), squareSubject(n, odd)] : [];
  return [squareSubject(a, n), squareSubject(-a, n), ...near, subject('some-square', n)];
}

export function listSubject(list: NumberList): Subject {
  const sorted = list.items instanceof Float64Array ? list.items.toSorted() : itemsOf(list).sort(ascending);
  return subject('list', list.denominator, sorted.join());
}

/** Colour refinement, started from each vertex's distance profile: the same for any labelling or order of edges. */
export function graphSubject(graph: Graph): Subject {
  const vertices = graph.labels.map((_, v) => v).filter((v) => neighboursOf(graph, v).length > 0);
  const mix = (hash: number, value: number): number =>
    (Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d) + 0x9e3779b9) | 0;
  let colours = new Int32Array(graph.labels.length);
  for (const v of vertices)
    colours[v] = graph.neighbours.length > 4000 ? neighboursOf(graph, v).length : layerSizes(graph, v).reduce(mix, 1);
  for (let round = 0; round < 4; round++) {
    const before = colours;
    colours = before.map((colour, v) =>
      neighboursOf(graph, v).reduce((sum, w) => (sum + mix(mix(7, before[w]), round)) | 0, mix(colour, 1)),
    );
  }
  return subject(
    'graph',
    Int32Array.from(vertices, (v) => colours[v])
      .sort()
      .join(),
  );
}

function layerSizes(graph: Graph, start: number): number[] {
  const seen = new Set([start]);
  const sizes: number[] = [];
  for (let layer = [start]; layer.length > 0; ) {
    layer = layer.flatMap((v) => [...neighboursOf(graph, v)].filter((w) => !seen.has(w) && seen.add(w)));
    sizes.push(layer.length);
  }
  return sizes;
}

/** A query with another C, or a modulus, would still show A(Br). */
export function productSubject({ a, b }: ProductClaim): Subject {
  return subject('product', a.join(';'), b.join(';'));
}

/** left − right, up to sign, at fixed points: the same however the terms are arranged or the variables named. */
export function identitySubject(equation: Equation): Subject {
  const p = 2n ** 89n - 1n;
  const count = equation.variables.length;
  const at = (special: number): bigint => {
    const { left, right } = evaluate(
      equation,
      equation.variables.map((_, i) => (i === special ? 3n ** 50n : 7n ** 29n)),
      p,
    );
    return (left - right) ** 2n % p;
  };
  const values = count > 20 ? [at(-1)] : [at(-1), ...equation.variables.map((_, i) => at(i))];
  return subject('identity', [...new Set(values)].sort().join());
}

/** A certificate also proves each prime inside it. */
export function certificateSubjects(n: bigint, entries: readonly { prime: bigint }[]): Subject[] {
  return [n, ...entries.map(({ prime }) => prime)].map(numberSubject);
}
