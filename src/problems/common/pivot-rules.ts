import { seededRandom } from '../../algorithms/random.js';
import { Partitioner, type PartitionRule } from '../../algorithms/selection/partition.js';
import { describePartition } from '../../reply/explain/selection.js';
import type { Settings } from '../kind.js';

/** How a problem chooses each pivot, and splits a list around it. */
export interface Rules {
  pivot: Settings['pivot'];
  partition: PartitionRule;
}

/** No rule of a problem draws on it. */
export const NO_CHANCE = seededRandom('');

const PIVOT_STATEMENTS: Record<Settings['pivot'], string> = {
  first: 'The pivot is the first item of the current list.',
  last: 'The pivot is the last item of the current list.',
  'median-of-three':
    'The pivot is the median of the current list’s first, middle and last items. Of two middle items, take the earlier; of a list of two, take the first.',
};

export function rulesIn({ pivot, partition }: Settings): Rules {
  return { pivot, partition: partition ?? 'stable' };
}

export function stateRules({ pivot, partition }: Rules): string {
  return `${PIVOT_STATEMENTS[pivot]} ${describePartition(partition)}`;
}

export function partitionerFor({ pivot, partition }: Rules): Partitioner {
  return new Partitioner(pivot, NO_CHANCE, undefined, partition);
}
