import { floydRivest } from '../../src/algorithms/selection/floyd-rivest.js';
import { PARTITION_RULES, PIVOT_RULES } from '../../src/algorithms/selection/partition.js';
import { quickselect } from '../../src/algorithms/selection/quickselect.js';
import { insist } from '../../src/certificates/fault.js';
import { checkRank, countAround } from '../../src/certificates/order.js';
import { query, SEED } from '../../src/chat/command.js';
import { choice, optional, orFile, typed } from '../../src/chat/options.js';
import { itemsOf, readList, readRank, writeItem } from '../../src/notation/lists/list.js';
import { listSubject, typedSubject } from '../../src/problems/subjects.js';
import { within } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import {
  describeCost,
  describeList,
  describePartition,
  explainPartitions,
  explainRank,
} from '../../src/reply/explain/selection.js';
import { ordinal } from '../../src/reply/phrases.js';
import { stopIfQuadratic } from './common/search-limits.js';

const LONG_LIST = 5000;

export default query({
  name: 'select',
  description: 'Find the k-th smallest item of a list, partition by partition',
  example: 'select 3 9, 4, 7, 4, 1, 8',
  options: {
    k: typed('A rank counted from 1, or min, max or median', String),
    list: orFile(typed('Numbers, such as 9, 4, 7', readList)),
    pivot: optional(choice('How pivots are chosen', PIVOT_RULES)),
    partition: optional(choice('How a list is split around its pivot; stable by default', PARTITION_RULES)),
    seed: SEED,
  },
  run({ k: rank, list, pivot, partition }, { random, about }) {
    about(() => [listSubject(list)]);
    const k = within('k', () => readRank(rank, list));
    about(() => [typedSubject(k)]);
    const { items } = list;
    const fastest = !pivot && !partition && items instanceof Float64Array && items.length >= LONG_LIST;
    const selection = fastest
      ? undefined
      : quickselect(itemsOf(list), k, pivot ?? 'random', random, stopIfQuadratic, partition);
    const value = selection?.value ?? floydRivest(items as Float64Array, k, random);
    const counts = countAround(items, value);
    insist(checkRank(counts, k));
    const steps = selection
      ? [
          text(describePartition(partition ?? 'stable')),
          text(`Quickselect, with pivot rule ${pivot ?? 'random'}, took ${describeCost(selection)}:`),
          explainPartitions(list, selection),
        ]
      : [
          text(
            'Found by Floyd–Rivest: two pivots from a random sample bracket the item. Choose a pivot rule to see partitions.',
          ),
        ];
    return {
      blocks: [
        headline(`The ${ordinal(k)} smallest is ${writeItem(list, value)}.`),
        explainRank(counts, k),
        ...steps,
        describeList(list),
      ],
      data: { value: writeItem(list, value), k, comparisons: selection?.comparisons },
    };
  },
});
