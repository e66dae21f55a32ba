// Staff's rulings on scores and attempts.
import { pointsOf } from '../../problems/assignment.js';
import type { Grade } from '../../problems/kind.js';
import { badInput } from '../../refusal.js';
import { points } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { standingOf } from '../grading/standings.js';
import { findAssignment, findProblem } from '../lookup/assignments.js';
import { findOrAddStudent, isMention } from '../lookup/students.js';
import { type Draft, defineChange } from './draft.js';

export interface Named {
  id: string;
  student: string;
}

export interface Found {
  assignment: StoredAssignment;
  student: Student;
}

function find(draft: Draft, named: Named): Found {
  const [assignment, student] = [findAssignment(draft, named.id), findOrAddStudent(draft, named.student)];
  draft.forbidOwn(student);
  return { assignment, student };
}

export const override = defineChange({
  make(
    draft,
    { problem, value, reason, ...named }: Named & { problem: number; value: number | null; reason: string },
  ): Found {
    const { assignment, student } = find(draft, named);
    const most = pointsOf(findProblem(assignment, problem));
    if (value !== null && !(value >= 0 && value <= most))
      throw badInput(`The points must be a plain number from 0 to ${points(most)}, or clear.`);
    if (value !== null && !reason) throw badInput('Add a reason after the points. The student will see it.');
    const earlier = standingOf(draft.store, assignment, student.id, problem).override;
    const hasWorked = draft.store.submissions
      .of(student.id, assignment.key, problem)
      .some(({ account }) => account === student.account);
    draft.record(
      assignment,
      student,
      { type: 'override', problem, points: value, reason },
      hasWorked || isMention(named.student) ? 'account' : 'row',
    );
    if (value !== null || earlier) draft.tell(assignment, student, { type: 'override', problem });
    return { assignment, student };
  },
});

export const addAttempts = defineChange({
  make(draft, { problem, count, ...named }: Named & { problem: number; count: number }): Found {
    const { assignment, student } = find(draft, named);
    if (findProblem(assignment, problem).attempts === null)
      throw badInput(`Problem ${problem} has unlimited attempts already.`, { wellTyped: true });
    const seen = eventsOfType(draft.store.events.of(student.id, assignment.key), 'solution');
    if (seen.some((event) => event.problem === problem))
      draft.ask(`Warning: they have already seen the solution to problem ${problem}.`);
    const { closes, started } = standingOf(draft.store, assignment, student.id, problem);
    if (draft.now > closes)
      draft.say(
        started === undefined
          ? 'Warning: their work has closed, so they also need an extension.'
          : 'Warning: their timed work has closed, so they cannot use these. For a retake, set another assignment.',
      );
    draft.record(assignment, student, { type: 'attempts', problem, count });
    return { assignment, student };
  },
});

export const excuse = defineChange({
  make(draft, { excused, ...named }: Named & { excused: boolean }): Found {
    const { assignment, student } = find(draft, named);
    draft.record(assignment, student, { type: 'excuse', excused }, isMention(named.student) ? 'account' : 'row');
    return { assignment, student };
  },
});

export interface Correction {
  submission: number;
  grade: Grade;
}

export const regrade = defineChange({
  isLarge: true,
  make(draft, { id, corrections }: { id: string; corrections: Correction[] }): void {
    const assignment = findAssignment(draft, id);
    const regraded = new Set<number>();
    for (const { submission, grade } of corrections) {
      const { student, problem, account } = draft.store.submissions.byId(submission) ?? {};
      if (student === undefined || problem === undefined) continue;
      regraded.add(student);
      draft.log({ assignment: assignment.key, student, account }, { type: 'regrade', problem, submission, grade });
    }
    draft.affects(assignment, [...regraded]);
    if (regraded.size > 0) draft.log({ assignment: assignment.key }, { type: 'note', text: 'regraded the class' });
    for (const id of regraded) draft.tell(assignment, draft.store.students.byId(id) as Student, { type: 'regraded' });
  },
});
