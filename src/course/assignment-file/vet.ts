import type { Assignment } from '../../problems/assignment.js';
import { changesInstance } from '../../problems/recipes.js';
import { placed } from '../../refusal.js';
import type { Jobs } from '../jobs.js';

export interface Vetted {
  assignment: Assignment;
  warnings: string[];
}

/** Reads an assignment file, and self-tests its problems. */
export async function vetAssignment(
  jobs: Jobs,
  bytes: Uint8Array,
  defaults: { zone?: string; due?: string },
): Promise<Vetted> {
  const { assignment, lines } = await jobs.readAssignment(bytes, defaults);
  const { problems } = assignment;
  for (const [i, problem] of problems.entries()) {
    if (problems.slice(0, i).some((tested) => !changesInstance(tested, problem))) continue;
    await jobs.selfTest(problem).catch((error) => Promise.reject(placed(`Line ${lines[i]}, problem ${i + 1}`, error)));
  }
  return { assignment, warnings: [] };
}
