import { isDeepStrictEqual } from 'node:util';
import type { Assignment } from '../../problems/assignment.js';
import type { Finding } from '../../problems/kind.js';
import { changesInstance, type Recipe } from '../../problems/recipes.js';
import { Refusal } from '../../refusal.js';
import type { Jobs } from '../jobs.js';
import { faultOf, refusalFor } from './faults.js';
import type { PlacedProblem } from './read-problem.js';

export interface Vetted {
  assignment: Assignment;
  warnings: string[];
}

/** Reads an assignment file, and self-tests its problems. One refusal names all of its faults. */
export async function vetAssignment(
  jobs: Pick<Jobs, 'readAssignment' | 'selfTest'>,
  bytes: Uint8Array,
  defaults: { zone?: string; due?: string },
): Promise<Vetted> {
  const options = { ...defaults, keepFaults: true };
  const { assignment, problems, faults } = await jobs.readAssignment(bytes, options).catch((error) => {
    throw isAboutTheFile(error) ? refusalFor([faultOf(error)]) : error;
  });
  const warnings: string[] = [];
  const passed: Recipe[] = [];
  for (const placed of problems.filter(({ whole }) => whole)) {
    const { problem } = placed;
    if (passed.some((tested) => isSameTest(tested, problem))) continue;
    const findings = await jobs.selfTest(problem).catch((error): Finding[] => {
      if (isAboutTheFile(error)) return [faultOf(error)];
      throw error;
    });
    if (findings.length === 0) passed.push(problem);
    for (const { kind, key, message: found } of findings) {
      const message = `${placeOf(placed, key)}: ${found}`;
      if (kind === 'warning') warnings.push(message);
      else faults.push({ kind, message });
    }
  }
  if (faults.length > 0) throw refusalFor(faults);
  return { assignment, warnings };
}

function isAboutTheFile(error: unknown): error is Refusal {
  return error instanceof Refusal && (error.kind === 'input' || error.kind === 'limit');
}

function isSameTest(a: Recipe, b: Recipe): boolean {
  return !changesInstance(a, b) && isDeepStrictEqual(a.authored, b.authored);
}

/** The line of the key, or of the nearest key that holds it. */
function placeOf({ number, line, lines }: PlacedProblem, key?: string): string {
  const steps = key?.split('.') ?? [];
  const holders = steps.map((_, i) => steps.slice(0, steps.length - i).join('.'));
  const found = holders.find((holder) => Object.hasOwn(lines, holder));
  const name = steps.slice(steps[0] === 'answers' && steps.length > 1 ? 1 : 0).join(' ');
  return `Line ${found ? lines[found] : line}, problem ${number}${name && `, ${name}`}`;
}
