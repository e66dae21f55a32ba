import { describe, expect, it } from 'vitest';
import { checkCounterexample, checkFreivaldsVector } from '../../src/certificates/inequality.js';
import { checkSquareRoots } from '../../src/certificates/square-roots.js';
import { equationOf } from '../algorithms/circuits.js';

describe('checkFreivaldsVector', () => {
  // AB is (3 6), so C is off by 5 in its second column.
  const claim = { a: [[3n]], b: [[1n, 2n]], c: [[3n, 11n]] };

  it.each([
    [[0n, 1n], undefined],
    [[1n, 0n], 'vector shows no difference'],
    [[0n, 0n], 'vector shows no difference'],
    [[0n, 2n], 'not a 0/1 vector'],
    [[1n], 'wrong length'],
    [[0n, 1n, 1n], 'wrong length'],
  ])('judges %s: %s', (r, condition) => {
    expect(checkFreivaldsVector(claim, r)?.condition).toBe(condition);
  });

  it('sees no difference in a multiple of the modulus', () => {
    expect(checkFreivaldsVector({ ...claim, modulus: 5n }, [0n, 1n])?.condition).toBe('vector shows no difference');
  });
});

it.each([
  [[3n], undefined, undefined],
  [[3n], 5n, undefined],
  [[3n], 3n, 'point shows no difference'],
  [[2n], undefined, 'point shows no difference'],
  [[], undefined, 'wrong length'],
  [[3n, 3n], undefined, 'wrong length'],
])('checkCounterexample judges x² = 2x at %s, modulo %s: %s', (point, modulus, condition) => {
  expect(checkCounterexample(equationOf(['^', 'x', 2n], ['*', 2n, 'x']), point, modulus)?.condition).toBe(condition);
});

it('checkSquareRoots rejects a list with one false root', () => {
  expect(checkSquareRoots(-16n, 20n, [2n, 8n, 12n, -2n])).toBeUndefined();
  expect(checkSquareRoots(4n, 20n, [2n, 8n, 13n])?.condition).toBe('not a root');
  expect(checkSquareRoots(4n, 20n, [0n])?.condition).toBe('not a root');
});
