import { LIMITS } from '../limits.js';
import { overLimit } from '../refusal.js';

/** A float holds any integer of this many digits exactly. */
export const EXACT_DIGITS = 15;

const GAP_MARKS = new Uint8Array(256);
for (const [i, mark] of [...' \n\t,;'].entries()) GAP_MARKS[mark.charCodeAt(0)] = 1 << i;
const [ZERO, MINUS] = [48, 45];

/** The fast path, for what programs write: short integers with no leading zeros and the same marks in every gap. */
export function readPlainIntegers(text: string): Float64Array | undefined {
  const bytes = asciiBytes(text);
  if (!bytes) return undefined;
  const items = new Float64Array(Math.min((text.length >> 1) + 1, LIMITS.listItems));
  let count = 0;
  let usualGap = 0;
  for (let at = 0; ; ) {
    let gap = 0;
    while (GAP_MARKS[bytes[at]] !== 0) gap |= GAP_MARKS[bytes[at++]];
    if (at === text.length) return count > 0 ? items.subarray(0, count) : undefined;
    if (count === 1) usualGap = gap;
    if (count > 0 && (gap === 0 || gap !== usualGap)) return undefined;
    const negative: boolean = bytes[at] === MINUS;
    const start = negative ? ++at : at;
    let value = 0;
    for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) value = value * 10 + digit;
    if (at === start || at - start > EXACT_DIGITS || (at - start > 1 && bytes[start] === ZERO)) return undefined;
    if (count === LIMITS.listItems) throw overLimit('The list', LIMITS.listItems, 'items');
    items[count++] = negative ? 0 - value : value;
  }
}

/** The text's bytes, if it is ASCII, and then a zero, which stops a scan without a check of the length. */
export function asciiBytes(text: string): Uint8Array | undefined {
  if (Buffer.byteLength(text) !== text.length) return undefined;
  const bytes = Buffer.allocUnsafe(text.length + 1);
  bytes[bytes.write(text, 'latin1')] = 0;
  return bytes;
}
