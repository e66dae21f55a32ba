import type { Random } from '../algorithms/random.js';
import type { Difficulty, Given, Kind, Settings } from './kind.js';

/** A new instance, as text. */
export function generate(kind: Kind, random: Random, difficulty: Difficulty, settings: Settings): Given {
  const values = kind.generate(random, difficulty, settings);
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, `${value}`]));
}
