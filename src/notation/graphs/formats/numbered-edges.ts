import { LIMITS } from '../../../limits.js';
import { asciiBytes } from '../../lists/plain-integers.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';
import { noteComments } from '../comments.js';
import { areSureCounts, refuseCountPair } from '../count-lines.js';
import { TWO_SIDES_MARK } from '../two-sides.js';

const DIRECT_IDS = 10 * LIMITS.vertices;
const [TAB, NEWLINE, SPACE, COMMA, ZERO] = Buffer.from('\t\n ,0');
const OPENING_COMMENTS = /^(?:[#%].*\n|\n){0,1000}/;
const OTHER_FORMATS = /^%%?MatrixMarket|^#.*\n# GMT/i;

/** The fast path, for large files: nothing but two vertex numbers on each line, after any comments. */
export function readNumberedEdges(text: string, builder: GraphBuilder): boolean {
  if (text.length < 10_000 || OTHER_FORMATS.test(text) || TWO_SIDES_MARK.test(text)) return false;
  const comments = OPENING_COMMENTS.exec(text)?.[0] ?? '';
  const ids = scanPairs(text, comments.length);
  if (!ids || ids.length === 0) return false;
  if (areSureCounts(ids[0], ids[1], ids.length / 2 - 1)) return false;
  refuseCountPair(ids);
  noteComments(comments.split('\n').filter(Boolean), builder);
  let largest = 0;
  for (let i = 0; i < ids.length; i++) largest = Math.max(largest, ids[i]);
  const indexes = new Int32Array(largest + 1).fill(-1);
  for (let i = 0; i < ids.length; i++) if (indexes[ids[i]] < 0) indexes[ids[i]] = builder.newVertex(`${ids[i]}`);
  for (let i = 0; i < ids.length; i += 2) builder.join(indexes[ids[i]], indexes[ids[i + 1]]);
  return true;
}

/** The numbers, if every line is blank or a pair with the same mark between as all the others. */
function scanPairs(text: string, from: number): Int32Array | undefined {
  const bytes = asciiBytes(text, NEWLINE);
  if (!bytes) return undefined;
  const ids = new Int32Array(Math.min(text.length / 2 + 2, 4 * LIMITS.edges + 2));
  let count = 0;
  let mark = 0;
  for (let at = from; at < text.length; at++) {
    if (bytes[at] === NEWLINE) continue;
    for (let end = 0; end < 2; end++) {
      const start = at;
      let id = 0;
      for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) id = id * 10 + digit;
      if (at === start || id >= DIRECT_IDS || (bytes[start] === ZERO && at > start + 1)) return undefined;
      ids[count++] = id;
      if (end === 0) {
        mark ||= bytes[at];
        if (bytes[at++] !== mark || (mark !== SPACE && mark !== TAB && mark !== COMMA)) return undefined;
      }
      while (bytes[at] === SPACE) at++;
    }
    if (bytes[at] !== NEWLINE) return undefined;
    checkGraphSize(0, count / 4);
  }
  return ids.subarray(0, count);
}
