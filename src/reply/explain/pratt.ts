import { BigMap } from '../../algorithms/arithmetic/big-keys.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import type { PrattEntry } from '../../certificates/pratt.js';
import { writeFactors } from '../../notation/numbers/factors.js';
import { shorten } from '../../notation/text/clean.js';
import { code } from '../blocks.js';
import { brief } from '../phrases.js';
import { type TreeNode, treePicture } from '../pictures/diagrams.js';
import type { Picture } from '../pictures/picture.js';
import type { Block } from '../reply.js';

/** The powers that show an entry's g to have order p−1. */
export function explainEntry({ prime: p, generator: g, factors }: PrattEntry): Block {
  const powers = factors.map(({ prime: q }) => `g^((p-1)/${brief(q)}) ≡ ${brief(powMod(g, (p - 1n) / q, p))}`);
  return code(`p = ${brief(p)}, g = ${brief(g)}`, `p-1 = ${writeFactors(factors) || 1}`, 'g^(p-1) ≡ 1', ...powers);
}

/** A prime is expanded where it first appears, so the tree stays small. */
export function prattPicture(entries: readonly PrattEntry[]): Picture {
  const unexpanded = new BigMap(entries.map((entry) => [entry.prime, entry]));
  const queue: { prime: bigint; parent?: number }[] = [{ prime: entries[0].prime }];
  const nodes: TreeNode[] = [];
  for (const { prime, parent } of queue) {
    const entry = unexpanded.get(prime);
    unexpanded.delete(prime);
    for (const factor of entry?.factors ?? []) queue.push({ prime: factor.prime, parent: nodes.length });
    nodes.push({ parent, lines: [shorten(`${prime}`, 22), ...(entry ? [`g = ${entry.generator}`] : [])] });
  }
  return treePicture(
    'certificate',
    'The picture shows the certificate as a tree: each prime p, with its generator, joined to the prime factors of p-1.',
    nodes,
  );
}
