import { fraction } from '../../algorithms/arithmetic/fraction.js';
import { ascending, range } from '../../algorithms/arithmetic/integers.js';
import type { Random } from '../../algorithms/random.js';
import { quickselect } from '../../algorithms/selection/quickselect.js';
import { fault } from '../../certificates/fault.js';
import { checkSelection, countAround } from '../../certificates/order.js';
import { itemOfValue, itemsOf, valueOfItem } from '../../notation/lists/list.js';
import { readFraction, writeFraction } from '../../notation/numbers/number.js';
import { text } from '../../reply/blocks.js';
import { explainPartitions, explainRank, SELECTION_KEY } from '../../reply/explain/selection.js';
import { ordinal } from '../../reply/phrases.js';
import { loadRankedList, showList } from '../common/ranked-list.js';
import { type Difficulty, drawUntil, graded, kind } from '../kind.js';
import { listSubject } from '../subjects.js';

const LEVELS = {
  easy: { length: 19, largest: 99 },
  medium: { length: 40, largest: 999 },
  hard: { length: 200, largest: 9999 },
};

export default kind({
  name: 'select',
  topic: 'Selection',
  examples: [
    { list: '60, 20, 20, 50', k: '3' },
    { list: '6, 2, 3', k: '2' },
  ],
  fields: () => ({ answer: 'The value of the item' }),
  inputs: { answer: 'line' },
  hint: 'Pick any item as a pivot, and count the items below it and equal to it. Keep only the part that holds rank k; if you keep the larger items, subtract from k all that you dropped.',
  generate(random, difficulty) {
    // Drawn first, so that no guess from the items' sizes is much better than another.
    const { length } = LEVELS[difficulty];
    const decoys = random.below(Math.min(40, Math.floor(0.7 * length)));
    return drawUntil(() => {
      const items = lumpyItems(random, difficulty);
      const sorted = items.toSorted(ascending);
      const ranks = range(3, length - 2).filter((k) => countDecoys(sorted, k) === decoys);
      return ranks.length > 0 && { list: items.join(', '), k: random.pick(ranks) };
    });
  },
  load: loadRankedList,
  state: ({ list, k }) => ({
    blocks: [
      text(`Find the ${ordinal(k)} smallest item of this list. Count from 1, and count a repeated item each time.`),
      showList(list),
    ],
  }),
  read: readFraction,
  write: writeFraction,
  grade(value, { list, k }) {
    const item = itemOfValue(list, value);
    if (item === undefined) return graded(fault('not in the list', 'That value is not in the list.'));
    const wrong = checkSelection(list.items, k, item);
    const isFromTop = wrong && !checkSelection(list.items, list.items.length + 1 - k, item);
    return graded(
      isFromTop
        ? fault('counted from the largest', `That is the ${ordinal(k)} largest. Count from the smallest.`)
        : wrong,
    );
  },
  solve({ list, k }, random) {
    const selection = quickselect(itemsOf(list), k, 'random', random);
    return {
      answer: valueOfItem(list, selection.value),
      working: [
        text(`Take any item as the pivot. ${SELECTION_KEY}`),
        explainPartitions(list, selection),
        explainRank(countAround(list.items, selection.value), k),
      ],
    };
  },
  spoil: ({ numerator, denominator }) => fraction(numerator + denominator, denominator),
  subjects: ({ list }) => [listSubject(list)],
});

/** Bunched around a few centres, with a few repeats, so that an item's size says little of its rank. */
function lumpyItems(random: Random, difficulty: Difficulty): number[] {
  const { length, largest } = LEVELS[difficulty];
  const reach = Math.floor(largest / 8);
  const centres = range(1, 3).map(() => random.between(reach + 1, largest - reach));
  const values = new Set<number>();
  while (values.size < 0.94 * length)
    values.add(random.chance(0.2) ? random.between(1, largest) : random.pick(centres) + random.between(-reach, reach));
  const items = [...values];
  while (items.length < length) items.push(random.pick(items));
  return random.shuffled(items);
}

/** How many items lie nearer than the k-th to where it would be if they were evenly spread. */
function countDecoys(sorted: number[], k: number): number {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const guess = least + ((most - least) * (k - 1)) / (sorted.length - 1);
  return sorted.filter((item) => Math.abs(item - guess) < Math.abs(sorted[k - 1] - guess)).length;
}
