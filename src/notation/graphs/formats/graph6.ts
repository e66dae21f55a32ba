import { badInput } from '../../../refusal.js';
import type { GraphBuilder } from '../builder.js';

/** McKay's graph6 and sparse6: six bits to a printable character. Vertices are numbered from 0. */
export function readGraph6(text: string, builder: GraphBuilder): boolean {
  const [, header, sparse, body, more] = /^(>>(?:graph|sparse)6<<)?(:?)([?-~]+)(\n[:?-~\n]+)?$/.exec(text) ?? [];
  if (!body) return false;
  const bitAt = (i: number): number => ((body.charCodeAt((i / 6) | 0) - 63) >> (5 - (i % 6))) & 1;
  let at = body[0] === '~' ? 6 : 0;
  const take = (bits: number): number => {
    let value = 0;
    for (let i = 0; i < bits; i++) value = 2 * value + bitAt(at++);
    return value;
  };
  const n = take(at === 0 ? 6 : 18);
  if (!sparse && body.length !== Math.ceil((at + (n * (n - 1)) / 2) / 6)) {
    if (header) throw badInput('That graph6 text has the wrong length for its number of vertices. Copy it again.');
    return false;
  }
  if (more) throw badInput('That looks like several graphs in graph6, one on each line. Send one at a time.');
  builder.numbered(n, '', 0);
  if (!sparse) {
    for (let v = 1; v < n; v++) for (let u = 0; u < v; u++) if (bitAt(at++)) builder.join(u, v);
    return true;
  }
  const width = Math.max(1, Math.ceil(Math.log2(n)));
  for (let v = 0; at + width < 6 * body.length; ) {
    v += take(1);
    const u = take(width);
    if (u >= n || v >= n) break;
    if (u > v) v = u;
    else builder.join(u, v);
  }
  return true;
}
