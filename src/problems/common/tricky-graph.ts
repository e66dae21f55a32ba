import { range } from '../../algorithms/arithmetic/integers.js';
import { maximumMatching } from '../../algorithms/matching/blossom.js';
import { componentSizes, edgesOf, makeGraph } from '../../algorithms/matching/graph.js';
import type { Random } from '../../algorithms/random.js';
import { type Difficulty, drawUntil } from '../kind.js';

const LEVELS = {
  easy: {
    barrier: 2,
    cycles: [
      [1, 1, 3, 3],
      [1, 1, 1, 5],
      [1, 1, 1, 3],
    ],
  },
  medium: {
    barrier: 3,
    cycles: [
      [1, 1, 3, 3, 5],
      [1, 1, 1, 5, 5],
      [1, 3, 3, 3, 3],
    ],
  },
  hard: {
    barrier: 8,
    cycles: [
      [1, 1, 1, 1, 3, 3, 3, 5, 7, 7],
      [1, 1, 1, 3, 3, 3, 5, 5, 5, 5],
    ],
  },
};

/** Odd cycles hung from a hidden barrier, as an edge list on which matching greedily, in order, falls short. */
export function trickyGraph(random: Random, difficulty: Difficulty): string {
  const { barrier, cycles } = LEVELS[difficulty];
  return drawUntil(() => {
    const ends: number[] = [];
    let order = barrier;
    for (const length of random.pick(cycles)) {
      for (let i = 0; i < length; i++) ends.push(order + i, order + ((i + 1) % length));
      for (let links = random.between(length > 1 ? 2 : 1, 3); links > 0; links--)
        ends.push(random.below(barrier), order + random.below(length));
      order += length;
    }
    const names = random.shuffled(range(0, order - 1));
    const graph = makeGraph(
      names.map(String),
      ends.map((v) => names[v]),
    );
    const edges = edgesOf(graph).sort(([a, b], [c, d]) => a - c || b - d);
    const used = new Set<number>();
    for (const [u, v] of edges) if (!used.has(u) && !used.has(v)) used.add(u).add(v);
    const greedyFails = used.size / 2 < maximumMatching(graph).matching.length;
    return greedyFails && componentSizes(graph).length === 1 && edges.map(([u, v]) => `${u + 1}-${v + 1}`).join(', ');
  });
}
