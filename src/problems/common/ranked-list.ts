import { itemsOf, type NumberList, readList, readRank, writeItem } from '../../notation/lists/list.js';
import { within } from '../../refusal.js';
import { code } from '../../reply/blocks.js';
import type { Block } from '../../reply/reply.js';
import type { Given } from '../kind.js';

export interface RankedList {
  list: NumberList;
  k: number;
}

export function loadRankedList(given: Given): RankedList {
  const list = within('list', () => readList(given.list));
  return { list, k: within('k', () => readRank(given.k, list)) };
}

export function showList(list: NumberList): Block {
  return code(
    itemsOf(list)
      .map((item) => writeItem(list, item))
      .join(', '),
  );
}
