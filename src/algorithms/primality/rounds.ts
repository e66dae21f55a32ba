import { gcd, mod, splitTwos } from '../arithmetic/integers.js';
import { type JacobiValue, jacobi } from '../arithmetic/jacobi.js';
import { powerMap, powMod } from '../arithmetic/power.js';

export type RoundTest = 'fermat' | 'solovay-strassen' | 'miller-rabin' | 'lehmer';

/** One base tried on one odd n ≥ 5, at the cost of one modular power. */
export interface Round {
  base: bigint;
  passed: boolean;
  /** The test's first power: a^(n−1), a^((n−1)/2) or a^m. */
  power: bigint;
  /** Solovay–Strassen: the Jacobi symbol (a/n). */
  symbol?: JacobiValue;
  /** Miller–Rabin: a^m, a^2m, …, a^(n−1), less the first `skipped` terms where k is in the hundreds. */
  sequence?: bigint[];
  skipped?: number;
  /** Miller–Rabin: a square root of 1 other than ±1. */
  rootOfOne?: bigint;
  /** A proper factor of n that the round happened to reveal. */
  factor?: bigint;
}

const LONGEST_SEQUENCE = 256;

export function roundsOf(test: RoundTest, n: bigint): (base: bigint) => Round {
  const round = ROUNDS[test](n);
  return (base) => {
    const result = round(base);
    if (result.passed) return result;
    const divisor = gcd(result.rootOfOne === undefined ? base : result.rootOfOne - 1n, n);
    return divisor > 1n && divisor < n ? { ...result, factor: divisor } : result;
  };
}

const ROUNDS: Record<RoundTest, (n: bigint) => (base: bigint) => Round> = {
  fermat(n) {
    const raise = powerMap(n - 1n, n);
    return (base) => {
      const power = raise(base);
      return { base, power, passed: power === 1n };
    };
  },

  'solovay-strassen'(n) {
    const raise = powerMap((n - 1n) / 2n, n);
    return (base) => {
      const [power, symbol] = [raise(base), jacobi(base, n)];
      return { base, power, symbol, passed: symbol !== 0 && power === mod(BigInt(symbol), n) };
    };
  },

  lehmer(n) {
    const raise = powerMap((n - 1n) / 2n, n);
    return (base) => {
      const power = raise(base);
      return { base, power, passed: power === 1n || power === n - 1n };
    };
  },

  'miller-rabin'(n) {
    const { k, m } = splitTwos(n - 1n);
    const raise = powerMap(m, n);
    return (base) => {
      const power = raise(base);
      const { skipped, first } = skipAhead(power, k, n);
      const sequence = [first];
      for (let i = skipped; i < k; i++) sequence.push(sequence[i - skipped] ** 2n % n);
      const passed = power === 1n || sequence.slice(0, -1).includes(n - 1n);
      const firstOne = sequence.indexOf(1n);
      const rootOfOne = !passed && firstOne > 0 ? sequence[firstOne - 1] : undefined;
      return { base, power, passed, sequence, skipped, rootOfOne };
    };
  },
};

/** A term that is not 1 has no ±1 before it, so a very long sequence can start there, reached by one fast power. */
function skipAhead(power: bigint, k: number, n: bigint): { skipped: number; first: bigint } {
  const skipped = k - LONGEST_SEQUENCE / 4;
  const first = k > LONGEST_SEQUENCE ? powMod(power, 1n << BigInt(skipped), n) : 1n;
  return first === 1n ? { skipped: 0, first: power } : { skipped, first };
}
