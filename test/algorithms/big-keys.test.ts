import { expect, it } from 'vitest';
import { among, BigMap, distinct } from '../../src/algorithms/arithmetic/big-keys.js';

const KEYS = [0n, 1n, -1n, 2n ** 30n, 2n ** 64n, -(2n ** 64n), 2n ** 65n, 2n ** 64n + 1n];

it('tells apart keys that share their low bits or differ in sign', () => {
  expect(distinct([...KEYS, ...KEYS.toReversed()])).toEqual(KEYS);
  expect(KEYS.filter(among(KEYS.slice(4)))).toEqual(KEYS.slice(4));
  const places = new BigMap(KEYS.map((key, i) => [key, i]));
  places.delete(2n ** 64n);
  expect(KEYS.map((key) => places.get(key))).toEqual([0, 1, 2, 3, undefined, 5, 6, 7]);
});
