import { describe, expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { GENERATORS, randomFrom } from '../../src/algorithms/experiments/generators.js';
import { Random, secretRandom, seededRandom } from '../../src/algorithms/random.js';

function words(random: Random, count = 600): number[] {
  return Array.from({ length: count }, () => random.word());
}

describe('Random', () => {
  it('discards the words that would bias a choice', () => {
    const source = [2 ** 32 - 1, 2 ** 31];
    expect(new Random(() => source.shift() as number).below(3)).toBe(1);
  });

  it('reaches both ends of a range', () => {
    const random = seededRandom('ends');
    expect(new Set(range(1, 100).map(() => random.between(-1, 1)))).toEqual(new Set([-1, 0, 1]));
    expect(new Set(range(1, 100).map(() => random.bigBetween(5n, 6n)))).toEqual(new Set([5n, 6n]));
    expect(() => random.bigBetween(2n, 1n)).toThrow(RangeError);
  });

  it('shuffles and draws wide numbers evenly', () => {
    const random = seededRandom('even');
    const orders = range(1, 6000).map(() => random.shuffled([1, 2, 3]).join(''));
    const sixths = range(1, 6000).map(() => `${random.bigBetween(0n, 6n * 2n ** 61n - 1n) >> 61n}`);
    for (const draws of [orders, sixths]) {
      const counts = [...new Set(draws)].map((value) => draws.filter((draw) => draw === value).length);
      expect(counts.map((count) => Math.abs(count - 1000) < 120)).toEqual(new Array(6).fill(true));
    }
  });

  it('never repeats a secret stream', () => {
    expect(words(secretRandom())).not.toEqual(words(secretRandom()));
  });
});

describe.each(GENERATORS)('the %s generator', (name) => {
  it('replays a seed', () => {
    expect(words(randomFrom(name, 'a'))).toEqual(words(randomFrom(name, 'a')));
    expect(words(randomFrom(name, 'a'))).not.toEqual(words(randomFrom(name, 'b')));
  });

  it('finishes every draw, even where half of all attempts are rejected', () => {
    const source = randomFrom(name, 'draws');
    let budget = 2_000_000;
    const random = new Random(() => {
      if (budget-- === 0) throw new Error('A draw is looping.');
      return source.word();
    });
    const highs = [...range(1, 300), 2045, 4094, 8191].map((bits) => 2n ** BigInt(bits));
    const outside = highs.filter((high) => range(1, 20).some(() => random.bigBetween(0n, high) > high));
    expect(outside).toEqual([]);
  });
});

it('makes the lcg poor: it repeats after 256 draws', () => {
  const random = randomFrom('lcg', 'poor');
  expect(words(random, 256)).toEqual(words(random, 256));
});
