import type { Random } from '../algorithms/random.js';
import { givesAway } from './guard/compare.js';
import { type Difficulty, drawUntil, type Given, type Kind, type Settings } from './kind.js';
import {
  certificateSubjects,
  factoringSubjects,
  modularSubject,
  someSquareSubject,
  squareSubject,
} from './subjects.js';

const TESTED_NUMBERS = [221, 341, 561, 1001, 1105, 1729, 1905, 2047, 2465, 4033, 8051, 2 ** 32 + 1];
const PROVED_PRIMES = [151n, 271n, 331n, 349n, 433n, 487n, 1093n, 1321n, 1733n, 1949n, 9907n, 65537n, 2n ** 61n - 1n];
const MODULAR_PAIRS = [
  [3n, 1001n],
  [2n, 561n],
  [271n, 117n],
  [23n, 105n],
];
/** What /help, the manual and the textbooks work out. No generator comes near their lists, graphs or equations. */
const WORKED_EXAMPLES = [
  ...TESTED_NUMBERS.flatMap((n) => factoringSubjects(BigInt(n))),
  ...PROVED_PRIMES.flatMap((prime) => certificateSubjects(prime, [{ prime }])),
  ...factoringSubjects(1092n),
  ...MODULAR_PAIRS.map(([a, n]) => modularSubject(a, n)),
  ...[17n, 20n, 21n].map(someSquareSubject),
  squareSubject(23n ** 2n, 105n),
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
