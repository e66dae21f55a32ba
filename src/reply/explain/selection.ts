import type { Item, PartitionRule } from '../../algorithms/selection/partition.js';
import type { Selection } from '../../algorithms/selection/quickselect.js';
import type { Sorting } from '../../algorithms/selection/quicksort.js';
import type { Counts } from '../../certificates/order.js';
import { type NumberList, writeItem } from '../../notation/lists/list.js';
import { shorten } from '../../notation/text/clean.js';
import { code, text } from '../blocks.js';
import { plural } from '../phrases.js';
import { treePicture } from '../pictures/diagrams.js';
import type { Picture } from '../pictures/picture.js';
import type { Block } from '../reply.js';

const SHOWN_STEPS = 25;

const PARTITION_STATEMENTS: Record<PartitionRule, string> = {
  stable: 'split the list into smaller, equal and larger items, keeping their order',
  front:
    'swap the pivot to the front; scan from left to right, swapping each smaller item with the first that is not smaller; then swap the pivot with the last smaller item',
  lomuto:
    'swap the pivot to the end; scan from left to right, swapping each item that is no larger with the first that is larger; then swap the pivot with the first larger item',
};

export const SELECTION_KEY =
  'Each line shows [smaller] pivot [larger]. If k is at most the number of smaller items, go on with them. If it falls on the pivot, stop. Otherwise go on with the larger items, and take from k all that you dropped.';

export function describePartition(rule: PartitionRule): string {
  return `The partition rule is ${rule}: ${PARTITION_STATEMENTS[rule]}.`;
}

export function describeList(list: NumberList): Block {
  const start = Array.from<Item, string>(list.items.slice(0, 20), (item) => shorten(writeItem(list, item)));
  return text(
    [
      `Read ${plural(list.items.length, 'item')}: ${start.join(', ')}${list.items.length > 20 ? ', …' : '.'}`,
      ...list.notes,
    ].join(' '),
  );
}

export function explainRank({ smaller, noLarger }: Counts, k: number): Block {
  return text(
    `Certain: ${plural(smaller, 'item is', 'items are')} smaller (fewer than ${k}), and ${noLarger} no larger (at least ${k}).`,
  );
}

export function explainPartitions(list: NumberList, { steps }: Selection): Block {
  const part = (items: Item[]): string => `[${items.map((item) => writeItem(list, item)).join(' ')}]`;
  const lines = steps.slice(0, SHOWN_STEPS).flatMap(({ k, pivot, counts, parts }) => {
    const copies = `${writeItem(list, pivot)}${counts.equal > 1 ? `×${counts.equal}` : ''}`;
    const split = parts
      ? `${part(parts.smaller)} ${copies} ${part(parts.larger)}`
      : `${counts.smaller} smaller, ${counts.equal} equal, ${counts.larger} larger`;
    return [`k = ${k}, pivot ${writeItem(list, pivot)}`, `  ${split}`];
  });
  return code(...lines, ...(steps.length > SHOWN_STEPS ? [`… and ${steps.length - SHOWN_STEPS} more partitions`] : []));
}

export function describeCost({ comparisons, pivotComparisons }: Selection | Sorting): string {
  return `${plural(comparisons, 'comparison')}${pivotComparisons > 0 ? `, plus ${pivotComparisons} to choose pivots` : ''}`;
}

export function explainCalls(list: NumberList, { calls }: Sorting): { block: Block; picture: Picture } {
  const nodes = calls.map(({ items, size, pivot, parent }) => {
    const written = items?.map((item) => writeItem(list, item)).join(' ');
    const content = written && written.length <= 26 ? written : plural(size, 'item');
    return {
      parent,
      lines:
        size === 1 ? [shorten(writeItem(list, pivot), 20)] : [content, `pivot ${shorten(writeItem(list, pivot), 20)}`],
    };
  });
  const lines = nodes
    .slice(0, SHOWN_STEPS)
    .map((node, i) => `${' '.repeat(calls[i].depth - 1)}${node.lines.join(': ')}`);
  const alt =
    'The picture shows the recursion tree: each call with its pivot, above the calls on its smaller and larger parts.';
  return {
    block: code(...lines, ...(nodes.length > SHOWN_STEPS ? ['…'] : [])),
    picture: treePicture('quicksort', alt, nodes),
  };
}
