import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { range } from '../src/algorithms/arithmetic/integers.js';
import { makeGraph, maximumMatching, seededRandom } from '../src/index.js';
import { compare, peer, python, timed } from './compare.js';
import { type Bench, timedWhileFresh, withBot } from './warm-bot.js';

const random = seededRandom('matching');
const SIDE = 316;

function randomEdges(vertices: number, count: number): number[][] {
  return Array.from({ length: count }, () => [random.below(vertices), random.below(vertices)]).filter(
    ([u, v]) => u !== v,
  );
}

/** Shapes on which a careless blossom algorithm goes quadratic. Each has about 100,000 vertices. */
const SHAPES: Record<string, () => number[][]> = {
  'a path': () => range(1, 99_999).map((v) => [v - 1, v]),
  'a grid': () =>
    range(0, SIDE ** 2 - 1).flatMap((v) => [...(v % SIDE ? [[v - 1, v]] : []), ...(v >= SIDE ? [[v - SIDE, v]] : [])]),
  'nested odd cycles': () =>
    range(1, 49_999).flatMap((i) => [
      [2 * i - 1, 2 * i],
      [Math.max(0, 2 * i - 3), 2 * i - 1],
      [2 * i - 2, 2 * i],
    ]),
};

export async function matching(): Promise<void> {
  const edges = randomEdges(2000, 6000);
  const ours = await timed(
    21,
    () => maximumMatching(makeGraph(range(0, 1999).map(String), edges.flat())).matching.length,
  );
  const edmonds = createRequire(import.meta.url)('edmonds-blossom');
  const theirs = await timed(
    1,
    () =>
      edmonds(
        edges.map(([u, v]) => [u, v, 1]),
        true,
      ).filter((mate: number) => mate >= 0).length / 2,
  );
  compare('2,000 vertices, 6,000 edges', ours, 'NetworkX', python('matching', edges), 0.005);
  compare('2,000 vertices, 6,000 edges', ours, 'edmonds-blossom', theirs, 0.005);

  await withBot(async ({ ask, folder }) => {
    const [file, lemon] = [join(folder, 'graph.txt'), join(folder, 'lemon')];
    spawnSync('g++', ['-O2', '-o', lemon, 'bench/peers/lemon.cpp', '-llemon']);
    const size = async (send: Bench['ask']): Promise<unknown> => (await send({ text: '/matching', file })).size;
    const request = async (name: string, lines: number[][], goal?: number): Promise<void> => {
      writeFileSync(file, lines.map((edge) => `${edge.join(' ')}\n`).join(''));
      compare(`request: ${name}`, await timed(15, () => size(ask)), 'LEMON', peer(lemon, [file]), goal);
    };
    await request('100,000 vertices, 300,000 random edges', randomEdges(100_000, 300_000), 1);
    const fresh = await timedWhileFresh(size);
    compare('the same, as a new bot’s second to sixth requests', fresh, 'LEMON', peer(lemon, [file]), 0.8);
    const labels = random.shuffled(range(0, 99_999));
    for (const [name, make] of Object.entries(SHAPES))
      await request(`${name}, shuffled`, random.shuffled(make().map((edge) => edge.map((v) => labels[v]))));
  });
}
