import { LIMITS } from '../../../limits.js';
import { asciiBytes } from '../../lists/plain-integers.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';
import { noteComments } from '../comments.js';
import { areSureCounts, refuseCountPair } from '../count-lines.js';
import { TWO_SIDES_MARK } from '../two-sides.js';

const DIRECT_IDS = 10 * LIMITS.vertices;
const NEWLINE = 10;
const OPENING_COMMENTS = /^(?:[#%].*\n|\n){0,1000}/;
const OTHER_FORMATS = /^%%?MatrixMarket|^#.*\n# GMT/i;

/** The fast path, for large files: nothing but two vertex numbers on each line, after any comments. */
export function readNumberedEdges(text: string, builder: GraphBuilder): boolean {
  if (text.length < 10_000 || OTHER_FORMATS.test(text) || TWO_SIDES_MARK.test(text)) return false;
  const comments = OPENING_COMMENTS.exec(text)?.[0] ?? '';
  const ids = scanPairs(text, comments.length);
  if (!ids) return false;
  if (areSureCounts(ids[0], ids[1], ids.length / 2 - 1)) return false;
  refuseCountPair(ids);
  noteComments(comments.split('\n').filter(Boolean), builder);
  for (const id of renumber(ids)) builder.newVertex(`${id}`);
  builder.joinAll(ids);
  return true;
}

/** Numbers the ids from 0 as they first come, in place, and gives the old ones in that order. */
function renumber(ids: Int32Array): number[] {
  const distinct: number[] = [];
  // Counted from 1, so that the table need not be filled first.
  const places = new Int32Array(DIRECT_IDS);
  for (let i = 0; i < ids.length; i++) {
    places[ids[i]] ||= distinct.push(ids[i]);
    ids[i] = places[ids[i]] - 1;
  }
  return distinct;
}

/** The numbers, if every line is blank or a pair with the same mark between as all the others. */
function scanPairs(text: string, from: number): Int32Array | undefined {
  const bytes = asciiBytes(text, NEWLINE);
  if (!bytes) return undefined;
  const ids = new Int32Array(Math.min(text.length / 2 + 2, 4 * LIMITS.edges + 2));
  const count = scanLines(bytes, from, text.length, ids);
  return count > 0 ? ids.subarray(0, count) : undefined;
}

/** Fills `ids` and gives their number, or 0. It stands alone for the same reason as `scanIntegers`. */
function scanLines(bytes: Uint8Array, from: number, length: number, ids: Int32Array): number {
  const TAB = 9;
  const SPACE = 32;
  const COMMA = 44;
  const ZERO = 48;
  let count = 0;
  let mark = 0;
  for (let at = from; at < length; at++) {
    if (bytes[at] === NEWLINE) continue;
    for (let end = 0; end < 2; end++) {
      const start = at;
      let id = 0;
      for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) id = id * 10 + digit;
      if (at === start || id >= DIRECT_IDS || (bytes[start] === ZERO && at > start + 1)) return 0;
      ids[count++] = id;
      if (end === 0) {
        mark ||= bytes[at];
        if (bytes[at++] !== mark || (mark !== SPACE && mark !== TAB && mark !== COMMA)) return 0;
      }
      while (bytes[at] === SPACE) at++;
    }
    if (bytes[at] !== NEWLINE) return 0;
    checkGraphSize(0, count / 4);
  }
  return count;
}
