import { describe, expect, it } from 'vitest';
import { checkPratt, type PrattEntry } from '../../src/certificates/pratt.js';
import { bigRange, trialFactors, trialIsPrime } from '../algorithms/reference.js';

/** Reads `p: g, q^e*q; …`. */
function entriesOf(text: string): PrattEntry[] {
  return text.split('; ').map((entry) => {
    const [prime, generator, powers] = entry.split(/[:,] /);
    const factors = (powers?.split('*') ?? [])
      .map((power) => power.split('^'))
      .map(([q, e]) => ({ prime: BigInt(q), exponent: Number(e ?? 1) }));
    return { prime: BigInt(prime), generator: BigInt(generator), factors };
  });
}

const BELOW = '13: 2, 2^2*3; 7: 3, 2*3; 3: 2, 2';

describe('checkPratt', () => {
  it.each([
    ['as in the lectures', 1093n, `1093: 5, 2^2*3*7*13; ${BELOW}`],
    ['in any order', 1093n, `${BELOW}; 1093: 5, 13*7*3*2^2`],
    ['without exponents', 1093n, `1093: 5, 2*3*7*13; ${BELOW}`],
    ['with a repeated factor', 5n, '5: 2, 2*2'],
    ['for 2', 2n, '2: 1'],
  ])('accepts a certificate %s', (_, n, text) => {
    expect(checkPratt(n, entriesOf(text))).toBeUndefined();
  });

  it.each([
    ['is for another number', 1091n, `1093: 5, 2^2*3*7*13; ${BELOW}`, 'wrong number'],
    ['leaves out a factor', 1093n, `1093: 5, 2^2*3*7; ${BELOW}`, 'missing factor'],
    ['lists no factors', 9n, '9: 1', 'missing factor'],
    ['adds a factor', 1093n, `1093: 5, 2^2*3*5*7*13; ${BELOW}`, 'not a factor of p−1'],
    ['overstates an exponent', 1093n, `1093: 5, 2^3*3*7*13; ${BELOW}`, 'not a factor of p−1'],
    ['has an absurd exponent', 5n, '5: 2, 2^99999999999', 'not a factor of p−1'],
    ['has a zero exponent', 5n, '5: 2, 2*3^0', 'not a factor of p−1'],
    ['has 0 as a factor', 5n, '5: 2, 0*2', 'factor is not prime'],
    ['has 1 as a factor', 5n, '5: 2, 1*2', 'factor is not prime'],
    ['cites itself', 5n, '5: 2, 2*5', 'not a factor of p−1'],
    ['has no generator', 1093n, `1093: 2, 2^2*3*7*13; ${BELOW}`, 'not a generator'],
    ['has 0 as its generator', 5n, '5: 0, 2', 'g^(p−1) is not 1'],
    ['leaves out an entry', 1093n, '1093: 5, 2^2*3*7*13; 13: 2, 2^2*3; 3: 2, 2', 'missing entry'],
    ['is wrong further down', 7n, '7: 3, 2*3; 3: 1, 2', 'not a generator'],
    ['has a true and a false entry for one prime', 5n, '5: 2, 2; 5: 4, 2', 'not a generator'],
    ['passes off a composite factor', 561n, '561: 2, 560', 'missing entry'],
    ['gives that composite an entry', 561n, '561: 2, 560; 560: 3, 559', 'g^(p−1) is not 1'],
    ['is for 1', 1n, '1: 1', 'not a prime'],
  ])('rejects one that %s', (_, n, text, condition) => {
    expect(checkPratt(n, entriesOf(text))?.condition).toBe(condition);
  });

  it('tests a small factor directly, when allowed to', () => {
    expect(checkPratt(1093n, entriesOf('1093: 5, 2*3*7*13'), 2n ** 64n)).toBeUndefined();
    expect(checkPratt(1093n, entriesOf('1093: 5, 2*3*7*13'), 13n)?.condition).toBe('missing entry');
    expect(checkPratt(561n, entriesOf('561: 2, 560'), 2n ** 64n)?.condition).toBe('factor is not prime');
  });

  it('can be satisfied for every prime, and by no generator for a composite', () => {
    const numbers = [...bigRange(2, 200), 561n, 1729n];
    const provable = numbers.filter((prime) => {
      const factors = trialFactors(prime - 1n);
      return bigRange(0, Number(prime)).some((generator) => !checkPratt(prime, [{ prime, generator, factors }], prime));
    });
    expect(provable).toEqual(numbers.filter(trialIsPrime));
  });
});
