// Taking in a written answer.

import { writeTime } from '../../notation/time/time.js';
import { Refusal } from '../../refusal.js';
import type { Slot } from '../../store/instances.js';
import type { StoredFile, Submission } from '../../store/submissions.js';
import { change } from '../record/change.js';
import type { Context } from '../record/context.js';
import { workSlot } from '../record/owners.js';
import type { Plan } from '../record/plan.js';
import { standingOf } from '../record/standings.js';
import { defineChange } from '../record/transaction.js';
import { whyClosed } from './closed.js';
import { instanceFor } from './dealing.js';
import type { OwnProblem } from './own-work.js';
import { readWritten } from './written-files.js';

export interface Written {
  slot: Slot;
  answer: string;
  files: StoredFile[];
}

export const handIn = defineChange({
  hidesScores: true,
  isRoutine: true,
  isLarge: ({ files }: Written) => files.reduce((sum, { bytes }) => sum + bytes.length, 0) > 2 ** 20,
  make(tx, { slot: opened, answer, files }: Written): Omit<Receipt, 'plan'> {
    const { store, course, now } = tx;
    const { user, delivery = null } = tx.asker;
    const student = store.students.byAccount(course.id, user.id)?.id ?? opened.student;
    const assignment = store.assignments.byKey(opened.assignment);
    const slot = workSlot(store, assignment, { ...opened, student });
    const standing = standingOf(store, assignment, student, slot.problem);
    const earlier = standing.attempts.at(-1);
    const repeated =
      store.submissions.delivered(slot, delivery) ??
      (earlier && isSame(earlier.answer, store.submissions.filesOf(earlier.id), answer, files)
        ? earlier.id
        : undefined);
    if (repeated !== undefined)
      return { student, submission: store.submissions.byId(repeated) as Submission, replaces: false };

    const closed = whyClosed(assignment, standing, now);
    if (closed) throw new Refusal('closed', closed);
    if (earlier && earlier.at <= standing.due && now > standing.due && !standing.trial)
      tx.ask(
        `Your answer of ${writeTime(earlier.at, assignment.zone)} was on time. This one is late, and replaces it, so the late penalty applies to its whole mark.`,
        'always',
      );

    const dropped = earlier && files.length === 0 ? store.submissions.fileNames(earlier.id) : [];
    if (dropped.length > 0)
      tx.ask(
        `Warning: the new answer has no files, so the marker will not see ${dropped.join(', ')}. To keep them, send them again with your text.`,
      );

    tx.affects(assignment, [slot.student]);
    const instance = store.instances.of(slot)?.id ?? null;
    const id = store.submissions.receive({ ...slot, instance, account: user.id, delivery, at: now, answer }, 'written');
    for (const file of files) store.submissions.attach(id, file);
    return { student, submission: store.submissions.byId(id) as Submission, replaces: earlier !== undefined };
  },
});

/** Sending the same again, as after a lost reply, must not make an answer late or clear its mark. */
function isSame(text: string, files: StoredFile[], otherText: string, otherFiles: StoredFile[]): boolean {
  const isSameFile = ({ bytes }: StoredFile, i: number): boolean => Buffer.compare(bytes, otherFiles[i].bytes) === 0;
  return text === otherText && files.length === otherFiles.length && files.every(isSameFile);
}

export interface Receipt {
  /** Who sent it. The submission may be their group's. */
  student: number;
  submission: Submission;
  replaces: boolean;
  plan: Plan;
}

/** Stores a written answer with its files, in place of any earlier one. */
export async function takeHandIn(
  context: Context,
  { slot }: OwnProblem,
  typed: string,
  sent: StoredFile[],
  confirmed?: boolean,
): Promise<Receipt> {
  const written = readWritten(typed, sent);
  await instanceFor(context.store, context.jobs, slot, context.user.id);
  const { result, plan } = await change(context, handIn, { slot, ...written }, confirmed);
  return { ...result, plan };
}
