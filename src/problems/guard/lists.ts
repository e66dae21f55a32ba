// Disguises of a list: shuffled, shifted, scaled, or with items added or dropped.
import { ascending } from '../../algorithms/arithmetic/integers.js';
import type { NumberList } from '../../notation/lists/list.js';
import { listFingerprint } from './fingerprints.js';

/** Any shorter list is the image of many others. */
const SHORTEST_DISGUISED = 5;
/** A run of this length is not found in a long list by chance. */
const UNMISTAKABLE_RUN = 9;
const MOST_SHIFTED_ITEMS = 5000;
const NEGLIGIBLE = 0.001;

/** Whether `asked` holds a given list. One sort, and then about one pass for each list. */
export function listFinder(asked: NumberList): (held: NumberList) => boolean {
  const typed = asFloats(asked);
  const sorted = typed.toSorted();
  const values = distinct(sorted);
  return (held) => {
    const { length } = held.items;
    if (length < SHORTEST_DISGUISED) return length === typed.length && listFingerprint(held) === listFingerprint(asked);
    const units = Number(asked.denominator) / Number(held.denominator);
    const items = asFloats(held).map((item) => item * units);
    const inOrder = items.toSorted();
    const isRunTelling = length >= UNMISTAKABLE_RUN || typed.length <= 3 * length;
    const hasRun = (): boolean =>
      hasImage(typed, items) || hasImage(sorted, inOrder) || hasImage(sorted, inOrder.toReversed());
    return (isRunTelling && hasRun()) || holdsMost(values, distinct(inOrder));
  };
}

/** Items too large for floats are measured from their median, which undoes a huge shift. */
function asFloats({ items }: NumberList): Float64Array {
  if (items instanceof Float64Array) return items;
  const median = items.toSorted(ascending)[items.length >> 1];
  return Float64Array.from(items, (item) => Number(item - median));
}

function distinct(sorted: Float64Array): Float64Array {
  return sorted.filter((item, i) => i === 0 || item !== sorted[i - 1]);
}

/** Whether some run of consecutive items is c·pattern + d, with c ≠ 0. */
function hasImage(items: Float64Array, pattern: Float64Array): boolean {
  const other = pattern.findIndex((item) => item !== pattern[0]);
  if (other < 0) return false;
  const gap = pattern[other] - pattern[0];
  for (let start = 0; start + pattern.length <= items.length; start++) {
    const imageGap = items[start + other] - items[start];
    if (imageGap === 0) continue;
    let i = 1;
    while (i < pattern.length && (items[start + i] - items[start]) * gap === (pattern[i] - pattern[0]) * imageGap) i++;
    if (i === pattern.length) return true;
  }
  return false;
}

/** Whether nearly all the wanted values are there, under some shift, and not just because the values are dense. */
function holdsMost(values: Float64Array, wanted: Float64Array): boolean {
  const spare = Math.floor(wanted.length / 8);
  if (values.length < wanted.length - spare) return false;
  const anchors = values.length <= MOST_SHIFTED_ITEMS ? [...wanted.subarray(0, Math.min(spare, 2) + 1)] : [];
  const shifts = [0, ...anchors.flatMap((anchor) => Array.from(values, (value) => value - anchor))];
  const [low, high] = [wanted[0], wanted[wanted.length - 1]];
  return shifts.some((shift) => {
    let missing = 0;
    for (const value of wanted) {
      if (values[countBelow(values, value + shift)] !== value + shift && ++missing > spare) return false;
    }
    if (wanted.length >= SHORTEST_DISGUISED && values.length <= wanted.length + 2) return true;
    const density = (countBelow(values, high + shift + 1) - countBelow(values, low + shift)) / (high - low + 1);
    const chance = wanted.length ** missing * density ** (wanted.length - missing);
    return chance * (shift === 0 ? 1 : shifts.length) < NEGLIGIBLE;
  });
}

function countBelow(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
