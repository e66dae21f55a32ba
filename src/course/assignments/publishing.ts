// What students can see of an assignment.
import { badInput } from '../../refusal.js';
import { plural } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { deadlinesOf } from '../record/due-times.js';
import { findAssignment, refuseIfDeck } from '../record/find-assignment.js';
import { announceAtOpening, scheduleAssignment } from '../record/schedule.js';
import { lastClose } from '../record/standings.js';
import { defineChange, type Transaction } from '../record/transaction.js';

export const publish = defineChange({
  isLarge: true,
  make(tx, id: string): { assignment: StoredAssignment; wasPublished: boolean } {
    const found = findAssignment(tx, id);
    if (found.published) return { assignment: found, wasPublished: true };
    const assignment = { ...found, published: true, channel: tx.asker.channel ?? null };
    tx.log({ assignment: found.key }, { type: 'note', text: 'published' });
    if (found.live) {
      tx.store.assignments.setState(assignment);
      return { assignment, wasPublished: false };
    }
    const advice = [' Give it a later one with ', { command: `assignment edit ${found.id}` }];
    if (tx.now > lastClose(tx.store, found))
      tx.ask([
        'Warning: its due time has passed, so it is closed, its solutions are open, and it is not announced.',
        ...advice,
      ]);
    else if (tx.now > found.due) tx.say(['Warning: its due time has passed, so all work will be late.', ...advice]);
    queueAnnouncement(tx, assignment);
    return { assignment, wasPublished: false };
  },
});

export const announce = defineChange({
  isLarge: true,
  make(tx, id: string): StoredAssignment {
    const { channel } = tx.asker;
    const found = findPublished(tx, id);
    refuseIfDeck(found, 'it is not announced');
    if (!channel) throw badInput('Use this in the channel where the announcement should appear.', { wellTyped: true });
    if (tx.now > deadlinesOf(found).closes)
      throw badInput(`${found.id} has closed, so there is nothing to announce.`, { wellTyped: true });
    queueAnnouncement(tx, { ...found, channel });
    return found;
  },
});

function queueAnnouncement({ store, now }: Transaction, assignment: StoredAssignment): void {
  store.assignments.setState(assignment);
  announceAtOpening(store, assignment, now);
  scheduleAssignment(store, assignment, now);
}

export const remove = defineChange({
  isLarge: true,
  make(tx, id: string): string {
    const { store } = tx;
    const assignment = findAssignment(tx, id);
    const workers = store.standings.countWorkers(assignment.key);
    if (workers > 0)
      throw badInput(
        `${assignment.id} has work from ${plural(workers, 'student')}, so it stays. To make it count for nothing, mark its problems “dropped: true” and upload it again.`,
        { wellTyped: true },
      );
    tx.ask(`${assignment.id} is deleted, with any extensions on it and any problems that students have opened.`);
    store.assignments.remove(assignment.key);
    store.partners.dropEmptyGroups();
    return assignment.id;
  },
});

export function findPublished(tx: Transaction, id: string): StoredAssignment {
  const assignment = findAssignment(tx, id);
  if (!assignment.published)
    throw badInput(`${assignment.id} is still a draft.`, { suggestion: `assignment publish ${assignment.id}` });
  return assignment;
}
