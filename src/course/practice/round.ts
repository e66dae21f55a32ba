// One round of practice or revision: deal, answer as often as you like, then the solution.

import { isWritten } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import type { Reply } from '../../reply/reply.js';
import type { Context } from '../record/context.js';
import { drawPractice, latestPractice } from './dealing.js';
import { askForAnswer, describeOutcome, describeProblem, type Framing } from './round-wording.js';
import type { Source } from './sources.js';

export interface Round extends Framing {
  /** What the latest problem is stored under. */
  place: string;
  source: Source;
  /** Set in revision, with the topic if one was asked for. */
  revision?: { topic?: string };
  /** The command that deals a problem. */
  start: string;
}

/** An empty `answer` asks for the form. */
export interface Move {
  answer?: string;
  solution?: boolean;
}

export function practise(context: Context, round: Round, move: Move): Promise<Reply> {
  return move.answer === undefined && !move.solution ? startRound(context, round) : continueRound(context, round, move);
}

export async function startRound(context: Context, round: Round): Promise<Reply> {
  const { store, course, user, now } = context;
  const { place, source, revision } = round;
  const practice = { ...(await drawPractice(context, source)), ...revision };
  const entry = { ...source.origin, at: now, isRevision: revision !== undefined };
  await store.write(() => store.practice.keep(course.id, user.id, place, practice, entry));
  return describeProblem(context, round, practice, source.recipe.difficulty);
}

export async function continueRound(context: Context, round: Round, { answer, solution }: Move): Promise<Reply> {
  const { store, jobs } = context;
  const practice = await latestPractice(context, round.place, round.source);
  if (!practice) throw badInput(`You have no ${round.source.name} practice problem yet.`, { suggestion: round.start });
  if (!answer && !solution) throw await askForAnswer(context, round, practice);
  const { exercise, round: id } = practice;
  const graded = answer && !isWritten(exercise) ? await jobs.grade(exercise, answer) : undefined;
  if (id !== undefined) await store.write(() => store.practice.settle(id, graded?.credit ?? 0));
  return describeOutcome(context, round, practice, graded, solution);
}

/** How a command with the options `answer` and `solution` frames its rounds. */
export function framedBy(
  { command, options }: Framing['answer'],
  name: string,
  again: (...last: Parameters<Framing['another']>) => Record<string, string> = () => ({}),
): Omit<Framing, 'back'> & Pick<Round, 'start'> {
  return {
    title: `Practice: ${name}`,
    start: [command, ...Object.values(options)].join(' '),
    answer: { command, options: { ...options, answer: '' } },
    solution: { command, options: { ...options, solution: 'true' } },
    another: (last) => ({ label: 'Another', command, options: { ...options, ...again(last) } }),
  };
}
