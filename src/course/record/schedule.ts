// Notices that are due at a time. Scheduling one again does no harm, and one whose time has moved cancels itself when it
// comes up. Call these inside a write.

import { isWritten } from '../../problems/recipes.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import { deadlinesOf } from './due-times.js';

const WARNING_MS = 24 * 3_600_000;

export function announceAtOpening(
  store: Store,
  { key, course, channel, opens = 0 }: StoredAssignment,
  now: number,
): void {
  const dueAt = Math.max(opens, now);
  if (channel && !store.deliveries.moveAnnouncement(course, key, dueAt))
    store.deliveries.add({ course, assignment: key, payload: { type: 'opened' }, dueAt });
}

/** Whether an edit gives it an opening still to come, or opens one that was too late to be announced. */
export function opensAnew(store: Store, before: StoredAssignment, after: StoredAssignment, now: number): boolean {
  const isReopened = now > deadlinesOf(before).closes && now <= deadlinesOf(after).closes;
  return (
    after.published &&
    !after.live &&
    (now < (after.opens ?? 0) || (isReopened && !store.deliveries.wasAnnounced(after.key)))
  );
}

export function scheduleAssignment(store: Store, assignment: StoredAssignment, now: number): void {
  const { key, course, published, due, opens = now } = assignment;
  if (!published || assignment.live) return;
  const opensAt = Math.max(opens, now);
  const isUnannounced = store.deliveries.moveAnnouncement(course, key, opensAt);
  // An announcement in the last day is its own reminder.
  const state = isUnannounced && opensAt >= due - WARNING_MS ? 'sent' : 'waiting';
  const dueAt = Math.max(due - WARNING_MS, opensAt);
  if (now < due)
    store.deliveries.add({ course, assignment: key, payload: { type: 'due soon', due }, dueAt, state }, true);
  for (const account of store.contacts.wanting(course, 'student')) scheduleReminder(store, assignment, account, now);
  scheduleDigests(store, assignment, now);
}

export function scheduleDigests(store: Store, assignment: StoredAssignment, now: number): void {
  for (const account of store.contacts.wanting(assignment.course, 'staff'))
    scheduleDigest(store, assignment, account, now);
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
  if (!published || assignment.live || store.contacts.of(course, account).wants !== 'student') return;
  const student = store.students.byAccount(course, account);
  const { due, started } = deadlinesOf(assignment, student ? store.events.bearingOn(student.id, key) : []);
  if (now >= due || started !== undefined) return;
  store.deliveries.add(
    { course, assignment: key, account, payload: { type: 'reminder', due }, dueAt: Math.max(due - WARNING_MS, opens) },
    true,
  );
}

/** At the class's close, and again when the last extension ends. */
function scheduleDigest(store: Store, assignment: StoredAssignment, account: string, now: number): void {
  const { key, course, problems } = assignment;
  if (!problems.some(isWritten)) return;
  for (const closes of closesOf(store, assignment).filter((time) => now <= time))
    store.deliveries.add(
      { course, assignment: key, account, payload: { type: 'digest', closes }, dueAt: closes + 1 },
      true,
    );
}

export function closesOf(store: Store, assignment: StoredAssignment): number[] {
  const { closes } = deadlinesOf(assignment);
  return [closes, Math.max(closes, store.standings.lastOwnClose(assignment.key))];
}
