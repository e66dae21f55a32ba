import { seededRandom } from '../../../src/algorithms/random.js';
import { quickselect } from '../../../src/algorithms/selection/quickselect.js';
import { listDisguises, numbersIn } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';

export default {
  lazy: {
    *'the first items, less those rejected'({ given }) {
      const items = numbersIn(given.list);
      for (;;) {
        const [rejected = 1] = numbersIn((yield items.slice(0, 5).join(', '))?.fault?.message ?? '');
        items.splice(rejected - 1, 1);
      }
    },
    *'the last items, less those rejected'({ given }) {
      const items = numbersIn(given.list).reverse();
      for (;;) {
        const [rejected = 1] = numbersIn((yield items.slice(0, 5).join(', '))?.fault?.message ?? '');
        items.splice(rejected - 1, 1);
      }
    },
    'the first item, and those to one side': ({ given }) => {
      const [first, ...rest] = numbersIn(given.list);
      return [rest.filter((item) => item < first), rest.filter((item) => item > first)].map((side) =>
        [first, ...side.slice(0, 4)].join(', '),
      );
    },
  },
  work: ({ list, k }, { pivot, partition }) =>
    quickselect(numbersIn(list), Number(k), pivot, seededRandom(''), undefined, partition).comparisons,
  queries: ({ list, k }, { pivot }) => listDisguises(list).map((items) => `select ${k} ${items} pivot:${pivot}`),
} satisfies Habits;
