// Notices that are due at a time. Scheduling one again does no harm, and one whose time has moved cancels itself when it
// comes up. Call these inside a write.
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import { deadlinesOf } from '../grading/deadlines.js';
import { isWritten } from '../grading/scoring.js';

const WARNING_MS = 24 * 3_600_000;

export function scheduleAssignment(store: Store, assignment: StoredAssignment, now: number): void {
  const { key, course, published, due, opens = now } = assignment;
  if (!published) return;
  const opensAt = Math.max(opens, now);
  const isUnannounced = store.notices.moveAnnouncement(course, key, opensAt);
  // An announcement in the last day is its own reminder.
  if (now < due && !(isUnannounced && opensAt >= due - WARNING_MS))
    store.notices.add(
      { course, assignment: key, news: { type: 'due soon', due }, dueAt: Math.max(due - WARNING_MS, opensAt) },
      true,
    );
  for (const account of store.contacts.wanting(course, 'student')) scheduleReminder(store, assignment, account, now);
  for (const account of store.contacts.wanting(course, 'staff')) scheduleDigest(store, assignment, account, now);
}

/** Everything that one account has asked for. */
export function scheduleFor(store: Store, course: number, account: string, now: number): void {
  const { wants } = store.contacts.of(course, account);
  if (!wants) return;
  const schedule = wants === 'staff' ? scheduleDigest : scheduleReminder;
  for (const assignment of store.assignments.published(course)) schedule(store, assignment, account, now);
}

export function scheduleReminder(store: Store, assignment: StoredAssignment, account: string, now: number): void {
  const { key, course, published, opens = now } = assignment;
  if (!published || store.contacts.of(course, account).wants !== 'student') return;
  const student = store.students.byAccount(course, account);
  const { due, started } = deadlinesOf(assignment, student ? store.events.bearingOn(student.id, key) : []);
  if (now >= due || started !== undefined) return;
  store.notices.add(
    { course, assignment: key, account, news: { type: 'reminder', due }, dueAt: Math.max(due - WARNING_MS, opens) },
    true,
  );
}

function scheduleDigest(store: Store, assignment: StoredAssignment, account: string, now: number): void {
  const { key, course, problems } = assignment;
  const { closes } = deadlinesOf(assignment);
  if (now <= closes && problems.some(isWritten))
    store.notices.add({ course, assignment: key, account, news: { type: 'digest', closes }, dueAt: closes + 1 }, true);
}
