import { pointsOf } from '../../problems/assignment.js';
import type { Exercise } from '../../problems/exercise.js';
import { kindNamed } from '../../problems/index.js';
import { code, text } from '../../reply/blocks.js';
import { percent, plural, points } from '../../reply/phrases.js';
import type { Block, Button, Form, Invocation } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { isOpen, type Standing } from '../grading/scoring.js';

export function problemButton(label: string, command: string, assignment: StoredAssignment, problem?: number): Button {
  return { label, ...problemInvocation(command, assignment, problem) };
}

export function problemInvocation(command: string, { id }: StoredAssignment, problem?: number): Invocation {
  return {
    command,
    options: problem === undefined ? { assignment: id } : { assignment: id, problem: `${problem}` },
  };
}

/** The ways on from a problem. */
export function problemButtons(
  assignment: StoredAssignment,
  number: number,
  standing: Standing,
  now: number,
): Button[] {
  const canSubmit = isOpen(standing, now) && !assignment.problems[number - 1].dropped;
  const solved = standing.attempts.some(({ credit }) => credit === 1);
  const offers: [boolean, Button][] = [
    [
      canSubmit && !solved,
      problemButton(standing.attempts.length > 0 ? 'Try again' : 'Answer', 'hw submit', assignment, number),
    ],
    [canSubmit && !solved && standing.attempts.length > 0, problemButton('Hint', 'hw hint', assignment, number)],
    [
      !canSubmit && (now > standing.closes || !assignment.problems[number - 1].given),
      problemButton('Solution', 'hw solution', assignment, number),
    ],
    [number < assignment.problems.length, problemButton('Next problem', 'hw show', assignment, number + 1)],
    [true, problemButton('All problems', 'hw show', assignment)],
  ];
  return offers.flatMap(([offered, button]) => (offered ? [button] : []));
}

/** A field for each part of the answer, and one for a file in their place. */
export function answerForm(
  title: string,
  invocation: Invocation,
  { kind, settings }: Pick<Exercise, 'kind' | 'settings'>,
): Form {
  const fields = Object.entries(kindNamed(kind).parts(settings)).map(([part, help]) => ({
    name: part === 'answer' ? part : `answer.${part}`,
    label: part,
    help,
    type: 'text' as const,
  }));
  return {
    ...invocation,
    title,
    fields: [...fields, { name: 'file', label: 'or a text file with the whole answer', type: 'file' }],
  };
}

export function describeStanding(
  assignment: StoredAssignment,
  number: number,
  { score, attemptsLeft, override }: Standing,
): string {
  const problem = assignment.problems[number - 1];
  if (problem.dropped) return 'This problem has been dropped, and no longer counts.';
  const source = override ? ', set by staff' : problem.fullCredit ? ', given to everyone' : '';
  return `Score: ${points(score ?? 0)} of ${points(pointsOf(problem))}${source}. ${attemptsLeft === null ? 'Unlimited attempts' : `${plural(attemptsLeft, 'attempt')} left`}.`;
}

export function creditHeadline(credit: number): string {
  return credit === 1 ? 'Correct.' : credit > 0 ? `Partly right: ${percent(credit)}.` : 'Not right.';
}

export function readAs(meaning: string): Block[] {
  return [text('Your answer was read as:'), code(meaning)];
}

export function workedSolution({ answer, working }: { answer: string; working: Block[] }): Block[] {
  return [text('One right answer:'), code(answer), ...working];
}
