import { mod, splitTwos } from '../algorithms/arithmetic/integers.js';
import { jacobi } from '../algorithms/arithmetic/jacobi.js';
import { powMod } from '../algorithms/arithmetic/power.js';
import { DECIDED_BELOW, DECIDING_BASES } from '../algorithms/arithmetic/sieve.js';
import { type Fault, fault } from './fault.js';

export type WitnessTest = 'fermat' | 'solovay-strassen' | 'miller-rabin' | 'lehmer';

export function checkFactor(n: bigint, factor: bigint): Fault | undefined {
  if (factor <= 1n || factor >= n)
    return fault('trivial factor', `A proper factor lies strictly between 1 and n; ${factor} does not.`);
  return n % factor === 0n ? undefined : fault('not a factor', `${factor} does not divide ${n}.`);
}

/** The power that each test computes first: a^(n−1), a^((n−1)/2) or a^m. */
export function firstPower(n: bigint, base: bigint, test: WitnessTest): bigint {
  const exponent = test === 'fermat' ? n - 1n : test === 'miller-rabin' ? splitTwos(n - 1n).m : (n - 1n) / 2n;
  return powMod(base, exponent, n);
}

/** Whether an odd n ≥ 3 passes one round. A prime passes for every base that it does not divide. */
export function passes(n: bigint, base: bigint, test: WitnessTest): boolean {
  let power = firstPower(n, base, test);
  if (test === 'fermat') return power === 1n;
  if (test === 'solovay-strassen') return power !== 0n && power === mod(BigInt(jacobi(base, n)), n);
  if (power === 1n) return true;
  const squarings = test === 'lehmer' ? 0 : splitTwos(n - 1n).k - 1;
  for (let i = 0; i < squarings && power !== n - 1n; i++) power = (power * power) % n;
  return power === n - 1n;
}

/** A base that n fails proves n composite. */
export function checkWitness(n: bigint, base: bigint, test: WitnessTest): Fault | undefined {
  if (n < 3n || (n % 2n === 0n && test !== 'fermat')) return fault('n is not odd', 'This test needs an odd n ≥ 3.');
  if (base % n === 0n) return fault('base is 0 mod n', 'A base that is 0 mod n proves nothing.');
  return passes(n, base, test)
    ? fault('not a witness', `${n} passes the test to base ${base}, so it is no witness.`)
    : undefined;
}

/** A base other than 0 and ±1 that a composite n passes. From `DECIDED_BELOW` up, n is taken to be composite. */
export function checkLiar(n: bigint, base: bigint, test: WitnessTest): Fault | undefined {
  if (n < 3n || (n % 2n === 0n && test !== 'fermat')) return fault('n is not odd', 'This test needs an odd n ≥ 3.');
  if ([0n, 1n, n - 1n].includes(mod(base, n))) return fault('trivial base', 'The base must not be 0, 1 or −1 mod n.');
  if (isSmallPrime(n)) return fault('not composite', `${n} is prime, so no base lies about it.`);
  return passes(n, base, test)
    ? undefined
    : fault('not a liar', `${n} fails the test to base ${base}, so it is no liar.`);
}

/** Whether n is a prime below `DECIDED_BELOW`, where a fixed set of bases decides. */
export function isSmallPrime(n: bigint): boolean {
  if (n < 2n || n >= DECIDED_BELOW) return false;
  if (DECIDING_BASES.includes(n)) return true;
  return n % 2n === 1n && DECIDING_BASES.every((base) => passes(n, base, 'miller-rabin'));
}
