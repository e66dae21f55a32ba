// What students can see of an assignment.
import { badInput } from '../../refusal.js';
import { plural } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { deadlinesOf } from '../grading/deadlines.js';
import { isWritten } from '../grading/scoring.js';
import { lastClose } from '../grading/standings.js';
import { findAssignment } from '../lookup/assignments.js';
import { announceAtOpening, scheduleAssignment } from '../notices/schedule.js';
import { type Draft, defineChange } from './draft.js';

export const publish = defineChange({
  isLarge: true,
  make(draft, id: string): { assignment: StoredAssignment; wasPublished: boolean } {
    const found = findAssignment(draft, id);
    if (found.published) return { assignment: found, wasPublished: true };
    const assignment = { ...found, published: true, channel: draft.asker.channel ?? null };
    draft.log({ assignment: found.key }, { type: 'note', text: 'published' });
    const advice = [' Give it a later one with ', { command: `assignment edit ${found.id}` }];
    if (draft.now > lastClose(draft.store, found))
      draft.ask([
        'Warning: its due time has passed, so it is closed, its solutions are open, and it is not announced.',
        ...advice,
      ]);
    else if (draft.now > found.due)
      draft.say(['Warning: its due time has passed, so all work will be late.', ...advice]);
    queueAnnouncement(draft, assignment);
    return { assignment, wasPublished: false };
  },
});

export const announce = defineChange({
  isLarge: true,
  make(draft, id: string): StoredAssignment {
    const { channel } = draft.asker;
    const found = findPublished(draft, id);
    if (!channel) throw badInput('Use this in the channel where the announcement should appear.', { wellTyped: true });
    if (draft.now > deadlinesOf(found).closes)
      throw badInput(`${found.id} has closed, so there is nothing to announce.`, { wellTyped: true });
    queueAnnouncement(draft, { ...found, channel });
    return found;
  },
});

function queueAnnouncement({ store, now }: Draft, assignment: StoredAssignment): void {
  store.assignments.setState(assignment);
  announceAtOpening(store, assignment, now);
  scheduleAssignment(store, assignment, now);
}

export const release = defineChange({
  isLarge: true,
  make(
    draft,
    { id, solutions }: { id: string; solutions: boolean },
  ): { assignment: StoredAssignment; wasReleased: boolean } {
    const assignment = findPublished(draft, id);
    const wasReleased = solutions ? assignment.solutionsReleased : assignment.marksReleased;
    if (!wasReleased) (solutions ? releaseSolutions : releaseMarks)(draft, assignment);
    return { assignment, wasReleased };
  },
});

function releaseSolutions(draft: Draft, assignment: StoredAssignment): void {
  const { store, now } = draft;
  const working = now <= deadlinesOf(assignment).closes ? 'The class' : 'Students with more time';
  const risk =
    now <= lastClose(store, assignment) ? ` ${working} can still submit, and a classmate could show them.` : '';
  draft.ask(`The solutions to ${assignment.id} open to everyone who can no longer submit.${risk}`);
  store.assignments.setState({ ...assignment, solutionsReleased: true });
  draft.log({ assignment: assignment.key }, { type: 'note', text: 'released the solutions' });
}

function releaseMarks(draft: Draft, assignment: StoredAssignment): void {
  const { store, course, now } = draft;
  if (!assignment.problems.some(isWritten))
    throw badInput(
      `${assignment.id} has no written problem, so it has no marks to release. For its solutions, add solutions:true.`,
      { wellTyped: true },
    );
  const marked = store.students
    .all(course.id)
    .filter(({ id }) => store.standings.of(id, assignment.key).some(({ marker }) => marker !== null));
  const waiting = store.marking.waiting(assignment.key);
  draft.say(`${plural(marked.length, 'student sees', 'students see')} their marks, the rubric and the comments.`);
  if (waiting > 0)
    draft.ask(
      `Warning: ${plural(waiting, 'answer is', 'answers are')} still unmarked. Each mark will show as soon as it is given.`,
    );
  if (now <= lastClose(store, assignment))
    draft.ask(
      'Warning: some students can still submit. They could be shown the rubric, and could replace a marked answer.',
    );
  store.assignments.setState({ ...assignment, marksReleased: true });
  draft.log({ assignment: assignment.key }, { type: 'note', text: 'released the marks' });
  for (const student of marked) draft.tell(assignment, student, { type: 'marked' });
  store.notices.add({ course: course.id, assignment: assignment.key, news: { type: 'marks released' }, dueAt: now });
}

export const remove = defineChange({
  isLarge: true,
  make(draft, id: string): string {
    const { store } = draft;
    const assignment = findAssignment(draft, id);
    const workers = store.standings.countWorkers(assignment.key);
    if (workers > 0)
      throw badInput(
        `${assignment.id} has work from ${plural(workers, 'student')}, so it stays. To make it count for nothing, mark its problems “dropped: true” and upload it again.`,
        { wellTyped: true },
      );
    draft.ask(`${assignment.id} is deleted, with any extensions on it and any problems that students have opened.`);
    store.assignments.remove(assignment.key);
    return assignment.id;
  },
});

function findPublished(draft: Draft, id: string): StoredAssignment {
  const assignment = findAssignment(draft, id);
  if (!assignment.published)
    throw badInput(`${assignment.id} is still a draft.`, { suggestion: `assignment publish ${assignment.id}` });
  return assignment;
}
