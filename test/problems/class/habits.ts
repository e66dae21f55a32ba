// What the simulated class must know of a kind. Each kind has a file in ../habits/, under its own name.
import { extname } from 'node:path';
import type { Random } from '../../../src/algorithms/random.js';
import type { Given, Settings } from '../../../src/problems/kind.js';

export interface Desk {
  given: Given;
  settings: Settings;
  /** Classmates' right answers to their own instances, the commonest first. */
  overheard: string[];
  random: Random;
}

/**
 * Answers that take no real work, tried in turn until the attempts run out. Each `yield` of a generator gives back the
 * marking, or undefined for an answer that was unreadable or a repeat, and so cost nothing.
 */
export type Strategy = (desk: Desk) => string[] | Generator<string, void, Marked | undefined>;

export interface Habits {
  /** Copying from classmates is tried for every kind, and need not be listed. */
  lazy: Record<string, Strategy>;
  /** The steps of the method that a student is expected to use, in any one unit. */
  work(given: Given, settings: Settings): number;
  /** Queries that would each give the answer away, plain and disguised. The guard must refuse them to the owner. */
  queries(given: Given, settings: Settings): string[];
  /** The kind has too few instances to give each student their own. docs/kinds.md must say so. */
  fewInstances?: true;
}

export async function habitsOf(kind: string): Promise<Habits> {
  const file = new URL(`../habits/${kind}${extname(import.meta.url)}`, import.meta.url);
  const habits: Habits = (await import(file.href)).default;
  if (Object.keys(habits.lazy).length === 0) throw new Error(`The kind ${kind} has no lazy strategy.`);
  return habits;
}
