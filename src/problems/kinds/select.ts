import { fraction } from '../../algorithms/arithmetic/fraction.js';
import { quickselect } from '../../algorithms/selection/quickselect.js';
import { fault } from '../../certificates/fault.js';
import { checkSelection } from '../../certificates/order.js';
import { itemOfValue, itemsOf, valueOfItem } from '../../notation/lists/list.js';
import { readFraction, readInteger, writeFraction } from '../../notation/numbers/number.js';
import { text } from '../../reply/blocks.js';
import { explainPartitions, explainRank } from '../../reply/explain/selection.js';
import { ordinal } from '../../reply/phrases.js';
import { loadRankedList, showList } from '../common/ranked-list.js';
import { graded, kind } from '../kind.js';
import { listSubject } from '../subjects.js';

const LEVELS = {
  easy: { length: 11, largest: 99 },
  medium: { length: 30, largest: 999 },
  hard: { length: 200, largest: 9999 },
};

export default kind({
  name: 'select',
  examples: [
    { list: '60, 20, 20, 50', k: '3' },
    { list: '6, 2, 3', k: '2' },
  ],
  parts: () => ({ answer: 'The value of the item' }),
  hint: 'Pick any item as a pivot, and count the items below it and equal to it. Keep only the part that holds rank k; if you keep the larger items, subtract from k all that you dropped.',
  generate(random, difficulty) {
    const { length, largest } = LEVELS[difficulty];
    const items = Array.from({ length: Math.ceil(0.8 * length) }, () => random.between(1, largest));
    while (items.length < length) items.push(random.pick(items));
    return {
      list: random.shuffled(items).join(', '),
      k: random.between(Math.ceil(length / 4), Math.floor((3 * length) / 4)),
    };
  },
  load: loadRankedList,
  state: ({ list, k }) => ({
    blocks: [
      text(`Find the ${ordinal(k)} smallest item of this list. Count from 1, and count a repeated item each time.`),
      showList(list),
    ],
  }),
  read: (typed) => (/^\s*-?[1-9]\d{0,2},000\s*$/.test(typed) ? fraction(readInteger(typed)) : readFraction(typed)),
  write: writeFraction,
  grade(value, { list, k }) {
    const item = itemOfValue(list, value);
    return graded(
      item === undefined
        ? fault('not in the list', 'That value is not in the list.')
        : checkSelection(list.items, k, item),
    );
  },
  solve({ list, k }, random) {
    const selection = quickselect(itemsOf(list), k, 'random', random);
    return {
      answer: valueOfItem(list, selection.value),
      working: [explainPartitions(list, selection), explainRank(list, k, selection.value)],
    };
  },
  spoil: ({ numerator, denominator }) => fraction(numerator + denominator, denominator),
  subjects: ({ list }) => [listSubject(list)],
});
