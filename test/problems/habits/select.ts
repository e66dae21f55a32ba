import { seededRandom } from '../../../src/algorithms/random.js';
import { quickselect } from '../../../src/algorithms/selection/quickselect.js';
import { listDisguises, numbersIn } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { commonestFirst } from '../class/simulate.js';

function nearest(items, guess) {
  return [...new Set<number>(items)].sort((a, b) => Math.abs(a - guess) - Math.abs(b - guess)).map(String);
}

function bySize({ list, k }: Record<string, string>) {
  const items = numbersIn(list);
  const [least, most] = [Math.min(...items), Math.max(...items)];
  return nearest(items, least + ((most - least) * (Number(k) - 1)) / (items.length - 1));
}

export default {
  lazy: {
    'items of the right size': ({ given }) => bySize(given),
    'the next in size': ({ given }) => bySize(given).slice(2),
    'items near the mean': ({ given }) => {
      const items = numbersIn(given.list);
      return nearest(items, items.reduce((sum, item) => sum + item) / items.length);
    },
    'repeated items': ({ given }) => commonestFirst(given.list.split(', ')),
  },
  work: ({ list, k }) => quickselect(numbersIn(list), Number(k), 'median-of-three', seededRandom('')).comparisons,
  queries: ({ list, k }) =>
    listDisguises(list).map((items, i) => (i % 2 ? `quicksort ${items}` : `select ${k} ${items}`)),
} satisfies Habits;
