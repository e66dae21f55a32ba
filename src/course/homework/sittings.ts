// The timed work that someone is sitting, during which the bot helps them less, or not at all.

import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Context } from '../record/context.js';
import { deadlinesOf } from '../record/due-times.js';
import { problemsIn } from '../record/scoring.js';
import { logOf } from '../record/standings.js';

type Asker = Pick<Context, 'store' | 'course' | 'user' | 'now'>;

export interface Sitting {
  assignment: StoredAssignment;
  /** The built-in kinds that they are set in it. */
  kinds: string[];
}

/** Those whose clock is running. */
export function sittingsOf({ store, course, user, now }: Asker): Sitting[] {
  const timed = store.assignments.published(course.id).filter(({ timeLimit }) => timeLimit !== undefined);
  const student = timed.length > 0 ? store.students.byAccount(course.id, user.id) : undefined;
  if (!student) return [];
  return timed.flatMap((assignment) => {
    const { started, closes } = deadlinesOf(assignment, store.events.bearingOn(student.id, assignment.key));
    if (started === undefined || now > closes) return [];
    const problems = problemsIn(assignment, logOf(store, assignment, student.id));
    return [{ assignment, kinds: problems.flatMap(({ kind, authored }) => (authored ? [] : [kind])) }];
  });
}

/** An exam stops all help. Other timed work stops only what would teach a `kind` that it examines. */
export function whyNoHelp(sittings: readonly Sitting[], kind?: string): Refusal | undefined {
  const exam = sittings.find(({ assignment }) => assignment.exam)?.assignment;
  if (exam)
    return new Refusal('guarded', `You are sitting ${exam.id}, so I give no help until your time is up.`, {
      suggestion: `hw show ${exam.id}`,
    });
  const quiz = sittings.find(({ kinds }) => kind !== undefined && kinds.includes(kind))?.assignment;
  return (
    quiz &&
    new Refusal('closed', `${quiz.id} has a problem of this kind, so this waits until your time is up.`, {
      suggestion: `hw show ${quiz.id}`,
    })
  );
}

export function isInExam(asker: Asker): boolean {
  return whyNoHelp(sittingsOf(asker)) !== undefined;
}

export function requireHelpAllowed(asker: Asker, kind?: string): void {
  const refusal = whyNoHelp(sittingsOf(asker), kind);
  if (refusal) throw refusal;
}
