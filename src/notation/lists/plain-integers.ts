import { LIMITS } from '../../limits.js';
import { overLimit } from '../../refusal.js';

/** A float holds any integer of this many digits exactly. */
export const EXACT_DIGITS = 15;

const GAP_MARKS = new Uint8Array(256);
for (const [i, mark] of [...' \n\t,;'].entries()) GAP_MARKS[mark.charCodeAt(0)] = 1 << i;

/** The fast path, for what programs write: short integers with no leading zeros and the same marks in every gap. */
export function readPlainIntegers(text: string): Float64Array | undefined {
  const bytes = asciiBytes(text);
  if (!bytes) return undefined;
  const items = new Float64Array(Math.min((text.length >> 1) + 1, LIMITS.listItems));
  const count = scanIntegers(bytes, text.length, items);
  return count > 0 ? items.subarray(0, count) : undefined;
}

/**
 * Fills `items` and gives their number, or 0 if the text is not plain. V8 compiles a long loop while it runs, and
 * throws that code away on reaching anything that has not run yet. So the loop is a function, with nothing after it.
 */
function scanIntegers(bytes: Uint8Array, length: number, items: Float64Array): number {
  const ZERO = 48;
  const MINUS = 45;
  const words = new DataView(bytes.buffer, bytes.byteOffset);
  let count = 0;
  let usualGap = 0;
  for (let at = 0; ; ) {
    let gap = 0;
    while (GAP_MARKS[bytes[at]] !== 0) gap |= GAP_MARKS[bytes[at++]];
    if (at === length) return count;
    if (count === 1) usualGap = gap;
    if (count > 0 && (gap === 0 || gap !== usualGap)) return 0;
    const negative: boolean = bytes[at] === MINUS;
    const start = negative ? ++at : at;
    let value = 0;
    for (; at + 4 <= length; at += 4) {
      const four = fourDigits(words.getInt32(at, true));
      if (four < 0) break;
      value = value * 10_000 + four;
    }
    for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) value = value * 10 + digit;
    if (at === start || at - start > EXACT_DIGITS || (at - start > 1 && bytes[start] === ZERO)) return 0;
    if (count === LIMITS.listItems) throw overLimit('The list', LIMITS.listItems, 'items');
    items[count++] = negative ? 0 - value : value;
  }
}

/** The number that four bytes spell, lowest byte first, or −1 if any is no digit. */
function fourDigits(word: number): number {
  const digits = word ^ 0x30303030;
  // A byte is at most 9 if it is below 16 both as it is and with 6 added.
  if ((digits | (digits + 0x06060606)) & 0xf0f0f0f0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

/** Reused, since fresh memory costs more than the scan that reads it. */
let scratch = Buffer.alloc(0);

/** The text's bytes, if it is ASCII, and then `end`, which stops a scan. They last until the next call. */
export function asciiBytes(text: string, end = 0): Uint8Array | undefined {
  if (Buffer.byteLength(text) !== text.length) return undefined;
  if (scratch.length <= text.length) scratch = Buffer.allocUnsafe(text.length + 1);
  scratch[scratch.write(text, 'latin1')] = end;
  return scratch;
}
