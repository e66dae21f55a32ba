import { isDeepStrictEqual } from 'node:util';
import { type Assignment, numberOf, type Problem, staffLabel, total } from '../../../problems/assignment.js';
import type { Finding } from '../../../problems/kind.js';
import { changesInstance, isSameForAll, type Recipe, sharesDraws } from '../../../problems/recipes.js';
import { Refusal } from '../../../refusal.js';
import { faultOf, refusalFor } from './faults.js';
import type { PlacedProblem } from './read-problem.js';
import type { ReadUpload, UploadOptions } from './read-upload.js';
import type { SentFile } from './upload.js';

export interface AssignmentReader {
  readUpload(sent: SentFile[], options: UploadOptions): Promise<ReadUpload>;
  selfTest(recipe: Recipe): Promise<Finding[]>;
  testTogether(parts: Recipe[]): Promise<Finding[]>;
}

export interface Vetted {
  assignment: Assignment;
  files: SentFile[];
  warnings: string[];
}

/** Reads an assignment file, and self-tests its problems. One refusal names all of its faults. */
export async function vetAssignment(jobs: AssignmentReader, sent: SentFile[], options: UploadOptions): Promise<Vetted> {
  const { assignment, problems, faults, files, warnings } = await jobs.readUpload(sent, options).catch((error) => {
    throw isAboutTheFile(error) ? refusalFor([faultOf(error)]) : error;
  });
  const passed: Recipe[] = [];
  for (const placed of problems.filter(({ whole }) => whole)) {
    const { problem } = placed;
    warnings.push(...doubtsAbout(problem).map(({ key, message }) => `${placeOf(placed, key)}: ${message}`));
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
  for (const parts of faults.length === 0 ? partsThatShareDraws(problems) : [])
    for (const { key, message } of await jobs.testTogether(parts.map(({ problem }) => problem)))
      faults.push({ kind: 'input', message: `${placeOf(parts[0], key)}: ${message}` });
  if (faults.length > 0) throw refusalFor(faults);
  return { assignment, files, warnings };
}

function partsThatShareDraws(placed: PlacedProblem[]): PlacedProblem[][] {
  const parts = placed.filter(({ problem }) => sharesDraws(problem));
  const numbers = new Set(parts.map(({ problem }) => numberOf(problem)));
  return [...numbers].map((number) => parts.filter(({ problem }) => numberOf(problem) === number));
}

function doubtsAbout(problem: Problem): Finding[] {
  const { rubric = [], points, practice } = problem;
  const doubts: Finding[] = [];
  const doubt = (key: string, message: string): number => doubts.push({ kind: 'warning', key, message });
  const most = total(rubric.map((item) => Math.max(0, item.points)));
  if (rubric.length > 0 && most < points)
    doubt('rubric', `Its items add up to ${most} of the ${points} points, so ticking them cannot give full marks.`);
  if (practice && isSameForAll(problem))
    doubt('practice', 'Nothing in “let” is drawn, so there is no other variant to practise on while it is open.');
  return doubts;
}

function isAboutTheFile(error: unknown): error is Refusal {
  return error instanceof Refusal && (error.kind === 'input' || error.kind === 'limit');
}

function isSameTest(a: Recipe, b: Recipe): boolean {
  return !changesInstance(a, b) && isDeepStrictEqual([a.authored, a.stem], [b.authored, b.stem]);
}

/** The line of the key, or of the nearest key that holds it. */
function placeOf({ problem, line, lines }: PlacedProblem, key?: string): string {
  const steps = key?.split('.') ?? [];
  const holders = steps.map((_, i) => steps.slice(0, steps.length - i).join('.'));
  const found = holders.find((holder) => Object.hasOwn(lines, holder));
  const name = steps.slice(steps[0] === 'answers' && steps.length > 1 ? 1 : 0).join(' ');
  return `Line ${found ? lines[found] : line}, problem ${staffLabel(problem)}${name && `, ${name}`}`;
}
