import { expect, it } from 'vitest';
import { hashKey } from '../../src/algorithms/arithmetic/hash-function.js';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { chainedHashing, collidingPairs, primeAbove } from '../../src/algorithms/hashing/chaining.js';
import { perfectHashing } from '../../src/algorithms/hashing/perfect.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkChainedTable, checkPerfectTable } from '../../src/certificates/hashing.js';

const random = seededRandom('hashing');
const KEYS = [10n, 22n, 37n, 40n, 52n, 60n, 70n, 72n, 75n];
const someKeys = (count, spread) => [...new Set(range(1, count).map(() => random.bigBetween(-spread, spread)))];

it('hashes as Cormen, Leiserson, Rivest and Stein’s example does', () => {
  expect(KEYS.map((key) => hashKey({ a: 3n, b: 42n, p: 101n, m: 9 }, key))).toEqual([0, 7, 7, 7, 7, 2, 5, 2, 2]);
});

it('makes any two keys collide under at most 1/m of the family', () => {
  const family = range(1, 12).flatMap((a) => range(0, 12).map((b) => ({ a: BigInt(a), b: BigInt(b), p: 13n, m: 4 })));
  for (const key of range(1, 12).map(BigInt))
    expect(family.filter((h) => hashKey(h, key) === hashKey(h, 0n)).length).toBeLessThanOrEqual(family.length / 4);
});

it('chooses a prime modulo which the keys differ', () => {
  expect([[0n], [7n], [-6n, 5n], [-3n]].map(primeAbove)).toEqual([2n, 11n, 13n, 5n]);
});

it('builds tables that their checkers accept', () => {
  for (let trial = 0; trial < 150; trial++) {
    const keys = someKeys(random.between(1, 40), random.pick([3n, 100n, 10n ** 20n]));
    const [chained, perfect] = [chainedHashing(keys, random), perfectHashing(keys, random)];
    expect([checkChainedTable(keys, chained), checkPerfectTable(keys, perfect)]).toEqual([undefined, undefined]);
    expect(perfect.slots).toBe(perfect.tables.flatMap((table) => table?.slots ?? []).length);
    const places = keys.map((key) => hashKey(chained.hash, key));
    const pairs = places.flatMap((place, i) => places.slice(0, i).filter((other) => other === place));
    expect(collidingPairs(chained)).toBe(pairs.length);
  }
});

it('refuses keys that no function could tell apart', () => {
  expect(() => perfectHashing([1n, 1n], random)).toThrow(RangeError);
  expect(() => chainedHashing([], random)).toThrow(RangeError);
});

it('rejects tables that lose a key, hold another, or waste room', () => {
  const [chained, perfect] = [chainedHashing(KEYS, random), perfectHashing(KEYS, random)];
  const roomy = perfect.tables.map((table) => table && { ...table, slots: [...table.slots, ...new Array(36).fill()] });
  const faults = [
    checkChainedTable(KEYS, { ...chained, buckets: [...chained.buckets.slice(1), chained.buckets[0]] }),
    checkChainedTable(KEYS.slice(1), chained),
    checkPerfectTable([...KEYS, 11n], perfect),
    checkPerfectTable(KEYS.slice(1), perfect),
    checkPerfectTable(KEYS, { ...perfect, tables: roomy }),
  ];
  expect(faults.map(({ condition }) => condition)).toEqual([
    'key not found',
    'other keys',
    'key not found',
    'other keys',
    'too many slots',
  ]);
});
