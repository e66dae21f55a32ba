// More time, given by staff.

import { writeTime } from '../../notation/time/time.js';
import { isSameForAll } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType, type Length } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { type Deadlines, deadlinesOf, timeAfter } from '../grading/deadlines.js';
import { lastClose } from '../grading/standings.js';
import { findAssignment } from '../lookup/assignments.js';
import { describeStudent, findOrAddStudent, findOrAddStudents, findSection } from '../lookup/students.js';
import { type Draft, defineChange } from './draft.js';

export interface Extension {
  id: string;
  who: { students: string } | { section: string };
  /** A length after the usual due time, a time, or null to clear. */
  until: Length | number | null;
}

export const extend = defineChange({
  isLarge: ({ who }: Extension) => 'section' in who || /[,;]|> *</.test(who.students),
  make(
    draft,
    { id, who, until }: Extension,
  ): { assignment: StoredAssignment; students: Student[]; solutionsSeen: number[] } {
    const assignment = findAssignment(draft, id);
    const { due: usual, zone } = assignment;
    const length = typeof until === 'number' ? undefined : (until ?? undefined);
    const due = length ? timeAfter(usual, zone, length) : (until as number | null);
    if (due !== null && due <= usual)
      throw badInput(
        `That is no later than the usual due time, ${writeTime(usual, zone)}. Give a later time, or a length such as 2 days.`,
      );

    const students = 'section' in who ? findSection(draft, who.section) : findOrAddStudents(draft, who.students);
    const solutionsSeen = new Set<number>();
    let closes = 0;
    for (const student of students) {
      draft.forbidOwn(student);
      const before = deadlinesOf(assignment, draft.store.events.bearingOn(student.id, assignment.key));
      draft.record(assignment, student, { type: 'extension', due, length });
      const events = draft.store.events.bearingOn(student.id, assignment.key);
      const after = deadlinesOf(assignment, events);
      if (after.due !== before.due) draft.tell(assignment, student, { type: 'deadline' });
      const seen = eventsOfType(events, 'solution').map(({ problem }) => problem);
      if (due !== null) warnAbout(draft, assignment, student, { before, after, seen });
      for (const problem of seen) solutionsSeen.add(problem);
      closes = Math.max(closes, after.closes);
    }
    if (due !== null && assignment.marksReleased)
      draft.say(
        'Warning: the marks are released, so they may have seen the rubric. A new written answer would clear their mark.',
      );
    warnOfSharedSolutions(draft, assignment, closes);
    return { assignment, students, solutionsSeen: [...solutionsSeen] };
  },
});

function warnAbout(
  draft: Draft,
  assignment: StoredAssignment,
  student: Student,
  { before, after, seen }: { before: Deadlines; after: Deadlines; seen: number[] },
): void {
  const { key, zone, problems, timeLimit } = assignment;
  const name = describeStudent(student);
  if (seen.length > 0) draft.say(`Warning: ${name} has already seen the solution to problem ${seen.join(', ')}.`);
  if (after.due < before.due)
    draft.ask(`Warning: this replaces a longer extension for ${name}, to ${writeTime(before.due, zone)}.`);
  if (timeLimit === undefined) return;
  if (after.started !== undefined)
    draft.say([
      `${name} has started the clock, and their time limit still applies. To lengthen that, see `,
      { command: 'help course accommodate' },
    ]);
  else if (problems.some((_, i) => draft.store.instances.of({ assignment: key, student: student.id, problem: i + 1 })))
    draft.ask(`Warning: ${name} has read problems of this timed work without starting the clock.`);
}

function warnOfSharedSolutions(draft: Draft, assignment: StoredAssignment, closes: number): void {
  const shares = assignment.problems.some((problem) => !problem.dropped && (problem.authored || isSameForAll(problem)));
  if (!shares || closes <= Math.max(draft.now, lastClose(draft.store, assignment))) return;
  draft.say(
    assignment.solutionsReleased
      ? 'Warning: the solutions are released, so classmates can see those that everyone shares.'
      : [
          `This holds back the solutions that everyone shares until ${writeTime(closes, assignment.zone)}. To open them sooner, use `,
          { command: `assignment release ${assignment.id} solutions:true` },
        ],
  );
}

export interface Accommodation {
  extra: Length | null;
  time: number;
}

export const accommodate = defineChange({
  isLarge: true,
  /** What is not given stays as it was. With nothing given, it only looks. */
  make(
    draft,
    { student: typed, ...given }: { student: string } & Partial<Accommodation>,
  ): { student: Student } & Accommodation {
    const student = findOrAddStudent(draft, typed);
    const earlier = eventsOfType(draft.store.events.of(student.id, null), 'accommodation').at(-1);
    const extra = given.extra === undefined ? (earlier?.extra ?? null) : given.extra;
    const time = given.time ?? earlier?.time ?? 1;
    if (given.extra !== undefined || given.time !== undefined) {
      draft.affectsAllWorkOf(student.id);
      draft.log({ student: student.id }, { type: 'accommodation', extra, time });
    }
    return { student, extra, time };
  },
});
