// Written answers, and their marks.

import { writeTime } from '../../notation/time/time.js';
import { badInput, Refusal } from '../../refusal.js';
import { points } from '../../reply/phrases.js';
import type { Slot } from '../../store/instances.js';
import type { Student } from '../../store/students.js';
import type { StoredFile, Submission } from '../../store/submissions.js';
import { whyClosed } from '../grading/closed.js';
import { pointsOfMark, standingFrom } from '../grading/scoring.js';
import { logOf, standingOf } from '../grading/standings.js';
import { findAnswer, heldSince } from '../marking/queue.js';
import { nameOfActor, stamp } from '../scope.js';
import { defineChange } from './draft.js';

export interface Written {
  slot: Slot;
  answer: string;
  files: StoredFile[];
}

export const handIn = defineChange({
  hidesScores: true,
  isLarge: ({ files }: Written) => files.reduce((sum, { bytes }) => sum + bytes.length, 0) > 2 ** 20,
  make(draft, { slot: opened, answer, files }: Written): { submission: Submission; replaces: boolean } {
    const { store, course, now } = draft;
    const { user, delivery = null } = draft.asker;
    const slot = { ...opened, student: store.students.byAccount(course.id, user.id)?.id ?? opened.student };
    const assignment = store.assignments.byKey(slot.assignment);
    const standing = standingOf(store, assignment, slot.student, slot.problem);
    const earlier = standing.attempts.at(-1);
    const repeated =
      store.submissions.delivered(slot, delivery) ??
      (earlier && isSame(earlier.answer, store.submissions.filesOf(earlier.id), answer, files)
        ? earlier.id
        : undefined);
    if (repeated !== undefined) return { submission: store.submissions.byId(repeated) as Submission, replaces: false };

    const closed = whyClosed(assignment, slot.problem, standing, now);
    if (closed) throw new Refusal('closed', closed);
    if (earlier && earlier.at <= standing.due && now > standing.due && !standing.trial)
      draft.ask(
        `Your answer of ${writeTime(earlier.at, assignment.zone)} was on time. This one is late, and replaces it, so the late penalty applies to its whole mark.`,
        'always',
      );

    const dropped = earlier && files.length === 0 ? store.submissions.fileNames(earlier.id) : [];
    if (dropped.length > 0)
      draft.ask(
        `Warning: the new answer has no files, so the marker will not see ${dropped.join(', ')}. To keep them, send them again with your text.`,
      );

    draft.affects(assignment, [slot.student]);
    const instance = store.instances.of(slot)?.id ?? null;
    const id = store.submissions.receive({ ...slot, instance, account: user.id, delivery, at: now, answer }, 'written');
    for (const file of files) store.submissions.attach(id, file);
    return { submission: store.submissions.byId(id) as Submission, replaces: earlier !== undefined };
  },
});

/** Sending the same again, as after a lost reply, must not make an answer late or clear its mark. */
function isSame(text: string, files: StoredFile[], otherText: string, otherFiles: StoredFile[]): boolean {
  const isSameFile = ({ bytes }: StoredFile, i: number): boolean => Buffer.compare(bytes, otherFiles[i].bytes) === 0;
  return text === otherText && files.length === otherFiles.length && files.every(isSameFile);
}

export interface Mark {
  /** The answer in hand, if no number is given. */
  answer?: number;
  ticks: number[];
  points: number;
  comment: string;
}

export const mark = defineChange({
  hidesScores: true,
  /** Gives the points. */
  make(draft, { answer: number, ...given }: Mark): number {
    const { store, now, asker } = draft;
    const { submission, assignment, problem } = findAnswer(draft, asker.user.id, number);
    const holder = store.marking.holderOf(submission.id, heldSince(now));
    if (holder !== undefined && holder !== asker.user.id)
      throw badInput(`Another marker has answer ${submission.id} in hand, so your mark was not kept.`, {
        suggestion: `mark next ${assignment.id} ${submission.problem}`,
      });
    const items = problem.rubric?.length ?? 0;
    if (given.ticks.some((item) => item > items))
      throw badInput(
        items > 0 ? `The rubric has items 1 to ${items}.` : 'This problem has no rubric. Give points: instead.',
      );

    const student = store.students.byId(submission.student) as Student;
    if (student.account === asker.user.id && !student.trial)
      throw new Refusal('denied', 'That is your own answer. Leave it for another marker.');
    const earlier = standingFrom(
      assignment,
      submission.problem,
      logOf(store, assignment, student.id, submission.problem),
    ).mark;
    if (earlier) {
      const fact = `This replaces the mark of ${points(pointsOfMark(problem, earlier))} by ${nameOfActor(earlier.actor)}${earlier.comment && ', and its comment'}.`;
      if (earlier.actor === stamp(asker).actor) draft.say(fact);
      else draft.ask(fact);
    }

    draft.affects(assignment, [student.id]);
    draft.log(submission, { type: 'mark', problem: submission.problem, submission: submission.id, ...given });
    store.marking.letGo(submission.id);
    if (assignment.marksReleased) draft.tell(assignment, student, { type: 'marked' });
    return pointsOfMark(problem, given);
  },
});
