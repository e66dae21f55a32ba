// The guard as the simulated class meets it. The real queries run here, with no database and no worker.
import QUERIES from '../../../commands/queries/index.js';
import { seededRandom } from '../../../src/algorithms/random.js';
import { parseOptions, type Query } from '../../../src/chat/command.js';
import { findCommand, splitOptions } from '../../../src/chat/grammar.js';
import { type Exercise, open } from '../../../src/problems/exercise.js';
import { givesAway } from '../../../src/problems/guard/compare.js';
import { screen } from '../../../src/problems/guard/screen.js';
import type { Subject } from '../../../src/problems/subjects.js';
import type { Habits } from './habits.js';

/** Every query's own example, and what a student of the lectures would try. */
export const LECTURE_QUERIES = [
  ...QUERIES.map(({ example }) => example),
  ...[13, 15, 91, 97, 101, 221, 341, 561, 1093, 1105, 1729, 2047, 2465, 4033, 65537, '2^32+1'].map((n) => `prime ${n}`),
  ...[9, 15, 21, 25, 49, 65, 91, 341, 1729].map((n) => `liars ${n}`),
  ...[7, 8, 11, 13, 15, 17, 21, '15 a:4', '77 a:4'].map((m) => `residues ${m}`),
  ...['2 9', '2 15', '5 21', '7 15', '19 45', '30 59', '1001 9907'].map((symbol) => `jacobi ${symbol}`),
  ...[13, 97, 271, 1093, 65537].map((p) => `prove ${p}`),
  ...[360, 1001, 1092, 1729, 8051].map((n) => `factor ${n}`),
  ...['petersen', 'K4', 'K5', 'C5', 'C6', '1-2, 2-3, 3-4, 4-5, 5-1, 1-6'].map((graph) => `matching ${graph}`),
  'prime 1729 test:fermat bases:2,3,5',
  'prime 1905 test:solovay-strassen bases:2',
  'pseudoprimes fermat 10000',
  'pseudoprimes fermat 1000 base:3',
  'pseudoprimes carmichael 100000',
  'power 2 340 341',
  'order 2 341',
  'quicksort 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 pivot:first',
  'select median 3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5',
  'identity (x+y)(x-y) = x^2 - y^2',
  'identity (x+y)^2 = x^2 + y^2',
];

/** What a query tells the guard. It must be one that the bot would answer. */
export function subjectsOfQuery(line: string): Subject[] {
  const { command, rest } = findCommand(line, QUERIES);
  const subjects: Subject[] = [];
  (command as Query).run(parseOptions(command, splitOptions(command, rest)), {
    random: seededRandom(line),
    seed: line,
    about: (found) => subjects.push(...found()),
    progress: () => true,
  });
  return subjects;
}

/** The queries that give a problem away, and that its owner is not refused. */
export function leaks(exercise: Exercise, habits: Habits): string[] {
  const queries = habits.queries(exercise.given, exercise.settings);
  return queries.filter((line) => !screen(subjectsOfQuery(line), [exercise]).solvesOwn);
}

let lectures: Subject[][] | undefined;

/** The lecture queries that the owner of these problems is refused. */
export function falseRefusals(owned: Exercise[]): string[] {
  lectures ??= LECTURE_QUERIES.map(subjectsOfQuery);
  const held = owned.map(open).flatMap(({ kind, instance }) => kind.subjects(instance));
  return LECTURE_QUERIES.filter((_, i) => givesAway(lectures[i], held));
}
