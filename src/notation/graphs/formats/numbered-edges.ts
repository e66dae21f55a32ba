import { LIMITS } from '../../../limits.js';
import { badInput } from '../../../refusal.js';
import { asciiBytes } from '../../lists/plain-integers.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';

const DIRECT_IDS = 10 * LIMITS.vertices;
const [TAB, NEWLINE, SPACE, HASH, PERCENT, COMMA, ZERO] = Buffer.from('\t\n #%,0');

/** The fast path, for large files: nothing but two vertex numbers on each line, and comments. */
export function readNumberedEdges(text: string, builder: GraphBuilder): boolean {
  if (text.length < 10_000 || /^%%?MatrixMarket|^#.*\n# GMT/i.test(text)) return false;
  const ids = scanPairs(text);
  if (!ids || ids.length === 0) return false;
  refuseCountLine(ids);
  let largest = 0;
  for (let i = 0; i < ids.length; i++) largest = Math.max(largest, ids[i]);
  const indexes = new Int32Array(largest + 1).fill(-1);
  for (let i = 0; i < ids.length; i++) if (indexes[ids[i]] < 0) indexes[ids[i]] = builder.newVertex(`${ids[i]}`);
  for (let i = 0; i < ids.length; i += 2) builder.join(indexes[ids[i]], indexes[ids[i + 1]]);
  return true;
}

/** The numbers, if every line is blank, a comment, or a pair with the same mark between as all the others. */
function scanPairs(text: string): Int32Array | undefined {
  const bytes = asciiBytes(text, NEWLINE);
  if (!bytes) return undefined;
  const ids = new Int32Array(Math.min(text.length / 2 + 2, 4 * LIMITS.edges + 2));
  let count = 0;
  let mark = 0;
  for (let at = 0; at < text.length; at++) {
    if (bytes[at] === HASH || bytes[at] === PERCENT) at = bytes.indexOf(NEWLINE, at);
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

/** Programming contests start a graph with "vertices edges", which looks just like an edge. */
export function refuseCountLine(ids: Int32Array | number[]): void {
  const [vertices, edges] = [ids[0], ids[1]];
  if (edges >= 3 && edges === ids.length / 2 - 1 && ids.every((id, i) => i < 2 || id <= vertices)) {
    throw badInput(
      `The first line, “${vertices} ${edges}”, is ambiguous: it may count the vertices and edges. If so, put # before it; if it is an edge, move it down.`,
    );
  }
}
