import type { Random } from '../algorithms/random.js';
import { givesAway } from './guard/compare.js';
import { type Difficulty, drawUntil, type Given, type Kind, type Settings } from './kind.js';
import { certificateSubjects, numberSubject, someSquareSubject, squareSubject } from './subjects.js';

/** What /help, the manual and the textbooks work out. No generator comes near their lists, graphs or equations. */
const WORKED_EXAMPLES = [
  ...[221, 271, 341, 349, 433, 487, 561, 1001, 1093, 1105, 1729, 1733, 1905, 1949, 2047, 2465, 4033, 8051, 9907, 65537]
    .map(BigInt)
    .map(numberSubject),
  ...certificateSubjects(2n ** 61n - 1n, [{ prime: 2n ** 61n - 1n }, { prime: 1321n }]),
  numberSubject(2n ** 32n + 1n),
  ...[17n, 20n, 21n].map(someSquareSubject),
  squareSubject(117n, 271n),
  squareSubject(234n, 567n),
];

/** A new instance, as text. A built-in kind never deals one that a worked example gives away. */
export function generate(kind: Kind, random: Random, difficulty: Difficulty, settings: Settings): Given {
  const isBuiltIn = kind.examples.length > 0;
  return drawUntil(() => {
    const values = kind.generate(random, difficulty, settings);
    const given = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, `${value}`]));
    return !(isBuiltIn && givesAway(WORKED_EXAMPLES, kind.subjects(kind.load(given, settings)))) && given;
  });
}
