// The clock of timed work.

import { writeTime } from '../../notation/time/time.js';
import { badInput, Refusal } from '../../refusal.js';
import { plural } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { type Deadlines, deadlinesOf } from '../record/due-times.js';
import { findAssignment } from '../record/find-assignment.js';
import { describeStudent, findOrAddStudent } from '../record/find-student.js';
import { fullStandingsOf } from '../record/standings.js';
import { defineChange, type Transaction } from '../record/transaction.js';

export interface Own {
  id: string;
  student: Student;
}

export const start = defineChange({
  hidesScores: true,
  isRoutine: true,
  /** Gives whether this started the clock. */
  make(tx, { id, student }: Own): boolean {
    const assignment = findAssignment(tx, id);
    const deadlines = deadlinesOf(assignment, tx.store.events.bearingOn(student.id, assignment.key));
    if (assignment.timeLimit === undefined || deadlines.started !== undefined || student.trial) return false;
    requireOpen(tx, assignment, deadlines, 'it can no longer be started');
    tx.record(assignment, student, { type: 'start' });
    return true;
  },
});

export function requireOpen(
  { now }: Transaction,
  { id, zone }: StoredAssignment,
  { closes }: Deadlines,
  so: string,
): void {
  if (now > closes) throw new Refusal('closed', `${id} closed on ${writeTime(closes, zone)} (${zone}), so ${so}.`);
}

export const setClock = defineChange({
  /** `extra` is in milliseconds. Without it, they start afresh. */
  make(
    tx,
    { id, student: typed, extra }: { id: string; student: string; extra?: number },
  ): { assignment: StoredAssignment; student: Student } {
    const [assignment, student] = [findAssignment(tx, id), findOrAddStudent(tx, typed)];
    tx.forbidOwn(student);
    if (assignment.timeLimit === undefined)
      throw badInput(`${assignment.id} is not timed, so it has no clock.`, { suggestion: 'help assignment extend' });
    const seen = eventsOfType(tx.store.events.of(student.id, assignment.key), 'solution').length;
    if (seen > 0) tx.ask(`Warning: they have already seen ${plural(seen, 'solution')} in ${assignment.id}.`);
    if (extra === undefined) startAfresh(tx, assignment, student);
    else tx.record(assignment, student, { type: 'clock', extra });

    const { started, closes } = deadlinesOf(assignment, tx.store.events.bearingOn(student.id, assignment.key));
    if (started === undefined && tx.now > closes)
      tx.say([
        'Warning: their work has closed, so to start they also need ',
        { command: `assignment extend ${assignment.id}` },
      ]);
    tx.tell(assignment, student, { type: 'deadline' });
    return { assignment, student };
  },
});

function startAfresh(tx: Transaction, assignment: StoredAssignment, student: Student): void {
  const { store } = tx;
  const standings = fullStandingsOf(store, assignment, student.id);
  if (standings[0].started === undefined)
    throw badInput(`${describeStudent(student)} has not started ${assignment.id}, so there is nothing to reset.`, {
      wellTyped: true,
    });
  const answers = store.submissions
    .of(student.id, assignment.key)
    .filter(({ state }) => ['pending', 'graded', 'written'].includes(state));
  if (answers.length > 0)
    tx.ask(`Their ${plural(answers.length, 'answer stops', 'answers stop')} counting. All stays in the log.`);
  if (standings.some(({ override }) => override)) tx.say('Warning: their overrides still stand.');
  tx.reason = () => 'staff gave you a fresh start';
  tx.record(assignment, student, { type: 'reset' });
  for (const { id } of answers) store.submissions.setAside(id);
  for (const { id } of assignment.problems)
    store.instances.retire({ student: student.id, assignment: assignment.key, problem: id });
}
