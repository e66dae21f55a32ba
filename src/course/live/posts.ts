// What the channel sees of a question: the question, and how many have answered.

import { shorten } from '../../notation/text/clean.js';
import { type Problem, problemWithId } from '../../problems/assignment.js';
import { type Round, roundOf } from '../../problems/deck.js';
import { isSameForAll } from '../../problems/recipes.js';
import { headline, text } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import type { Block, Button, Field, Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import { problemName } from '../assignments/problem-names.js';
import { statementOf } from '../homework/statement.js';
import { main, problemButton, problemInvocation } from '../record/buttons.js';
import type { Context } from '../record/context.js';
import type { Notices, Wording } from '../record/notices.js';

/** Longer options are read in the post, and their buttons have only the letters. */
const LONGEST_LABEL = 40;
const LETTER = /^\(\w\)/;

export const LIVE_NOTICES = {
  question: {
    audience: 'channel',
    word({ problem: id, round: index, posed }, { store, assignment, now }): Wording {
      const problem = problemWithId(assignment, id);
      const round = problem.question?.rounds[index];
      if (!round) return undefined;
      const { closes, isTimed, lastAnswer } = round;
      const count = countAnswered(store, assignment, problem, index);
      const blocks = [questionHeadline(assignment, problem, index), ...posed.blocks];
      if (lastAnswer !== undefined || now > closes)
        return {
          blocks: [...blocks, text({ text: `Closed. ${count} answered.`, bold: true })],
          pictures: posed.pictures,
        };
      return {
        ...posed,
        blocks: [
          ...blocks,
          text('Use a button, or type your answer after ', { command: 'live answer' }),
          ...(isTimed ? [describeTimer(assignment, round)] : []),
          text({ text: `${plural(count, 'has', 'have')} answered.`, bold: true }),
        ],
        until: closes + 1,
      };
    },
  },
  reveal: { audience: 'channel', word: ({ results }): Wording => results },
} satisfies Partial<Notices>;

export function questionHeadline({ title }: StoredAssignment, problem: Problem, round = 0): Block {
  return headline(`${title}: question ${questionName(problem)}${round > 0 ? ` (round ${round + 1})` : ''}`);
}

/** Its label, and any title. */
export function questionName(problem: Problem): string {
  return (problem.title ?? problem.stem?.title) ? `${problem.label}, ${problemName(problem)}` : problem.label;
}

/** A clock time alone is too coarse for a question that lasts a minute. */
export function describeTimer({ zone }: StoredAssignment, { opens, closes }: Round): Block {
  const seconds = Math.round((closes - opens) / 1000);
  const length = seconds % 60 === 0 ? plural(seconds / 60, 'minute') : plural(seconds, 'second');
  return text(`It closes after ${length}: `, { time: closes, zone }, '.');
}

function countAnswered(store: Store, deck: StoredAssignment, problem: Problem, round: number): number {
  const answers = store.submissions.gradedSince(deck, problem.id, 0);
  return new Set(answers.flatMap((answer) => (roundOf(problem, answer) === round ? answer.student : []))).size;
}

/** The part of a post that stays as it is. Where students have their own numbers, it shows nobody's. */
export async function pose(context: Context, deck: StoredAssignment, problem: Problem): Promise<Reply> {
  const open = (label: string): Button => problemButton(label, 'hw show', deck, problem);
  if (!isSameForAll(problem))
    return {
      blocks: [
        text('Everyone has their own numbers. To see yours, press the button or type ', {
          command: `hw show ${deck.id} ${problem.label}`,
        }),
      ],
      buttons: [main(open('Show my question'))],
    };
  const { exercise } = await context.jobs.deal(problem);
  const { blocks, fields, pictures, files = [] } = await statementOf(context, exercise, problem);
  const options = optionButtons(deck, problem, fields);
  return {
    blocks,
    pictures,
    buttons: [
      ...(options.length > 0 ? options : [main(problemButton('Answer', 'hw submit', deck, problem))]),
      ...(files.length > 0 || problem.files?.length ? [open('Get the files')] : []),
    ],
  };
}

/** One for each option, if the whole answer is one choice. Each names its question, so an old one answers no other. */
export function optionButtons(deck: StoredAssignment, problem: Problem, [field, ...others]: Field[]): Button[] {
  if (field.type !== 'choice' || others.length > 0) return [];
  const { command, options } = problemInvocation('hw submit', deck, problem);
  const isBrief = field.choices.every(({ label }) => label.length <= LONGEST_LABEL);
  return field.choices.map(({ value, label }) => ({
    label: isBrief ? label : (LETTER.exec(label)?.[0] ?? shorten(label, LONGEST_LABEL)),
    command,
    options: { ...options, answer: value },
  }));
}
