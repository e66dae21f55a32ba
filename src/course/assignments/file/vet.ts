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
  fewVariants(recipe: Recipe): Promise<number | undefined>;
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
    for (const { kind, key, message: found, isAboutGuessing } of findings) {
      if (isAboutGuessing && problem.tally === 'answers') continue;
      const message = `${placeOf(placed, key)}: ${found}`;
      if (kind === 'warning') warnings.push(message);
      else faults.push({ kind, message });
    }
  }
  for (const parts of faults.length === 0 ? partsThatShareDraws(problems) : [])
    for (const { key, message } of await jobs.testTogether(parts.map(({ problem }) => problem)))
      faults.push({ kind: 'input', message: `${placeOf(parts[0], key)}: ${message}` });
  if (faults.length > 0) throw refusalFor(faults);
  for (const placed of problems.filter(({ problem }) => problem.practice)) {
    const doubt = await doubtAboutPractice(jobs, assignment, placed.problem);
    if (doubt) warnings.push(`${placeOf(placed, 'practice')}: ${doubt}`);
  }
  return { assignment, files, warnings };
}

function partsThatShareDraws(placed: PlacedProblem[]): PlacedProblem[][] {
  const parts = placed.filter(({ problem }) => sharesDraws(problem));
  const numbers = new Set(parts.map(({ problem }) => numberOf(problem)));
  return [...numbers].map((number) => parts.filter(({ problem }) => numberOf(problem) === number));
}

function doubtsAbout(problem: Problem): Finding[] {
  const { rubric = [], points } = problem;
  const doubts: Finding[] = [];
  const doubt = (key: string, message: string): number => doubts.push({ kind: 'warning', key, message });
  const most = total(rubric.map((item) => Math.max(0, item.points)));
  if (rubric.length > 0 && most < points)
    doubt('rubric', `Its items add up to ${most} of the ${points} points, so ticking them cannot give full marks.`);
  return doubts;
}

/** Why students might not be able to practise on it while it is open, though the file says that they may. */
async function doubtAboutPractice(
  jobs: AssignmentReader,
  assignment: Assignment,
  problem: Problem,
): Promise<string | undefined> {
  if (problem.kind === 'written') return 'A written problem cannot be practised, since the bot does not grade it.';
  if (assignment.timeLimit !== undefined || assignment.feedback === 'held')
    return 'Work that is timed, or whose feedback is held, cannot be practised while anyone can still sit it.';
  if (!problem.authored) return undefined;
  if (isSameForAll(problem))
    return 'Nothing in “let” is drawn, so there is no other variant to practise on while it is open.';
  const count = await jobs.fewVariants(problem);
  if (count === undefined) return undefined;
  return `It has too few variants to practise on: only ${count} turned up in 100 draws. Practice never deals one that is somebody’s open homework, so a class can use them all up. Widen the draws in “let”.`;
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
