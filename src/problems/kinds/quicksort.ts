import { range } from '../../algorithms/arithmetic/integers.js';
import type { Random } from '../../algorithms/random.js';
import type { Item, Parts } from '../../algorithms/selection/partition.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { itemsOf, type NumberList, readList, writeItem } from '../../notation/lists/list.js';
import { readInteger } from '../../notation/numbers/number.js';
import { within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import type { Block } from '../../reply/reply.js';
import { wrapped } from '../../reply/wrapped.js';
import { partitionerFor, type Rules, rulesIn, stateRules } from '../common/pivot-rules.js';
import { showList } from '../common/ranked-list.js';
import { drawUntil, graded, kind } from '../kind.js';
import { listSubject } from '../subjects.js';

type Split = Parts & { items: readonly Item[] };

interface Task {
  list: NumberList;
  rules: Rules;
}

/**
 * On shuffled lists the count hardly varies, and could be guessed. So it is drawn first, from `counts` equally likely
 * values. The median of three needs a longer list to reach that many.
 */
const LEVELS = {
  easy: { counts: 18, shortest: { first: 9, last: 9, 'median-of-three': 15 } },
  medium: { counts: 28, shortest: { first: 15, last: 15, 'median-of-three': 20 } },
  hard: { counts: 45, shortest: { first: 30, last: 30, 'median-of-three': 32 } },
};
const SWAPS = 300;
const SPLITS_SHOWN = 30;

export default kind({
  name: 'quicksort',
  topic: 'Quicksort',
  examples: [{ list: '40, 70, 10, 60, 90' }, { list: '20, 60, 10, 40' }],
  settings: ['pivot', 'partition'],
  fields: () => ({ answer: 'The number of comparisons' }),
  inputs: { answer: 'line' },
  hint: 'Write out both parts after each partition, in the order that the rule leaves them, and go on until every part has one item. Then add up s-1 over the lists of s items that you split.',
  generate(random, difficulty, settings) {
    const rules = rulesIn(settings);
    const { counts, shortest } = LEVELS[difficulty];
    const length = shortest[rules.pivot] + random.below(2);
    const items = drawUntil(() => listCosting(leastCost(length) + random.below(counts), length, rules, random));
    return { list: items.join(', ') };
  },
  load: (given, settings): Task => ({ list: within('list', () => readList(given.list)), rules: rulesIn(settings) }),
  state: ({ list, rules }) => ({
    blocks: [
      text('How many comparisons does quicksort make on this list?'),
      showList(list),
      text(
        `${stateRules(rules)} Compare each other item with the pivot once; choosing the pivot is not counted. Then sort the parts on either side of the pivot in the same way.`,
      ),
    ],
  }),
  read: (typed) => readInteger(typed.replace(/ ?comparisons?\.?\s*$/i, '')),
  write: String,
  grade: (answer, task) => graded(faultOf(Number(answer), task)),
  solve({ list, rules }) {
    const splits = splitsOf(itemsOf(list), rules);
    return { answer: BigInt(costOf(splits)), working: [text(stateRules(rules)), ...explainSplits(list, splits)] };
  },
  spoil: (right) => right + 1n,
  subjects: ({ list }) => [listSubject(list)],
});

/** Every call on a list that is not empty, in the order made. */
function splitsOf(list: readonly Item[], rules: Rules): Split[] {
  const partitioner = partitionerFor(rules);
  const splits: Split[] = [];
  const pending = [list];
  for (let items = pending.pop(); items; items = pending.pop()) {
    const { pivot, smaller, equal, larger } = partitioner.split(items);
    splits.push({ items, pivot, smaller, equal, larger });
    pending.push(...[larger, smaller].filter((part) => part.length > 0));
  }
  return splits;
}

function costOf(splits: readonly Split[]): number {
  return splits.reduce((sum, { items }) => sum + items.length - 1, 0);
}

function leastCost(length: number): number {
  return length < 2 ? 0 : length - 1 + leastCost((length - 1) >> 1) + leastCost(length >> 1);
}

/** Swaps items of a random list, and keeps each swap that takes the cost no further from the target. */
function listCosting(target: number, length: number, rules: Rules, random: Random): number[] | undefined {
  const missBy = (items: number[]): number => Math.abs(costOf(splitsOf(items, rules)) - target);
  let items = random.shuffled(range(1, 99)).slice(0, length);
  let miss = missBy(items);
  for (let swaps = 0; miss > 0 && swaps < SWAPS; swaps++) {
    const [i, j] = [random.below(length), random.below(length)];
    const swapped = items.with(i, items[j]).with(j, items[i]);
    const missed = missBy(swapped);
    if (missed <= miss) [items, miss] = [swapped, missed];
  }
  return miss === 0 ? items : undefined;
}

function faultOf(answer: number, { list, rules }: Task): Fault | undefined {
  const items = itemsOf(list);
  const splits = splitsOf(items, rules);
  const right = costOf(splits);
  if (answer === right) return undefined;
  if (answer === items.length - 1)
    return fault('first partition only', 'That counts the first partition alone. Add those of the two parts.');
  if (answer === (items.length * (items.length - 1)) / 2)
    return fault('worst case', 'That is n(n-1)/2, the worst case. Count what happens on this list.');
  // One too many in every call, whether or not a list of one item was taken for a call.
  if ([splits, splits.filter((split) => split.items.length > 1)].some(({ length }) => answer === right + length))
    return fault('pivot compared with itself', 'Check the cost of a partition: s items take s-1 comparisons, not s.');
  if (answer === costOf(splitsOf(items, { ...rules, pivot: 'first' }))) {
    const pivot = rules.pivot === 'last' ? 'the last item, not the first' : 'a median of three, not the first item';
    return fault('wrong pivot rule', `Check your pivots: each is ${pivot}.`);
  }
  if (answer === costOf(splitsOf(items, { ...rules, partition: 'stable' })))
    return fault(
      'wrong partition rule',
      `Check the order within each part: the swaps of ${rules.partition} change it.`,
    );
  return fault('wrong count', 'That is not the number of comparisons.');
}

function explainSplits(list: NumberList, all: readonly Split[]): Block[] {
  const splits = all.filter(({ items }) => items.length > 1);
  if (splits.length === 0) return [text('A list of one item needs no comparison.')];
  const part = (items: readonly Item[]): string => `[${items.map((item) => writeItem(list, item)).join(' ')}]`;
  const lines = splits.slice(0, SPLITS_SHOWN).flatMap(({ items, pivot, smaller, equal, larger }) => {
    const copies = `${writeItem(list, pivot)}${equal > 1 ? `×${equal}` : ''}`;
    return [
      ...wrapped([`${items.length - 1} for`, part(items)]),
      ...wrapped(['→', part(smaller), copies, part(larger)]).map((line) => `  ${line}`),
    ];
  });
  const terms = splits.slice(0, SPLITS_SHOWN).map(({ items }) => items.length - 1);
  const more = splits.length > SPLITS_SHOWN;
  return [
    text('Each list of s items costs s-1 comparisons, and splits around its pivot:'),
    code(...lines, ...(more ? ['…'] : [])),
    text(`In all, ${terms.join(' + ')}${more ? ' + …' : ''} = ${costOf(splits)}.`),
  ];
}
