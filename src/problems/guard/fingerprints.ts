// Text that is the same however an object is spelled. Hashes of it are stored, so none of it may ever change.
import { type Equation, evaluate } from '../../algorithms/arithmetic/circuit.js';
import { ascending } from '../../algorithms/arithmetic/integers.js';
import { type Graph, neighboursOf } from '../../algorithms/matching/graph.js';
import { itemsOf, type NumberList } from '../../notation/lists/list.js';

export function listFingerprint(list: NumberList): string {
  const sorted = list.items instanceof Float64Array ? list.items.toSorted() : itemsOf(list).sort(ascending);
  return `${list.denominator}|${sorted.join()}`;
}

/** Colour refinement, started from each vertex's distance profile: the same for any labelling or order of edges. */
export function graphFingerprint(graph: Graph): string {
  const vertices = graph.labels.map((_, v) => v).filter((v) => neighboursOf(graph, v).length > 0);
  const mix = (hash: number, value: number): number =>
    (Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d) + 0x9e3779b9) | 0;
  let colours = new Int32Array(graph.labels.length);
  for (const v of vertices)
    colours[v] = graph.neighbours.length > 4000 ? neighboursOf(graph, v).length : layerSizes(graph, v).reduce(mix, 1);
  for (let round = 0; round < 4; round++) {
    const before = colours;
    colours = before.map((colour, v) =>
      neighboursOf(graph, v).reduce((sum, w) => (sum + mix(mix(7, before[w]), round)) | 0, mix(colour, 1)),
    );
  }
  return Int32Array.from(vertices, (v) => colours[v])
    .sort()
    .join();
}

function layerSizes(graph: Graph, start: number): number[] {
  const seen = new Set([start]);
  const sizes: number[] = [];
  for (let layer = [start]; layer.length > 0; ) {
    layer = layer.flatMap((v) => [...neighboursOf(graph, v)].filter((w) => !seen.has(w) && seen.add(w)));
    sizes.push(layer.length);
  }
  return sizes;
}

/** left − right, up to sign, at fixed points: the same however the terms are arranged or the variables named. */
export function identityFingerprint(equation: Equation): string {
  const p = 2n ** 89n - 1n;
  const count = equation.variables.length;
  const at = (special: number): bigint => {
    const { left, right } = evaluate(
      equation,
      equation.variables.map((_, i) => (i === special ? 3n ** 50n : 7n ** 29n)),
      p,
    );
    return (left - right) ** 2n % p;
  };
  const values = count > 20 ? [at(-1)] : [at(-1), ...equation.variables.map((_, i) => at(i))];
  return [...new Set(values)].sort().join();
}

/** Each side up to sign, in either order. */
export function sidesFingerprint(equation: Equation): string {
  const gates = [...equation.gates, { op: 'constant', value: 0n } as const];
  const alone = (side: number): string =>
    identityFingerprint({ ...equation, gates, left: side, right: gates.length - 1 });
  return [equation.left, equation.right].map(alone).sort().join('=');
}
