import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../src/algorithms/arithmetic/integers.js';
import { seededRandom } from '../src/algorithms/random.js';
import { compare, peer, timed } from './compare.js';
import { withBot } from './warm-bot.js';

const random = seededRandom('cuts');
const [VERTICES, EDGES] = [10_000, 100_000];
const HALF = VERTICES / 2;
const SIDE = 60;

/** Two random halves, joined by `bridges` edges. A ring through each half gives every vertex more edges than that. */
function planted(bridges: number): number[][] {
  const edges = new Map<number, number[]>();
  const add = (u: number, v: number): unknown =>
    u !== v && edges.set(Math.min(u, v) * VERTICES + Math.max(u, v), [u, v]);
  for (const v of range(0, VERTICES - 1))
    for (const step of range(1, Math.floor(bridges / 2) + 1)) add(v, v - (v % HALF) + ((v + step) % HALF));
  while (edges.size < EDGES - bridges) {
    const start = HALF * random.below(2);
    add(start + random.below(HALF), start + random.below(HALF));
  }
  while (edges.size < EDGES) add(random.below(HALF), HALF + random.below(HALF));
  return [...edges.values()];
}

/** Every vertex is a minimum cut, so each phase can contract little. */
function torus(): number[][] {
  return range(0, SIDE ** 2 - 1).flatMap((v) => [
    [v, v - (v % SIDE) + ((v + 1) % SIDE)],
    [v, (v + SIDE) % SIDE ** 2],
  ]);
}

export async function cuts(): Promise<void> {
  await withBot(async ({ ask, folder }) => {
    const [file, lemon] = [join(folder, 'graph.txt'), join(folder, 'lemon')];
    spawnSync('g++', ['-O2', '-o', lemon, 'bench/peers/lemon-cut.cpp', '-llemon']);
    const request = async (name: string, edges: number[][], goal?: number): Promise<void> => {
      const labels = random.shuffled(range(0, new Set(edges.flat()).size - 1));
      const lines = random.shuffled(edges).map(([u, v]) => `${labels[u]} ${labels[v]}\n`);
      writeFileSync(file, lines.join(''));
      const ours = await timed(15, async () => (await ask({ text: '/mincut', file })).size);
      compare(`request: ${name}`, ours, 'LEMON', peer(lemon, [file]), goal);
    };
    for (const bridges of [3, 8])
      await request(`10,000 vertices, 100,000 edges, a planted cut of ${bridges}`, planted(bridges), 1.5);
    await request(`a ${SIDE} × ${SIDE} torus`, torus());
  });
}
