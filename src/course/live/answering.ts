// A student's side of a question.

import { Refusal } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import type { Reply } from '../../reply/reply.js';
import type { Submission } from '../../store/submissions.js';
import { findOwnProblem, type OwnProblem } from '../homework/own-work.js';
import { resultOf } from '../homework/result.js';
import { remarksOn } from '../homework/score-table.js';
import { readAs } from '../homework/statement.js';
import { problemButton } from '../record/buttons.js';
import type { Context } from '../record/context.js';
import { standingOf } from '../record/standings.js';
import { openQuestion } from './questions.js';

/** The caller's place in the question that was open when they sent this. */
export function findOpenQuestion(context: Context): Promise<OwnProblem> {
  const open = openQuestion(context, context.now);
  if (!open) throw new Refusal('closed', 'No question is open, so that does not count.');
  return findOwnProblem(context, { assignment: open.deck.id, problem: open.problem.label });
}

/** It gives no verdict before the reveal, and throws for an answer that was refused. */
export async function receiptOfVote(context: Context, own: OwnProblem, submission: Submission): Promise<Reply> {
  const { assignment, problem } = own;
  const { id, student, state, meaning } = submission;
  const standing = standingOf(context.store, assignment, student, problem.id, context.now);
  const isTaken = standing.attempts.some((attempt) => attempt.id === id);
  if (state === 'graded' && !isTaken)
    throw new Refusal('closed', `Question ${problem.label} had just closed, so this answer does not count.`);
  if (state !== 'graded' || !standing.isHeld) return resultOf(context, own, submission);
  return {
    blocks: [
      headline(`Your answer to question ${problem.label} is saved.`),
      ...readAs(`${meaning}`),
      text(
        standing.attempts.at(-1)?.id === id
          ? 'You can change it until the question closes.'
          : 'But an answer that was sent after it is the one that counts.',
      ),
      ...remarksOn(standing),
    ],
    buttons: [problemButton('Change my answer', 'hw submit', assignment, problem)],
    data: { held: true, read: meaning, credit: null, problem: problem.label },
  };
}
