// Staff's rulings on scores and attempts.

import { pointsOf } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import { plural, points } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { deadlinesOf } from '../record/due-times.js';
import { findAssignment, findMembers, findProblemOf } from '../record/find-assignment.js';
import { findOrAddStudent, isMention } from '../record/find-student.js';
import type { Standing } from '../record/scoring.js';
import { fullStandingOf } from '../record/standings.js';
import { defineChange, type Transaction } from '../record/transaction.js';

export interface Named {
  id: string;
  student: string;
}

export interface Found {
  assignment: StoredAssignment;
  student: Student;
}

function find(tx: Transaction, named: Named): Found {
  const [assignment, student] = [findAssignment(tx, named.id), findOrAddStudent(tx, named.student)];
  tx.forbidOwn(student);
  return { assignment, student };
}

export const override = defineChange({
  make(
    tx,
    { problem: label, value, reason, ...named }: Named & { problem: string; value: number | null; reason: string },
  ): Standing & Found {
    const { assignment, student } = find(tx, named);
    const found = findProblemOf(tx.store, assignment, label, student.id);
    const [problem, most] = [found.id, pointsOf(found)];
    if (value !== null && !(value >= 0 && value <= most))
      throw badInput(`The points must be a plain number from 0 to ${points(most)}, or clear.`);
    if (value !== null && !reason) throw badInput('Add a reason after the points. The student will see it.');
    const { override: earlier, attempts, pending } = fullStandingOf(tx.store, assignment, student.id, problem);
    const lastAnswer = Math.max(0, ...[...attempts, ...pending].map(({ id }) => id));
    tx.reason = () => (value === null ? 'staff cleared their override' : 'staff set it');
    const hasWorked = tx.store.submissions
      .of(student.id, assignment.key, problem)
      .some(({ account }) => account === student.account);
    tx.record(
      assignment,
      student,
      { type: 'override', problem, points: value, reason, lastAnswer },
      hasWorked || isMention(named.student) ? 'account' : 'row',
    );
    if (value !== null || earlier) tx.tell(assignment, student, { type: 'override', problem });
    return { assignment, student, ...fullStandingOf(tx.store, assignment, student.id, problem) };
  },
});

export const addAttempts = defineChange({
  make(tx, { problem: label, count, ...named }: Named & { problem: string; count: number }): Standing & Found {
    const { assignment, student } = find(tx, named);
    const { id: problem, attempts } = findProblemOf(tx.store, assignment, label, student.id);
    if (attempts === null) throw badInput(`Problem ${label} has unlimited attempts already.`, { wellTyped: true });
    const seen = eventsOfType(tx.store.events.of(student.id, assignment.key), 'solution');
    if (seen.some((event) => event.problem === problem))
      tx.ask(`Warning: they have already seen the solution to problem ${label}.`);
    const { closes, started } = fullStandingOf(tx.store, assignment, student.id, problem);
    if (tx.now > closes)
      tx.say(
        started === undefined
          ? 'Warning: their work has closed, so they also need an extension.'
          : 'Warning: their timed work has closed, so they cannot use these until you add to their clock.',
      );
    tx.record(assignment, student, { type: 'attempts', problem, count });
    return { assignment, student, ...fullStandingOf(tx.store, assignment, student.id, problem) };
  },
});

export const addAttemptsForAll = defineChange({
  make(tx, { id, problem: typed, count }: { id: string; problem: string; count: number }): StoredAssignment {
    const { store, course, asker, now } = tx;
    const assignment = findAssignment(tx, id);
    const members = findMembers(assignment, typed);
    const [{ label }] = members;
    if (members.every(({ attempts }) => attempts === null))
      throw badInput(`Problem ${label} has unlimited attempts already.`, { wellTyped: true });
    const own = store.students.byAccount(course.id, asker.user.id);
    if (own) tx.forbidOwn(own);
    const informed = store.events.studentsWith(assignment.key, 'solution').length;
    if (informed > 0)
      tx.ask(
        `Warning: ${plural(informed, 'student has', 'students have')} already seen a solution in ${assignment.id}.`,
      );
    if (now > deadlinesOf(assignment).closes)
      tx.say('Warning: it has closed, so the class also needs a later due time.');
    tx.log({ assignment: assignment.key }, { type: 'class attempts', label, count });
    return assignment;
  },
});

export const excuse = defineChange({
  make(tx, { excused, ...named }: Named & { excused: boolean }): Found {
    const { assignment, student } = find(tx, named);
    tx.record(assignment, student, { type: 'excuse', excused }, isMention(named.student) ? 'account' : 'row');
    return { assignment, student };
  },
});
