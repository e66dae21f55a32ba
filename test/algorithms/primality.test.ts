import { describe, expect, it } from 'vitest';
import { gcd } from '../../src/algorithms/arithmetic/integers.js';
import { perfectPower } from '../../src/algorithms/primality/perfect-power.js';
import { type RoundTest, roundsOf } from '../../src/algorithms/primality/rounds.js';
import {
  isPrime,
  millerBound,
  PRIMALITY_TESTS,
  type Primality,
  randomPrime,
  testPrimality,
} from '../../src/algorithms/primality/test.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkFactor, checkWitness } from '../../src/certificates/compositeness.js';
import { bigRange, passesByDefinition, trialFactors, trialIsPrime } from './reference.js';

const ROUND_TESTS: RoundTest[] = ['fermat', 'solovay-strassen', 'miller-rabin', 'lehmer'];

function run(n: bigint, options?: Parameters<typeof testPrimality>[2]): Primality {
  return testPrimality(n, seededRandom(`${n}`), options);
}

function hasEvidence({ n, factor, witness, roundTest }: Primality): boolean {
  if (factor !== undefined && checkFactor(n, factor)) return false;
  return witness === undefined ? factor !== undefined : !checkWitness(n, witness, roundTest);
}

describe('with no test named', () => {
  it('agrees with trial division, on both sides of where its own trial division ends', () => {
    const numbers = [...bigRange(-3, 10_000), ...bigRange(990_000, 1_030_000)];
    expect(numbers.filter((n) => isPrime(n) !== trialIsPrime(n))).toEqual([]);
  });

  it('calls numbers below 2 neither', () => {
    expect([-7n, 0n, 1n].map((n) => run(n).verdict)).toEqual(['neither', 'neither', 'neither']);
  });

  it('is certain below the bound, and uses 40 random bases above it', () => {
    expect(run(2n ** 61n - 1n)).toMatchObject({ verdict: 'prime', route: 'deciding', roundCount: 13 });
    expect(run(2n ** 521n - 1n)).toMatchObject({ verdict: 'probably-prime', route: 'random', roundCount: 40 });
  });

  it.each([
    [3825123056546413051n, 11],
    [318665857834031151167461n, 12],
    [3317044064679887385961981n, 13],
  ])('exposes %s, which passes the first %i prime bases', (n, count) => {
    expect(run(n, { bases: bigRange(2, 41).filter(trialIsPrime).slice(0, count) }).verdict).toBe('probably-prime');
    expect(run(n).verdict).toBe('composite');
    expect(hasEvidence(run(n))).toBe(true);
  });

  it('draws every prime in a range, and nothing else', () => {
    const random = seededRandom('primes');
    expect(new Set(bigRange(1, 100).map(() => randomPrime(11n, 19n, random)))).toEqual(new Set([11n, 13n, 17n, 19n]));
  });
});

describe('a named test', () => {
  it('follows its definition for every base of every small n', () => {
    const wrong = bigRange(5, 301, 2).flatMap((n) => {
      const rounds = ROUND_TESTS.map((test) => roundsOf(test, n));
      return bigRange(1, Number(n) - 1).flatMap((a) => {
        const expected = passesByDefinition(n, a);
        return ROUND_TESTS.filter((test, i) => rounds[i](a).passed !== expected[test]).map((test) => [n, a, test]);
      });
    });
    expect(wrong).toEqual([]);
  });

  it.each(PRIMALITY_TESTS)('%s is right up to 2000, with evidence for every composite', (test) => {
    const pass = test === 'miller' ? 'prime' : 'probably-prime';
    const wrong = bigRange(5, 2000).filter((n) => {
      const result = run(n, { test });
      return trialIsPrime(n) ? result.verdict !== pass : result.verdict !== 'composite' || !hasEvidence(result);
    });
    expect(wrong).toEqual([]);
  });

  it.each(PRIMALITY_TESTS)('%s settles even and tiny numbers directly', (test) => {
    expect([1n, 2n, 3n, 4n, 100n].map((n) => run(n, { test }))).toMatchObject(
      ['neither', 'prime', 'prime', 'composite', 'composite'].map((verdict) => ({ verdict, route: 'direct' })),
    );
  });

  it('shows the squaring sequence of 561, and the factor that it gives', () => {
    const { rounds, factor } = run(561n, { test: 'miller-rabin', bases: [2n] });
    expect(rounds[0]).toMatchObject({ power: 2n ** 35n % 561n, sequence: [263n, 166n, 67n, 1n, 1n], rootOfOne: 67n });
    expect(factor).toBe(33n);
  });

  it('is fooled by 2^32 + 1 to base 2, but not to base 3', () => {
    expect(run(4294967297n, { test: 'fermat', bases: [2n] }).verdict).toBe('probably-prime');
    expect(run(4294967297n, { test: 'fermat', bases: [2n, 3n] })).toMatchObject({
      witness: 3n,
      rounds: [{ power: 1n }, { power: 3029026160n }],
    });
  });

  it("gives +1 for every base coprime to 1729 in Lehmer's test", () => {
    const bases = bigRange(1, 1728).filter((a) => gcd(a, 1729n) === 1n);
    expect(new Set(bases.map((a) => roundsOf('lehmer', 1729n)(a).power))).toEqual(new Set([1n]));
    expect(run(1729n, { test: 'lehmer', bases }).verdict).toBe('probably-composite');
  });

  it("counts a −1 in Lehmer's test however late it comes", () => {
    expect(run(7n, { test: 'lehmer', bases: [...new Array(300).fill(2n), 3n] }).verdict).toBe('probably-prime');
  });

  it("rules out perfect powers before Lehmer's test", () => {
    expect(run(343n, { test: 'lehmer' })).toMatchObject({
      verdict: 'composite',
      perfectPower: { root: 7n, exponent: 3 },
    });
  });

  it("tries every base up to 2·ln²n in Miller's test", () => {
    expect(millerBound(1_000_003n)).toBe(381);
    expect(run(1_000_003n, { test: 'miller' })).toMatchObject({ verdict: 'prime', roundCount: 380 });
  });

  it('counts up from one base in the consecutive test', () => {
    const bases = run(1_000_003n, { test: 'consecutive', rounds: 4 }).rounds.map(({ base }) => base);
    expect(bases.map((base) => base - bases[0])).toEqual([0n, 1n, 2n, 3n]);
  });

  it.each(ROUND_TESTS)('%s yields the factor that a base shares', (test) => {
    expect(run(561n, { test, bases: [22n] }).factor).toBe(11n);
  });

  it('refuses a base that is 0 mod n, and a test with no rounds', () => {
    for (const options of [{ bases: [18n] }, { bases: [] }, { test: 'fermat', rounds: 0 } as const]) {
      expect(() => run(9n, options)).toThrow(RangeError);
    }
  });

  it('shortens a very long squaring sequence without changing the outcome', () => {
    for (const n of [3n * 2n ** 276n + 1n, 3n * 2n ** 277n + 1n, 2n ** 512n + 1n]) {
      const bases = [2n, 3n, 5n, n - 1n];
      const rounds = bases.map(roundsOf('miller-rabin', n));
      expect(rounds.map(({ passed }) => passed)).toEqual(bases.map((a) => passesByDefinition(n, a)['miller-rabin']));
      expect(rounds.some(({ skipped }) => skipped)).toBe(true);
    }
  });
});

it('finds exactly the perfect powers', () => {
  const isPower = (n: bigint): boolean =>
    trialFactors(n).reduce((g, { exponent }) => gcd(g, BigInt(exponent)), 0n) > 1n;
  expect(bigRange(0, 3000).filter((n) => perfectPower(n))).toEqual(bigRange(0, 3000).filter(isPower));
  expect(perfectPower(1_000_003n ** 97n)).toEqual({ root: 1_000_003n, exponent: 97 });
  expect(perfectPower(1_000_003n ** 97n + 2n)).toBeUndefined();
});
