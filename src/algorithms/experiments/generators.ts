import { mersenne } from 'pure-rand/generator/mersenne';
import { Random, seededRandom } from '../random.js';

export const GENERATORS = ['system', 'mersenne-twister', 'lcg'] as const;
export type GeneratorName = (typeof GENERATORS)[number];

export function randomFrom(generator: GeneratorName, seed: string): Random {
  const system = seededRandom(seed);
  if (generator === 'system') return system;
  if (generator === 'mersenne-twister') {
    const twister = mersenne(system.word() | 0);
    return new Random(() => twister.next() >>> 0);
  }
  // Poor on purpose: it repeats after 256 draws, and each draw is nearly a multiple of the one before.
  let state = system.below(256);
  return new Random(() => {
    state = (5 * state + 1) % 256;
    return state * 2 ** 24;
  });
}
