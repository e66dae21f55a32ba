// Disguises of a list: shuffled, shifted, scaled, stretched, or with items added or dropped.
import { ascending } from '../../algorithms/arithmetic/integers.js';
import type { NumberList } from '../../notation/lists/list.js';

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
    const units = Number(asked.denominator) / Number(held.denominator);
    const items = asFloats(held).map((item) => item * units);
    const inOrder = items.toSorted();
    if (length < SHORTEST_DISGUISED) return isPadding(sorted, inOrder) && (length > 2 || length === typed.length);
    const isRunTelling = length >= UNMISTAKABLE_RUN || typed.length <= 3 * length;
    const hasRun = (): boolean =>
      hasImage(typed, items) || hasImage(sorted, inOrder) || hasImage(sorted, inOrder.toReversed());
    return (isRunTelling && hasRun()) || hasSameOrder(typed, items) || holdsMost(values, distinct(inOrder));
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

/** Whether the sorted items are the wanted ones, with at most two more. */
function isPadding(sorted: Float64Array, wanted: Float64Array): boolean {
  if (sorted.length > wanted.length + 2) return false;
  return sorted.reduce((found, item) => found + Number(item === wanted[found]), 0) === wanted.length;
}

/** Whether some run of consecutive items rises and falls just as the pattern does, as its squares would. */
function hasSameOrder(items: Float64Array, pattern: Float64Array): boolean {
  const places = [...pattern.keys()].sort((i, j) => pattern[i] - pattern[j]);
  const rises = places
    .slice(1)
    .flatMap((place, i) => (pattern[place] > pattern[places[i]] ? [[places[i], place]] : []));
  const orders = rises.reduce((count, _, i) => count * (i + 2), 1);
  const forward = rises.filter(([from, to]) => from < to).length;
  // Nearly sorted lists are typed all the time.
  if (items.length > NEGLIGIBLE * orders || Math.min(forward, rises.length - forward) < 3) return false;
  for (let start = 0; start + pattern.length <= items.length; start++) {
    if (rises.every(([from, to]) => items[start + from] < items[start + to])) return true;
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
