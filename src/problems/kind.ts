import type { Random } from '../algorithms/random.js';
import type { PartitionRule } from '../algorithms/selection/partition.js';
import { type Fault, fault } from '../certificates/fault.js';
import type { Block, Field, Reply } from '../reply/reply.js';
import type { Subject } from './subjects.js';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export const WITNESS_TESTS = ['miller-rabin', 'fermat', 'solovay-strassen'] as const;
export const FIXED_PIVOTS = ['first', 'last', 'median-of-three'] as const;

export interface Settings {
  test: (typeof WITNESS_TESTS)[number];
  trustBelow: number;
  certify: boolean;
  pivot: (typeof FIXED_PIVOTS)[number];
  /** Absent for `stable`, as in all that was stored before there was a choice. */
  partition?: Exclude<PartitionRule, 'stable'>;
}

export const DEFAULT_SETTINGS: Settings = { test: 'miller-rabin', trustBelow: 10, certify: false, pivot: 'first' };

/** The defaults with what was chosen, in the one form that is stored and compared. */
export function settingsWith({
  partition = 'stable',
  ...chosen
}: Partial<Omit<Settings, 'partition'>> & { partition?: PartitionRule }): Settings {
  return { ...DEFAULT_SETTINGS, ...chosen, ...(partition === 'stable' ? {} : { partition }) };
}

/** An instance as text in the queries' notation. This is what is stored, so no upgrade changes a problem. */
export type Given = Record<string, string>;

export interface Grade {
  credit: number;
  /** Present whenever the credit is below 1. */
  fault?: Fault;
}

/** A statement. What a kind leaves out of it follows from its `fields`, `inputs` and `hint`. */
export interface Stated extends Pick<Reply, 'blocks' | 'pictures' | 'files'> {
  /** The answer's, as a form shows them. */
  fields: Field[];
  /** How to type several fields on one line, which a form leaves out. */
  typing?: Block[];
  hint: Block[];
  /** The values that a student may see. */
  given: Given;
  /** Every value, for staff alone. */
  values: Given;
}

/** Something wrong with a problem, or worth a warning. */
export interface Finding {
  /** No concern where the class is an experiment, whose outcome is meant to be lopsided. */
  isAboutGuessing?: boolean;
  kind: 'input' | 'limit' | 'warning';
  /** Where in the problem, such as `answers.roots.value`. */
  key?: string;
  message: string;
}

/** What every kind can do, a written problem included: deal an instance, and state it. */
export interface Poser<Instance = unknown> {
  name: string;
  generate(random: Random, difficulty: Difficulty, settings: Settings): Record<string, string | number | bigint>;
  /** Quick, since it runs for every submission. */
  load(given: Given, settings: Settings): Instance;
  state(instance: Instance): Pick<Stated, 'blocks'> & Partial<Stated>;
  /** Queries about these would give the answer away. */
  subjects(instance: Instance): Subject[];
  /** What tells one instance from another, where that is not just `given`. */
  identity?(given: Given): unknown[];
  /** In place of the usual test with `solve` and `spoil`. */
  selfTest?(random: Random): Finding[];
}

/** A kind that the bot also solves and grades. */
export interface Kind<Instance = unknown, Answer = unknown> extends Poser<Instance> {
  /** What revision files it under, unless the assignment says otherwise. By default, its name. */
  topic?: string;
  /** A built-in kind has two, which no generator deals. The first that is nobody's homework shows the answer's shape. */
  examples: Given[];
  settings?: (keyof Settings)[];
  /** So few answers are possible that it gets one attempt, unless the problem itself sets more. */
  guessable?: boolean;
  /** The answer's fields, each with a line of help. */
  fields(settings: Settings): Record<string, string>;
  /** The fields that take one short line, or one of a few words. Any other gets a large box. */
  inputs?: Record<string, 'line' | string[]>;
  hint: string;
  /** Refuses text of the wrong shape. If the verdict is `held`, it must not look at the key. */
  read(text: string, instance: Instance, held?: boolean): Answer;
  /** Text that `read` accepts, and the same text for answers equal in meaning. */
  write(answer: Answer, instance: Instance): string;
  /** Unless the verdict is `held`, it may send back an answer that is only rounded. */
  grade(answer: Answer, instance: Instance, held?: boolean): Grade;
  /** Refuses an instance that has no right answer. */
  solve(instance: Instance, random: Random): { answer: Answer; working: Block[] } & Pick<Reply, 'pictures'>;
  /** Warnings about an instance that an instructor has given. */
  doubts?(given: Given): Finding[];
  /** A near miss, for the self-test. */
  spoil(right: Answer, instance: Instance): Answer;
}

/** Infers a kind's types from its `load` and `read`. */
export function kind<Instance, Answer, Name extends string>(
  definition: Kind<Instance, Answer> & { name: Name },
): Kind & { name: Name } {
  return definition;
}

/** Full credit if there is no fault; otherwise `partial`, kept clearly below full. */
export function graded(found: Fault | undefined, partial = 0): Grade {
  if (!found) return { credit: 1 };
  const credit = Math.max(0, Math.min(0.9, partial));
  // A third stays a third, but 0.15 + 0.7 must be the 0.85 that is stored, or a regrade would see a change.
  const short = Number(credit.toFixed(6));
  return { credit: Math.abs(credit - short) < 1e-12 ? short : credit, fault: found };
}

/** The weight of the checks that hold, with the first that fails. */
export function gradeChecks(
  ...checks: { weight: number; holds: boolean; condition: string; message: string }[]
): Grade {
  const failed = checks.find((check) => !check.holds);
  return graded(
    failed && fault(failed.condition, failed.message),
    checks.reduce((sum, check) => sum + (check.holds ? check.weight : 0), 0),
  );
}

/** Draws until `make` gives a value. */
export function drawUntil<T>(make: () => T | undefined | false): T {
  for (;;) {
    const value = make();
    if (value !== undefined && value !== false) return value;
  }
}
