import { abs, bitLength, gcd, inverse, mod, type PrimePower } from '../../algorithms/arithmetic/integers.js';
import { jacobi } from '../../algorithms/arithmetic/jacobi.js';
import { plainPowMod, powMod } from '../../algorithms/arithmetic/power.js';
import { factorize, withMultiplicity } from '../../algorithms/factoring/factorize.js';
import { solveCongruences } from '../../algorithms/modular/congruences.js';
import { elementOrder, multiplyOut, totientFactors } from '../../algorithms/modular/element-order.js';
import { isPrime } from '../../algorithms/primality/test.js';
import { Random, seededRandom } from '../../algorithms/random.js';
import { badInput } from '../../refusal.js';
import type { Budget } from '../budget.js';
import { calculate, euclidSteps, isSmall, sizeInBits } from '../numbers/arithmetic.js';
import { asNumber, asWhole, listOf, type Value } from '../values.js';
import { type FormulaFunction, type FunctionTable, itemsIn, spread } from './definition.js';

/** Between two reports of a factoring method. */
const FACTORING_STEPS = 1000;
const TRIAL_DIVIDED = 2n ** 22n;
const PRIME_ROUNDS = 40;
/** Beyond this, all the rounds could take seconds, so they are paid for first. */
const PREPAID_BITS = 1100;

export const NUMBER_THEORY: FunctionTable = {
  gcd: folding(0n, paidGcd),
  lcm: folding(1n, lcm),
  powmod: ofWholes(['a', 'e', 'n'], ([a, e, n], budget) => modularPower(a, e, modulus(n), budget)),
  inverse: ofWholes(['a', 'n'], ([a, n], budget) => inverseOf(a, modulus(n), budget)),
  remainders: ofWholes(['a', 'b'], ([a, b], budget) => listOf(remainders(a, modulus(b), budget))),
  crt: { takes: ['residues', 'moduli'], run: (lists, { budget }) => crt(lists, budget) },
  isprime: {
    takes: ['n'],
    run: ([n], { budget }) => typeof asNumber(n) === 'bigint' && paidIsPrime(n as bigint, budget),
  },
  factors: ofWholes(['n'], ([n], budget) => listOf(withMultiplicity(factorsOf(n, budget)))),
  phi: ofWholes(['n'], ([n], budget) =>
    factorsOf(n, budget).reduce((phi, { prime }) => (phi / prime) * (prime - 1n), n),
  ),
  order: ofWholes(['a', 'n'], ([a, n], budget) => orderOf(a, modulus(n), budget)),
  jacobi: ofWholes(['a', 'n'], ([a, n], budget) => {
    if (n < 1n || n % 2n === 0n) throw badInput('The Jacobi symbol needs an odd, positive n.');
    budget.spend(2 * euclidSteps(sizeInBits(a), sizeInBits(n)));
    return BigInt(jacobi(a, n));
  }),
};

/** A negative exponent is a power of the inverse. */
export function modularPower(a: bigint, e: bigint, n: bigint, budget: Budget): bigint {
  if (e < 0n) return modularPower(inverseOf(a, n, budget), -e, n, budget);
  if (e <= 2n && isSmall(a) && isSmall(n)) return ((a % n) + n) ** e % n;
  budget.spend(powerSteps(bitLength(e), sizeInBits(n)) + sizeInBits(a) / 32);
  return isSmall(n) ? plainPowMod(a, e, n) : powMod(a, e, n);
}

export function paidIsPrime(n: bigint, budget: Budget): boolean {
  if (n < TRIAL_DIVIDED) return isSmallPrime(Number(n), budget);
  const bits = bitLength(n);
  const round = powerSteps(bits, sizeInBits(n));
  // Trial division settles most numbers, and one round most others. Only a prime goes through every round.
  budget.spend(30 + round / 4);
  if (bits > PREPAID_BITS) {
    if (modularPower(2n, n - 1n, n, budget) !== 1n) return false;
    budget.spend(PRIME_ROUNDS * round);
    return isPrime(n);
  }
  const prime = isPrime(n);
  if (prime) budget.spend((isSmall(n) ? 4 : PRIME_ROUNDS) * round);
  return prime;
}

/** For loops over many small numbers, where the full test's bookkeeping would be most of the time. */
function isSmallPrime(n: number, budget: Budget): boolean {
  let divisor = 2;
  while (divisor * divisor <= n && n % divisor !== 0) divisor++;
  budget.spend(divisor / 16);
  return n >= 2 && divisor * divisor > n;
}

function powerSteps(exponentBits: number, modulusBits: number): number {
  return exponentBits * (1 + (modulusBits / 512) ** 2);
}

function ofWholes(takes: string[], run: (values: bigint[], budget: Budget) => Value): FormulaFunction {
  return { takes, run: (values, { budget }) => run(values.map(asWhole), budget) };
}

function folding(start: bigint, combine: (a: bigint, b: bigint, budget: Budget) => bigint): FormulaFunction {
  return {
    takes: ['a', '…'],
    run: (values, { budget }) =>
      spread(values, budget).reduce<bigint>((result, value) => combine(result, asWhole(value), budget), start),
  };
}

function modulus(n: bigint): bigint {
  if (n < 1n) throw badInput('A modulus must be at least 1, not zero or negative.');
  return n;
}

function paidGcd(a: bigint, b: bigint, budget: Budget): bigint {
  budget.spend(a === 0n ? 1 : euclidSteps(sizeInBits(a), sizeInBits(b)));
  return gcd(a, b);
}

/** a, b, and each remainder of Euclid's algorithm down to the gcd. */
function remainders(a: bigint, b: bigint, budget: Budget): bigint[] {
  const [found, last] = [[a, b], paidGcd(a, b, budget)];
  for (let i = 1; found[i] !== last; i++) found.push(mod(found[i - 1], found[i]));
  return found;
}

function lcm(a: bigint, b: bigint, budget: Budget): bigint {
  return a === 0n ? 0n : abs(calculate('*', a / paidGcd(a, b, budget), b, budget) as bigint);
}

function inverseOf(a: bigint, n: bigint, budget: Budget): bigint {
  budget.spend(3 * euclidSteps(sizeInBits(n), sizeInBits(n)) + sizeInBits(a) / 32);
  const found = inverse(a, n);
  if (found === undefined) throw badInput('There is no inverse, since the number shares a factor with the modulus.');
  return found;
}

function crt(lists: readonly Value[], budget: Budget): bigint {
  const [residues, moduli] = lists.map((list) => itemsIn(list, budget).map(asWhole));
  if (residues.length !== moduli.length) throw badInput('crt needs as many residues as moduli.');
  for (let [i, whole] = [0, 1n]; i < moduli.length; i++) {
    whole = lcm(whole, modulus(moduli[i]), budget);
    budget.spend(5 * euclidSteps(sizeInBits(whole) + sizeInBits(residues[i]), sizeInBits(moduli[i])));
  }
  const result = solveCongruences(residues.map((residue, i) => ({ residue, modulus: moduli[i] })));
  if (!('solution' in result) || !result.solution) throw badInput('Those congruences have no common solution.');
  return result.solution.residue;
}

function factorsOf(n: bigint, budget: Budget): PrimePower[] {
  if (n < 1n) throw badInput('Only a whole number from 1 up has prime factors.');
  const bits = bitLength(n);
  budget.spend(4 * powerSteps(bits, bits));
  const keepGoing = (): boolean => {
    budget.spend(FACTORING_STEPS * (1 + (bits / 256) ** 2));
    return true;
  };
  // Seeded, so that a formula that is within its budget once always is.
  let stream: Random | undefined;
  const random = new Random(() => {
    stream ??= seededRandom('factors');
    return stream.word();
  });
  return factorize(n, random, { keepGoing }).factors;
}

function orderOf(a: bigint, n: bigint, budget: Budget): bigint {
  if (paidGcd(a, n, budget) !== 1n)
    throw badInput('There is no order, since the number shares a factor with the modulus.');
  if (n === 1n) return 1n;
  const totient = totientFactors(factorsOf(n, budget), (m) => factorsOf(m, budget));
  budget.spend(withMultiplicity(totient).length * powerSteps(bitLength(multiplyOut(totient)), sizeInBits(n)));
  return elementOrder(a, n, totient).order;
}
