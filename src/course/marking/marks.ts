// Giving a written answer its mark.

import { staffLabel } from '../../problems/assignment.js';
import { badInput, Refusal } from '../../refusal.js';
import { points } from '../../reply/phrases.js';
import type { Pin } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { studentsBehind } from '../record/owners.js';
import { pointsOfMark } from '../record/scoring.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { type Answer, findAnswer, isWithAnother, queueOf } from './queue.js';
import { remarksIn } from './review.js';

export interface Mark {
  ticks: number[];
  points: number;
  comment: string;
  /** Left out, the earlier mark's pins stay, since chat has no easy way to give them again. */
  pins?: Pin[];
}

export const giveMark = defineChange({
  hidesScores: true,
  isRoutine: true,
  /** Gives the points. `reuse` has the ids of earlier comments, which come before the new one. */
  make(tx, { answer: number, reuse = [], ...given }: Mark & { answer: number; reuse?: string[] }): number {
    const { store, asker } = tx;
    const answer = findAnswer(tx, asker.user.id, number);
    const earlier = store.marking.markOf(number);
    if (earlier) {
      const marker = store.names.of(tx.course.id, earlier.actor);
      const fact = `This replaces the mark of ${points(pointsOfMark(answer.problem, earlier))} by ${marker}${earlier.comment && ', and its comment'}.`;
      if (earlier.actor === asker.user.id) tx.say(fact);
      else tx.ask(fact);
    }
    const reused = reuse.map((id) => commentWithId(tx, answer, id)).filter((words) => !given.comment.includes(words));
    return recordMark(tx, answer, { ...given, comment: [...reused, given.comment].filter(Boolean).join('\n') });
  },
});

/** Gives the points. */
export function recordMark(tx: Transaction, { submission, assignment, problem }: Answer, given: Mark): number {
  const { store, asker } = tx;
  if (isWithAnother(tx, asker.user.id, submission.id))
    throw badInput(`Another marker has answer ${submission.id} in hand, so your mark was not kept.`, {
      suggestion: `mark next ${assignment.id} ${staffLabel(problem)}`,
    });
  const items = problem.rubric?.length ?? 0;
  if (given.ticks.some((item) => item > items))
    throw badInput(
      items > 0 ? `The rubric has items 1 to ${items}.` : 'This problem has no rubric. Give points: instead.',
    );
  const owner = store.students.byId(submission.student) as Student;
  if (studentsBehind(store, owner).some(({ account, trial }) => account === asker.user.id && !trial))
    throw new Refusal('denied', 'That is your own answer. Leave it for another marker.');

  const pins = given.pins ?? store.marking.markOf(submission.id)?.pins;
  const mark = { ...given, pins: pins?.length ? pins : undefined };
  tx.reason = () => 'it was marked again';
  tx.affects(assignment, [owner.id]);
  tx.log(submission, { type: 'mark', problem: problem.id, submission: submission.id, ...mark });
  store.marking.unlock(submission.id);
  store.marking.letGo({ course: assignment.course, account: asker.user.id }, submission.id);
  if (assignment.marksReleased) tx.tell(assignment, owner, { type: 'marked' });
  return pointsOfMark(problem, given);
}

function commentWithId({ store }: Transaction, answer: Answer, id: string): string {
  const [entry, place = 0] = id.split('.').map(Number);
  const mark = store.marking.loggedMark(queueOf(answer), entry);
  const comment = mark && remarksIn(mark)[place];
  if (comment) return comment;
  throw badInput(`This problem has no comment ${id}.`, { suggestion: `mark show ${answer.submission.id}` });
}
