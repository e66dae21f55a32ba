// A class that is dealt one recipe: what laziness earns in it, and how varied and even its instances are.
import { type Random, seededRandom } from '../../../src/algorithms/random.js';
import { deal, type Exercise, grade, kindOf, type Recipe, solve } from '../../../src/problems/exercise.js';
import { KINDS } from '../../../src/problems/index.js';
import { DEFAULT_SETTINGS, DIFFICULTIES } from '../../../src/problems/kind.js';
import type { Desk, Habits, Strategy } from './habits.js';

export const GOALS = {
  lazy: { easy: 0.35, medium: 0.25, hard: 0.25 },
  /** The share for whom a neighbour's answer earns full credit. */
  neighbour: { easy: 1, medium: 0.1, hard: 0.1 },
  /** In a class of 300. */
  distinct: { easy: 100, medium: 250, hard: 250 },
  spread: 4,
  /** The share of lecture queries, with every example assignment open. */
  refusals: 0.05,
};

const OTHER_SETTINGS = {
  test: ['fermat', 'solovay-strassen'],
  trustBelow: [3],
  certify: [true],
  pivot: ['last', 'median-of-three'],
  partition: ['front', 'lomuto'],
};
const ATTEMPTS = 3;
const CLASSMATES_ASKED = 100;

/** Every kind at every level, with each of its settings changed in turn. */
export const LEVELS = KINDS.flatMap((kind) => {
  const variations = (kind.settings ?? []).flatMap((key) => OTHER_SETTINGS[key].map((value) => ({ [key]: value })));
  return [{}, ...variations].flatMap((variation) =>
    DIFFICULTIES.map((difficulty) => ({
      name: [kind.name, ...Object.entries(variation).map((entry) => entry.join(':'))].join(' '),
      difficulty,
      recipe: { kind: kind.name, difficulty, settings: { ...DEFAULT_SETTINGS, ...variation } } as Recipe,
    })),
  );
});

export type Student = { exercise: Exercise } & ReturnType<typeof solve>;

export function dealClass(recipe: Recipe, size: number): Student[] {
  const random = seededRandom(JSON.stringify(recipe));
  return Array.from({ length: size }, () => {
    const { exercise } = deal(recipe, random);
    return { exercise, ...solve(exercise, random) };
  });
}

/** Undefined if the answer is refused as unreadable. */
export function tryMark(exercise: Exercise, answer: string): Marked | undefined {
  try {
    return grade(exercise, answer);
  } catch (error) {
    if (error.kind !== 'input') throw error;
    return undefined;
  }
}

/** The mean score of each lazy strategy, the best first. */
export function lazyScores(students: Student[], habits: Habits): { strategy: string; score: number }[] {
  const random: Random = seededRandom('lazy');
  const desks = students.map(({ exercise: { given, settings } }, i): Desk => {
    const others = [...students.slice(i + 1), ...students.slice(0, i)].slice(0, CLASSMATES_ASKED);
    return { given, settings, random, overheard: commonestFirst(others.map(({ answer }) => answer)) };
  });
  const strategies: Record<string, Strategy> = { 'copy classmates': ({ overheard }) => overheard, ...habits.lazy };
  return Object.entries(strategies)
    .map(([strategy, answers]) => ({
      strategy,
      score: mean(students.map(({ exercise }, i) => bestCredit(exercise, answers(desks[i])))),
    }))
    .sort((a, b) => b.score - a.score);
}

function bestCredit(exercise: Exercise, answers: ReturnType<Strategy>): number {
  const attempts = kindOf(exercise).guessable ? 1 : ATTEMPTS;
  const tries: Iterator<string, void, Marked | undefined> = answers[Symbol.iterator]();
  const credits = new Map<string, number>();
  for (let next = tries.next(), sent = 1; !next.done && sent <= 3 * attempts; sent++) {
    const marked = tryMark(exercise, next.value);
    const isNew = marked && !credits.has(marked.meaning);
    if (isNew) credits.set(marked.meaning, marked.credit);
    if (credits.size === attempts) break;
    next = tries.next(isNew ? marked : undefined);
  }
  return Math.max(0, ...credits.values());
}

export function commonestFirst(items: string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([item]) => item);
}

/** The share of the class for whom the next student's answer earns full credit. */
export function neighbourShare(students: Student[]): number {
  return mean(students.map(({ exercise }, i) => Number(tryMark(exercise, students.at(i - 1).answer)?.credit === 1)));
}

export function distinctInstances(students: Student[]): number {
  return new Set(students.map(({ exercise }) => JSON.stringify(exercise.given))).size;
}

/** The work of the 95th percentile over that of the 5th. */
export function spreadOfWork(students: Student[], habits: Habits): number {
  const work = students.map(({ exercise }) => habits.work(exercise.given, exercise.settings)).sort((a, b) => a - b);
  const tail = Math.floor(work.length / 20);
  return work[work.length - 1 - tail] / work[tail];
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
