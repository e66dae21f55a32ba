// Giving a written answer its mark.

import { staffLabel } from '../../problems/assignment.js';
import { badInput, Refusal } from '../../refusal.js';
import { points } from '../../reply/phrases.js';
import type { Student } from '../../store/students.js';
import { studentsBehind } from '../record/owners.js';
import { pointsOfMark, standingFrom } from '../record/scoring.js';
import { logOf } from '../record/standings.js';
import { defineChange } from '../record/transaction.js';
import { findAnswer, isWithAnother } from './queue.js';

export interface Mark {
  /** The answer in hand, if no number is given. */
  answer?: number;
  ticks: number[];
  points: number;
  comment: string;
}

export const giveMark = defineChange({
  hidesScores: true,
  isRoutine: true,
  /** Gives the points. */
  make(tx, { answer: number, ...given }: Mark): number {
    const { store, asker } = tx;
    const { submission, assignment, problem } = findAnswer(tx, asker.user.id, number);
    if (isWithAnother(tx, asker.user.id, submission.id))
      throw badInput(`Another marker has answer ${submission.id} in hand, so your mark was not kept.`, {
        suggestion: `mark next ${assignment.id} ${staffLabel(problem)}`,
      });
    const items = problem.rubric?.length ?? 0;
    if (given.ticks.some((item) => item > items))
      throw badInput(
        items > 0 ? `The rubric has items 1 to ${items}.` : 'This problem has no rubric. Give points: instead.',
      );

    const student = store.students.byId(submission.student) as Student;
    if (studentsBehind(store, student).some(({ account, trial }) => account === asker.user.id && !trial))
      throw new Refusal('denied', 'That is your own answer. Leave it for another marker.');
    const earlier = standingFrom(
      assignment,
      submission.problem,
      logOf(store, assignment, student.id, submission.problem),
    ).mark;
    if (earlier) {
      const fact = `This replaces the mark of ${points(pointsOfMark(problem, earlier))} by ${store.names.of(assignment.course, earlier.actor)}${earlier.comment && ', and its comment'}.`;
      if (earlier.actor === asker.user.id) tx.say(fact);
      else tx.ask(fact);
    }

    tx.affects(assignment, [student.id]);
    tx.log(submission, { type: 'mark', problem: submission.problem, submission: submission.id, ...given });
    store.marking.unlock(submission.id);
    store.marking.letGo({ course: assignment.course, account: asker.user.id }, submission.id);
    if (assignment.marksReleased) tx.tell(assignment, student, { type: 'marked' });
    return pointsOfMark(problem, given);
  },
});
