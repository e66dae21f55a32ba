import { describe, expect, it } from 'vitest';
import { checkSelection, checkSorted } from '../../src/certificates/order.js';

const LIST = [5, 2, 9, 2];

describe('checkSelection', () => {
  it('accepts one value for each k, counting duplicates each time', () => {
    const accepted = [0, 1, 2, 3, 4, 5].map((k) => [2, 5, 9].filter((value) => !checkSelection(LIST, k, value)));
    expect(accepted).toEqual([[], [2], [2], [5], [9], []]);
  });

  it.each([3, Number.NaN])('rejects %d, which is not in the list', (value) => {
    expect(checkSelection(LIST, 2, value)?.condition).toBe('not in the list');
  });

  it('is exact past 2^53', () => {
    expect(checkSelection([2n ** 53n, 2n ** 53n + 1n], 2, 2n ** 53n)?.condition).toBe('wrong rank');
  });

  it('does not say whether a guess is high or low', () => {
    expect(checkSelection(LIST, 3, 2)).toEqual(checkSelection(LIST, 3, 9));
  });
});

it.each([
  [[2, 2, 5, 9], undefined],
  [[2, 5, 2, 9], 'out of order'],
  [[2, 5, 9], 'other items'],
  [[2, 5, 5, 9], 'other items'],
  [[2, 2, 5, 9, 10], 'other items'],
])('checkSorted judges %j: %s', (sorted, condition) => {
  expect(checkSorted(LIST, sorted)?.condition).toBe(condition);
});
