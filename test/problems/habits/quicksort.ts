import { seededRandom } from '../../../src/algorithms/random.js';
import { expectedQuicksort } from '../../../src/algorithms/selection/expectations.js';
import { quicksort } from '../../../src/algorithms/selection/quicksort.js';
import type { Habits } from '../class/habits.js';

const itemsIn = (given) => given.list.split(', ').map(Number);
const least = (n) => (n < 2 ? 0 : n - 1 + least((n - 1) >> 1) + least(n >> 1));

export default {
  lazy: {
    'the expected number': ({ given }) =>
      [0, -1, 1].map((off) => `${Math.round(expectedQuicksort(itemsIn(given).length)) + off}`),
    'the best case': ({ given }) => [0, 1, 2].map((off) => `${least(itemsIn(given).length) + off}`),
    *'guess high, and undo a named slip'({ given }) {
      const n = itemsIn(given).length;
      for (let guess = least(n) + n + 4; ; guess++) {
        const marked = yield `${guess}`;
        if (marked?.fault?.condition === 'pivot compared with itself')
          yield* [`${guess - n}`, `${guess - Math.round(0.65 * n)}`];
      }
    },
  },
  work: (given, { pivot, partition }) =>
    quicksort(itemsIn(given), pivot, seededRandom(''), undefined, partition).comparisons,
  queries: (given, { pivot }) => [
    `quicksort ${given.list} pivot:${pivot}`,
    `quicksort ${itemsIn(given)
      .map((item) => item + 1000)
      .join(', ')} pivot:${pivot}`,
  ],
} satisfies Habits;
