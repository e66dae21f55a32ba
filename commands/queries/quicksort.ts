import { expectedQuicksort } from '../../src/algorithms/selection/expectations.js';
import { PARTITION_RULES, PIVOT_RULES } from '../../src/algorithms/selection/partition.js';
import { quicksort } from '../../src/algorithms/selection/quicksort.js';
import { insist } from '../../src/certificates/fault.js';
import { checkSorted } from '../../src/certificates/order.js';
import { query, SEED } from '../../src/chat/command.js';
import { choice, optional, orFile, typed } from '../../src/chat/options.js';
import { itemsOf, readList, writeItem } from '../../src/notation/lists/list.js';
import { listSubject } from '../../src/problems/subjects.js';
import { headline, listing, text } from '../../src/reply/blocks.js';
import { describeCost, describeList, describePartition, explainCalls } from '../../src/reply/explain/selection.js';
import { plural } from '../../src/reply/phrases.js';
import { stopIfQuadratic } from './common/search-limits.js';

export default query({
  name: 'quicksort',
  description: 'Sort a list, count the comparisons and draw the recursion tree',
  example: 'quicksort 5, 9, 2, 7, 1, 8, 3 pivot:first',
  options: {
    list: orFile(typed('Numbers, such as 9, 4, 7', readList)),
    pivot: optional(choice('How pivots are chosen; random by default', PIVOT_RULES)),
    partition: optional(choice('How a list is split around its pivot; stable by default', PARTITION_RULES)),
    seed: SEED,
  },
  run({ list, pivot = 'random', partition = 'stable' }, { random, about }) {
    about(() => [listSubject(list)]);
    const items = itemsOf(list);
    const sorting = quicksort(items, pivot, random, stopIfQuadratic, partition);
    insist(checkSorted(items, sorting.sorted));
    const sorted = sorting.sorted.map((item) => writeItem(list, item));
    const [result, calls] = [listing('sorted.txt', sorted), explainCalls(list, sorting)];
    const theory = `On ${plural(items.length, 'distinct item')}, a random pivot expects 2(n+1)H_n - 4n = ${expectedQuicksort(items.length).toFixed(2)} comparisons.`;
    return {
      blocks: [
        headline(`Sorted with ${describeCost(sorting)}.`),
        result.block,
        text(
          `Certain: the order is checked. The pivot rule was ${pivot}, and the depth ${sorting.depth}. ${describePartition(partition)} ${theory}`,
        ),
        calls.block,
        describeList(list),
      ],
      files: result.files,
      pictures: [calls.picture],
      data: { sorted, comparisons: sorting.comparisons, partition },
    };
  },
});
