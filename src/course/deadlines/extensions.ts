// More time, given by staff.

import { writeTime } from '../../notation/time/time.js';
import type { Problem } from '../../problems/assignment.js';
import { problemWithId } from '../../problems/assignment.js';
import { isSameForAll } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import { someOf } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType, type Length } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { type Deadlines, deadlinesOf, timeAfter } from '../record/due-times.js';
import { findAssignment, refuseIfDeck } from '../record/find-assignment.js';
import { describeStudent, findOrAddStudents, findSection } from '../record/find-student.js';
import { studentsBehind } from '../record/owners.js';
import { lastClose } from '../record/standings.js';
import { defineChange, type Transaction } from '../record/transaction.js';

export interface Extension {
  id: string;
  who: { students: string } | { section: string };
  /** A length after the usual due time, a time, or null to clear. */
  until: Length | number | null;
}

export const extend = defineChange({
  isLarge: ({ who }: Extension) => 'section' in who || /[,;]|> *</.test(who.students),
  make(
    tx,
    { id, who, until }: Extension,
  ): { assignment: StoredAssignment; students: Student[]; solutionsSeen: Problem[] } {
    const assignment = findAssignment(tx, id);
    refuseIfDeck(assignment, 'nobody can have more time. For an absence, excuse the student');
    tx.reason = () => 'your extension changed, so some work is now later than it was';
    const { due: usual, zone } = assignment;
    const length = typeof until === 'number' ? undefined : (until ?? undefined);
    const due = length ? timeAfter(usual, zone, length) : (until as number | null);
    if (due !== null && due <= usual)
      throw badInput(
        `That is no later than the usual due time, ${writeTime(usual, zone)}. Give a later time, or a length such as 2 days.`,
      );

    const students = 'section' in who ? findSection(tx, who.section) : findOrAddStudents(tx, who.students);
    const solutionsSeen = new Set<Problem>();
    let closes = 0;
    for (const student of students) {
      tx.forbidOwn(student);
      const before = deadlinesOf(assignment, tx.store.events.bearingOn(student.id, assignment.key));
      tx.record(assignment, student, { type: 'extension', due, length });
      const events = tx.store.events.bearingOn(student.id, assignment.key);
      const after = deadlinesOf(assignment, events);
      if (after.due !== before.due) tx.tell(assignment, student, { type: 'deadline' });
      const seen = eventsOfType(events, 'solution').map(({ problem }) => problemWithId(assignment, problem));
      if (due !== null) warnAbout(tx, assignment, student, { before, after, seen });
      for (const problem of seen) solutionsSeen.add(problem);
      closes = Math.max(closes, after.closes);
    }
    if (due !== null && assignment.partners) warnOfPartners(tx, assignment, students);
    if (due !== null && assignment.marksReleased)
      tx.say(
        assignment.feedback === 'held'
          ? 'Warning: the results are released, so they may know which answers are right, and could now change theirs.'
          : 'Warning: the marks are released, so they may have seen the rubric. A new written answer would clear their mark.',
      );
    warnOfSharedSolutions(tx, assignment, closes);
    return { assignment, students, solutionsSeen: [...solutionsSeen] };
  },
});

function warnAbout(
  tx: Transaction,
  assignment: StoredAssignment,
  student: Student,
  { before, after, seen }: { before: Deadlines; after: Deadlines; seen: Problem[] },
): void {
  const { key, zone, timeLimit } = assignment;
  const name = describeStudent(student);
  if (seen.length > 0)
    tx.say(`Warning: ${name} has already seen the solution to problem ${seen.map(({ label }) => label).join(', ')}.`);
  if (after.due < before.due)
    tx.ask(`Warning: this replaces a longer extension for ${name}, to ${writeTime(before.due, zone)}.`);
  if (timeLimit === undefined) return;
  if (after.started !== undefined)
    tx.say([
      `${name} has started the clock, and their time limit still applies. To lengthen that, see `,
      { command: 'help course accommodate' },
    ]);
  else if (tx.store.instances.problemsOf(student.id, key).length > 0)
    tx.ask(`Warning: ${name} has read problems of this timed work without starting the clock.`);
}

/** A group hands in one answer, but each member's own deadline says what it earns them. */
function warnOfPartners(tx: Transaction, assignment: StoredAssignment, extended: Student[]): void {
  const dueOf = ({ id }: Student): number => deadlinesOf(assignment, tx.store.events.bearingOn(id, assignment.key)).due;
  const ids = new Set(extended.map(({ id }) => id));
  const behind = extended.flatMap((student) => {
    const owner = tx.store.students.byId(tx.store.partners.groupOf(student.id, assignment.key) ?? student.id);
    return studentsBehind(tx.store, owner as Student).filter((one) => !ids.has(one.id) && dueOf(one) < dueOf(student));
  });
  const names = [...new Set(behind.map(describeStudent))];
  if (names.length > 0)
    tx.say(
      `Warning: partners keep their own deadlines, so a shared answer sent in the extra time is late, or earns nothing, for ${someOf(names)}. To avoid that, extend theirs too.`,
    );
}

function warnOfSharedSolutions(tx: Transaction, assignment: StoredAssignment, closes: number): void {
  const shares = assignment.problems.some((problem) => !problem.dropped && (problem.authored || isSameForAll(problem)));
  if (!shares || closes <= Math.max(tx.now, lastClose(tx.store, assignment))) return;
  tx.say(
    assignment.solutionsReleased
      ? 'Warning: the solutions are released, so classmates can see those that everyone shares.'
      : [
          `This holds back the solutions that everyone shares until ${writeTime(closes, assignment.zone)}. To open them sooner, use `,
          { command: `assignment release ${assignment.id} solutions:true` },
        ],
  );
}
