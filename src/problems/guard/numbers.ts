// Disguises of a number or a symbol: multiples, square factors, and the same modulus by way of another query.
import { abs, integerRoot, mod } from '../../algorithms/arithmetic/integers.js';
import { passes, type WitnessTest } from '../../certificates/compositeness.js';
import { isPlain } from '../common/symbol-rules.js';
import type { Subject } from '../subjects.js';

interface Pair {
  a: bigint;
  n: bigint;
}

/** A multiple of anything smaller is too often typed by chance. */
const LEAST_TYPED_DIVISOR = 11n;
/** The working of one query holds many numbers, so a chance multiple is likelier there. */
const LEAST_DERIVED_DIVISOR = 1000n;
/** From here up, all work to a problem's modulus is refused, since any top could be its top times a square. */
const PRIVATE_MODULUS = 10_000n;
const LARGEST_LECTURE_BASE = 7n;

export function givesAwayNumber(asked: Subject, held: Subject): boolean {
  if (held.type === 'liars') return asked.type === 'pseudoprimes' && checksLiar(asked, held);
  if (!('n' in asked && 'n' in held)) return false;
  const least = asked.derived || held.derived ? LEAST_DERIVED_DIVISOR : LEAST_TYPED_DIVISOR;
  const isMultiple = asked.n === held.n || (held.n >= least && asked.n > 0n && asked.n % held.n === 0n);
  switch (held.type) {
    case 'number':
      if (asked.type === 'typed') return asked.n === held.n && !held.derived;
      if (asked.type === 'factors') return isMultiple && held.n >= least;
      return isMultiple && (asked.type === 'number' || (asked.type === 'modular' && !held.derived));
    case 'all-squares':
      return asked.type === 'some-square' ? isMultiple : asked.type === 'all-squares' && asked.n === held.n;
    case 'some-square':
      return isMultiple && (asked.type === 'some-square' || held.n >= PRIVATE_MODULUS);
    case 'square':
      if (asked.type === 'square') return isSameSymbol(asked, held);
      if (asked.type !== 'modular') return false;
      // A power modulo a small multiple is more often an honest query than a disguise.
      if (asked.n !== held.n && held.n < PRIVATE_MODULUS) return isMultiple && (asked.a - held.a) % held.n === 0n;
      return isSameSymbol(asked, held);
    default:
      return false;
  }
}

/**
 * A refusal only for liars would itself be the check, so every base is refused. The lectures' small bases are the
 * exception, since no generator lets them lie.
 */
function checksLiar({ limit, base }: { limit: bigint; base: bigint }, held: { n: bigint; test: WitnessTest }): boolean {
  return limit >= held.n && (base > LARGEST_LECTURE_BASE || passes(held.n, base, held.test));
}

function isSameSymbol(asked: Pair, held: Pair): boolean {
  const { a, n } = held;
  if (asked.n === 0n) return false;
  if (asked.n === n && (asked.a - a) % n === 0n) return true;
  const isBottomMultiple = asked.n % n === 0n;
  const dropsSquare = n % asked.n === 0n && asked.n >= LEAST_TYPED_DIVISOR && isSquare(n / asked.n);
  if (n < LEAST_TYPED_DIVISOR || !(isBottomMultiple || dropsSquare)) return false;
  if (n >= PRIVATE_MODULUS) return true;
  const isTopMultiple = abs(a) >= LEAST_TYPED_DIVISOR && asked.a !== 0n && asked.a % a === 0n;
  const differsPlainly = [a, mod(a, n)].some((top) => isPlain(asked.a * top));
  return isTopMultiple || differsPlainly || isReducedMultiple(asked.a, held);
}

/** Whether top ≡ ±s²·a or ±2s²·a, for a square that is small beside the modulus. */
function isReducedMultiple(top: bigint, { a, n }: Pair): boolean {
  for (let s = 1n; 8n * s * s < n; s++) {
    if ([1n, -1n, 2n, -2n].some((t) => (top - t * s * s * a) % n === 0n)) return true;
  }
  return false;
}

function isSquare(t: bigint): boolean {
  return integerRoot(t, 2) ** 2n === t;
}
