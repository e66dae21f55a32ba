import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { type Context, stamp } from '../../src/course/context.js';
import { eachStudent } from '../../src/course/gradebook/sheet.js';
import { recordScores, standingsOf, totalScore } from '../../src/course/grading/scoring.js';
import { describeStudent, findAssignment } from '../../src/course/lookup.js';
import { Refusal } from '../../src/refusal.js';
import { headline, table, text } from '../../src/reply/blocks.js';
import { plural, points } from '../../src/reply/phrases.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import type { CourseEvent } from '../../src/store/events.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'assignment regrade',
  description: 'Grade every stored answer again, and list who would change',
  example: 'assignment regrade hw1 apply:true',
  access: 'staff',
  options: { id: ASSIGNMENT, apply: flag('Make the changes') },
  async handle({ id, apply }, context) {
    const { store, course } = context;
    const assignment = findAssignment(context, id);
    const corrections = new Map<number, CourseEvent[]>();
    const rows: string[][] = [];
    await eachStudent(store, course.id, async (student) => {
      const events = await regrade(context, assignment, student.id);
      if (events.length === 0) return;
      corrections.set(student.id, events);
      const [before, after] = [[], events].map((extra) =>
        totalScore(standingsOf(store, assignment, student.id, extra)),
      );
      if (before !== after)
        rows.push([
          describeStudent(student),
          points(before),
          points(after),
          `${after > before ? '+' : ''}${points(after - before)}`,
        ]);
    });
    if (apply) {
      await store.write(() => {
        for (const [student, events] of corrections) {
          for (const event of events) store.events.add({ assignment: assignment.key, student }, event);
          recordScores(store, findAssignment(context, id), student);
        }
      });
    }
    return {
      blocks: [
        headline(
          `${plural(rows.length, 'student’s score', 'students’ scores')} ${apply ? 'changed' : 'would change'}.`,
        ),
        ...(rows.length > 0 ? [table(['student', 'before', 'after', 'change'], rows)] : []),
        text(
          'Overrides are left alone. Edits to points, dates and dropped problems need no regrade: they apply at once.',
        ),
      ],
      buttons:
        !apply && corrections.size > 0
          ? [{ label: 'Apply', command: 'assignment regrade', options: { id: assignment.id, apply: 'true' } }]
          : [],
      data: { changed: rows.length, applied: apply === true },
    };
  },
});

/** An event for each attempt whose credit the grader now puts differently. One that no longer reads keeps its credit. */
async function regrade(context: Context, assignment: StoredAssignment, student: number): Promise<CourseEvent[]> {
  const { store, jobs } = context;
  const events: CourseEvent[] = [];
  for (const { id, problem, instance, answer, credit } of standingsOf(store, assignment, student).flatMap(
    ({ attempts }) => attempts,
  )) {
    const exercise = store.instances.byId(instance ?? 0)?.exercise;
    const marked =
      exercise &&
      (await jobs
        .mark(exercise, answer)
        .catch((error) => (error instanceof Refusal ? undefined : Promise.reject(error))));
    if (marked && marked.credit !== credit)
      events.push({
        ...stamp(context),
        type: 'regrade',
        problem,
        submission: id,
        grade: { credit: marked.credit, fault: marked.fault },
      });
  }
  return events;
}
