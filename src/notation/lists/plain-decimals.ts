import { LIMITS } from '../../limits.js';
import { overLimit } from '../../refusal.js';
import { eachRepeat, repeatsToEnd } from '../text/repeats.js';
import { EXACT_DIGITS } from './plain-integers.js';

interface Scaled {
  items: Float64Array;
  denominator: bigint;
}

const LINE = /-?(\d+)(?:\.(\d*))?(?:\n|$)/y;

/** The fast path for a column of decimals that stay exact as floats once the point is moved past them all. */
export function readPlainDecimals(text: string): Scaled | undefined {
  if (!text || !repeatsToEnd(LINE, text)) return undefined;
  const items = new Float64Array(Math.min((text.length >> 1) + 1, LIMITS.listItems));
  let [count, digits, places] = [0, 0, 0];
  eachRepeat(LINE, text, 0, (line) => {
    if (count === LIMITS.listItems) throw overLimit('The list', LIMITS.listItems, 'items');
    items[count++] = Number(line[0]);
    digits = Math.max(digits, line[1].length);
    places = Math.max(places, line[2]?.length ?? 0);
  });
  return digits + places > EXACT_DIGITS ? undefined : movePoint(items.subarray(0, count), places);
}

/** Decimals of at most `EXACT_DIGITS` digits, as integers over 10^places. Adding 0 turns −0 into 0. */
function movePoint(decimals: Float64Array, places: number): Scaled {
  const scale = Number(`1e${places}`);
  return { items: decimals.map((item) => Math.round(item * scale) + 0), denominator: BigInt(scale) };
}
