// The Hilbert class polynomial of D has the root j(τ) for each reduced form. Modulo a prime n = (t² − Dv²)/4, its roots
// are the j-invariants of the curves with n + 1 ± t points. With the square roots of D's prime discriminants it splits
// into one factor for each genus of forms. One factor is enough, and its degree is far smaller.
import { abs, mod, product } from '../arithmetic/integers.js';
import { jacobi } from '../arithmetic/jacobi.js';
import { type Discriminant, type Form, reducedForms } from './discriminants.js';
import { type Complex, FixedPoint, minus } from './fixed-point.js';
import { bitsOfJ, jInvariant } from './j-invariant.js';
import type { Polynomial } from './polynomial-root.js';

/** The factor is a sum of such terms: a polynomial over the integers, times the square root of each of `radicals`. */
interface Term {
  radicals: number[];
  coefficients: bigint[];
}

const GUARD_BITS = 96;

const computed = new Map<number, Term[]>();

/** A multiple of one genus's factor, modulo n. `rootOf` gives a square root of each prime discriminant modulo n. */
export function classPolynomial(discriminant: Discriminant, n: bigint, rootOf: (p: number) => bigint): Polynomial {
  const terms = computed.get(discriminant.d) ?? principalFactor(discriminant);
  computed.set(discriminant.d, terms);
  const sum = new Array<bigint>(discriminant.degree + 1).fill(0n);
  for (const { radicals, coefficients } of terms) {
    const root = product(radicals.map(rootOf)) % n;
    for (const [i, coefficient] of coefficients.entries()) sum[i] += coefficient * root;
  }
  return sum.map((coefficient) => mod(coefficient, n));
}

/**
 * The genera's factors are conjugate: each is the same sum of terms, with the signs that its characters give to the
 * square roots. So adding them up with the signs of one term cancels all the others.
 */
function principalFactor({ d, factors, degree }: Discriminant): Term[] {
  const genera = byGenus(reducedForms(d), factors);
  const bits = Math.max(...genera.map((forms) => forms.reduce((sum, form) => sum + bitsOfJ(form), 0)));
  const numbers = new FixedPoint(BigInt(Math.ceil(bits) + GUARD_BITS));
  const conjugates = genera.map((forms) => polynomialWithRoots(forms, numbers));
  return realSubsets(factors).map((radicals) => {
    const signs = genera.map(([form]) => product(radicals.map((p) => character(p, form))));
    const radical = productOfRoots(radicals, numbers);
    const coefficients = Array.from({ length: degree + 1 }, (_, i) => {
      const sum = conjugates.reduce((total, conjugate, genus) => total + signs[genus] * conjugate[i], 0n);
      // The sum is an algebraic integer, and so a multiple of half the radical.
      return exactQuotient(2n * sum, radical);
    });
    return { radicals, coefficients };
  });
}

function byGenus(forms: Form[], factors: number[]): Form[][] {
  const genera = new Map<string, Form[]>();
  for (const form of forms) {
    const characters = factors.map((p) => character(p, form)).join();
    genera.set(characters, [...(genera.get(characters) ?? []), form]);
  }
  return [...genera.values()];
}

/** The symbol (p/m), which is the same for every value m of the form that is coprime to p. */
function character(p: number, { a, c }: Form): bigint {
  if (p % 2 === 0) return BigInt(jacobi(BigInt(p), BigInt(a % 2 === 0 ? c : a)));
  return BigInt(jacobi(BigInt(a % p === 0 ? c : a), BigInt(Math.abs(p))));
}

/** ∏(X − j) over one genus. The roots come in conjugate pairs, so the coefficients are real. */
function polynomialWithRoots(forms: Form[], numbers: FixedPoint): bigint[] {
  const zero = numbers.integer(0n);
  let coefficients: Complex[] = [numbers.one];
  for (const form of forms) {
    const [j, before] = [jInvariant(form, numbers), coefficients];
    coefficients = [zero, ...before].map((shifted, i) => minus(shifted, numbers.times(j, before[i] ?? zero)));
  }
  return coefficients.map(({ re }) => re);
}

/** The subsets with a positive product. */
function realSubsets(factors: number[]): number[][] {
  const subsets: number[][] = [[]];
  for (const p of factors) subsets.push(...subsets.map((subset) => [...subset, p]));
  return subsets.filter((subset) => subset.filter((p) => p < 0).length % 2 === 0);
}

/** Each pair of negative numbers gives a factor i² = −1. */
function productOfRoots(radicals: number[], numbers: FixedPoint): bigint {
  const size = numbers.squareRoot(radicals.reduce((all, p) => all * p, 1));
  return radicals.filter((p) => p < 0).length % 4 === 0 ? size : -size;
}

function exactQuotient(dividend: bigint, divisor: bigint): bigint {
  const scaled = (dividend << 16n) / divisor;
  const nearest = (scaled + (1n << 15n)) >> 16n;
  if (abs(scaled - (nearest << 16n)) > 1n) throw new Error('A class polynomial was computed with too few digits.');
  return nearest;
}
