import { LIMITS } from '../../limits.js';
import { badInput } from '../../refusal.js';
import { checkGraphSize, type GraphBuilder } from './builder.js';

const LINE = /(?:[#%].*|(0|[1-9]\d{0,8})(?:[ \t]+|, ?)(0|[1-9]\d{0,8})[ \t]*|)(?:\n|$)/y;
const DIRECT_IDS = 10 * LIMITS.vertices;

/** The fast path, for large files: nothing but two vertex numbers on each line, and comments. */
export function readNumberedEdges(text: string, builder: GraphBuilder): boolean {
  if (text.length < 10_000 || /^%%MatrixMarket|^#.*\n# GMT/i.test(text)) return false;
  const ids: number[] = [];
  for (LINE.lastIndex = 0; LINE.lastIndex < text.length; ) {
    const line = LINE.exec(text);
    if (!line) return false;
    if (line[1]) checkGraphSize(0, ids.push(+line[1], +line[2]) / 4);
  }
  if (ids.some((id) => id >= DIRECT_IDS)) return false;
  refuseCountLine(ids);
  const indexes = new Int32Array(ids.reduce((most, id) => Math.max(most, id), 0) + 1).fill(-1);
  const vertex = (id: number): number => {
    if (indexes[id] < 0) indexes[id] = builder.newVertex(`${id}`);
    return indexes[id];
  };
  for (let i = 0; i < ids.length; i += 2) builder.join(vertex(ids[i]), vertex(ids[i + 1]));
  return true;
}

/** Programming contests start a graph with "vertices edges", which looks just like an edge. */
export function refuseCountLine(ids: number[]): void {
  const [vertices, edges] = ids;
  if (edges >= 3 && edges === ids.length / 2 - 1 && ids.every((id, i) => i < 2 || id <= vertices)) {
    throw badInput(
      `The first line, “${vertices} ${edges}”, is ambiguous: it may count the vertices and edges. If so, put # before it; if it is an edge, move it down.`,
    );
  }
}
