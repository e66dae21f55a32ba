import type { Problem } from '../../problems/assignment.js';
import { countProblems, pointsOf } from '../../problems/assignment.js';
import type { Exercise, Statement } from '../../problems/exercise.js';
import { isWritten } from '../../problems/recipes.js';
import { code, headline, text } from '../../reply/blocks.js';
import { percent, plural, points } from '../../reply/phrases.js';
import { staffText } from '../../reply/prose.js';
import type { Block, Reply, Tone } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { problemName } from '../assignments/problem-names.js';
import type { Context } from '../record/context.js';
import { creditOf, type Standing } from '../record/scoring.js';
import { Guard } from './guard.js';

/** The problem, and its answer's shape. An example that is open homework is passed over. */
export async function statementOf(context: Context, exercise: Exercise, problem?: Problem): Promise<Statement> {
  const statement = await context.jobs.state(exercise);
  const guard = new Guard(context);
  const example = statement.examples.find(({ subjects }) => !guard.withholdsExample(subjects));
  const fields = statement.fields.map(({ label, help }) => `${label}: ${help}`);
  const shape =
    example?.blocks ?? (exercise.authored ? (statement.typing ?? []) : [text(`Write ${fields.join('; ')}.`)]);
  return {
    ...statement,
    typing: fields.length > 1 ? shape : [],
    blocks: [...staffText(problem?.note ?? '', problem?.preamble), ...statement.blocks, ...shape],
  };
}

export function problemHeadline(assignment: StoredAssignment, problem: Problem): Block {
  const name = (problem.title ?? problem.poolTitle ?? problem.stem?.title) ? `, ${problemName(problem)}` : '';
  return headline(
    `${assignment.title}: problem ${problem.label} of ${countProblems(assignment)}${name}${problem.bonus ? ' (bonus)' : ''}`,
  );
}

export function describeStanding(standing: Standing): string {
  const { problem, score, attemptsLeft, override, isHeld } = standing;
  if (problem.dropped) return 'This problem has been dropped, and no longer counts.';
  const attempts = attemptsLeft === null ? 'Unlimited attempts' : `${plural(attemptsLeft, 'attempt')} left`;
  const worth = plural(pointsOf(problem), problem.bonus ? 'bonus point' : 'point');
  if (isWritten(problem) && score === null)
    return `Worth ${worth}, and marked by staff.${attemptsLeft === null ? '' : ` ${attempts}.`}`;
  if (isHeld && problem.question)
    return `Worth ${worth}. Your last answer before the close counts, and its result comes with the reveal.`;
  if (isHeld && score === null)
    return `Worth ${worth}. Your last answer before the close counts, and its result is held until staff release it.`;
  const source = override ? ', set by staff' : problem.fullCredit ? ', given to everyone' : '';
  return `Score: ${points(score ?? 0)} of ${points(pointsOf(problem))}${source}. ${problem.question ? lastVerdict(standing) : attempts}.`;
}

/** In a deck, the score alone does not tell. */
function lastVerdict(standing: Standing): string {
  if (standing.attempts.length === 0) return 'You gave no answer';
  const credit = creditOf(standing);
  return `Your last answer was ${credit === 1 ? 'right' : credit > 0 ? 'partly right' : 'not right'}`;
}

export function toneOf(credit: number): Tone {
  return credit === 1 ? 'right' : credit > 0 ? 'partly' : 'wrong';
}

export function creditHeadline(credit: number): Block {
  return headline(credit === 1 ? 'Correct.' : credit > 0 ? `Partly right: ${percent(credit)}.` : 'Not right.');
}

export function readAs(meaning: string): Block[] {
  return [text('Your answer was read as:'), code(meaning)];
}

export type Answered = Solution & { question: Block[] };

export interface Solution extends Pick<Reply, 'pictures'> {
  answer: string;
  working: Block[];
}

/** A solution may be read weeks later, so it starts with its question. */
export async function questionAndSolution({ jobs }: Context, exercise: Exercise, problem?: Problem): Promise<Answered> {
  const [stated, solution] = await Promise.all([jobs.state(exercise), jobs.solve(exercise)]);
  const question = [...staffText(problem?.note ?? '', problem?.preamble), ...stated.blocks];
  return { ...solution, question, pictures: solution.pictures?.length ? solution.pictures : stated.pictures };
}

/** A written problem has no one answer, and may have no solution. */
export function workedSolution({ answer, working }: Solution): Block[] {
  if (answer) return [text('One right answer:'), code(answer), ...working];
  return working.length > 0 ? working : [text('Staff have written no solution to this problem.')];
}
