// Setting an earlier term's assignment again.

import { readChoice } from '../../notation/text/choice.js';
import { readMoment } from '../../notation/time/time.js';
import { UNDATED } from '../../problems/deck.js';
import { badInput, within } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Course } from '../../store/courses.js';
import type { Store } from '../../store/store.js';
import type { Context } from '../record/context.js';
import { closeAfter } from '../record/due-times.js';
import { dueText } from './import/jobs.js';
import { packAssignment } from './stored-files.js';
import { type Upload, uploadFile } from './uploading.js';

export interface Archived {
  /** What `copy:` takes: its id, with the number of terms ago if a later term has one of that id too. */
  name: string;
  term: string;
  assignment: StoredAssignment;
}

/** The latest term's first. */
export function archivedAssignments(store: Store, { server }: Course): Archived[] {
  const seen = new Set<string>();
  return store.courses.archived(server).flatMap((term, i) =>
    store.assignments.all(term.id).map((assignment) => {
      const id = assignment.id.toLowerCase();
      const name = seen.has(id) ? `${assignment.id}/${i + 1}` : assignment.id;
      seen.add(id);
      return { name, term: term.name ?? (i === 0 ? 'last term' : `${i + 1} terms ago`), assignment };
    }),
  );
}

/** Its other dates move with the due time. That term's rulings on its problems stay behind, as its students' numbers do. */
export async function uploadCopy(context: Context, typed: string, options: { due?: string }): Promise<Upload> {
  const { store, course, now } = context;
  const archived = archivedAssignments(store, course);
  if (archived.length === 0)
    throw badInput('No earlier term here has an assignment to copy.', {
      wellTyped: true,
      suggestion: 'assignment list',
    });
  const names = archived.map(({ name }) => name);
  const { assignment: old } = archived[names.indexOf(within('copy', () => readChoice(typed, names)))];
  if (store.assignments.named(course.id, old.id))
    throw badInput(`This term has a ${old.id} already, which the copy would replace. Remove that one first.`, {
      wellTyped: true,
    });
  const zone = course.zone ?? old.zone;
  const due = old.live ? UNDATED : readMoment(dueText(options.due, zone, now), zone).end;
  const copy = {
    ...old,
    zone,
    due,
    opens: old.opens === undefined ? undefined : old.opens + (due - old.due),
    late: old.late && { ...old.late, until: closeAfter({ ...old, zone }, due) },
    problems: old.problems.map((problem) => ({ ...problem, dropped: false, fullCredit: false })),
  };
  return uploadFile(context, [await packAssignment(context, copy)], {});
}
