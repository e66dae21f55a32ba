import { LIMITS } from '../../limits.js';
import { byteSize } from '../../reply/phrases.js';
import { eventsOfType } from '../../store/events.js';
import type { StoredFile } from '../../store/files/files.js';
import type { Slot } from '../../store/instances.js';
import type { Transaction } from '../record/transaction.js';

/**
 * Brings the work in one assignment back within its room, by dropping the oldest files that only replaced and unmarked
 * answers have. If that is not enough, it stays over. Gives the files dropped.
 */
export function makeRoom(tx: Transaction, { student, assignment }: Slot): StoredFile[] {
  const { store } = tx;
  const files = store.submissions.filesIn(student, assignment);
  const pagesOf = (id: number): StoredFile[] => store.files.of({ original: id });
  // An answer that was added to shares its files with the one before.
  const sizes = new Map(files.flatMap((file) => [file, ...pagesOf(file.id)]).map(({ key, size }) => [key, size]));
  let excess = [...sizes.values()].reduce((sum, size) => sum + size, -LIMITS.keptBytes);
  if (excess <= 0) return [];

  const written = store.submissions.of(student, assignment).filter(({ state }) => state === 'written');
  const standing = new Map(written.map(({ problem, id }) => [problem, id]));
  const marked = eventsOfType(store.events.of(student, assignment), 'mark').map(({ submission }) => submission);
  const needed = new Set([...standing.values(), ...marked]);
  const dropped: StoredFile[] = [];
  for (const key of new Set(files.map((file) => file.key))) {
    const rows = files.filter((file) => file.key === key);
    if (excess <= 0 || rows.some(({ submission }) => needed.has(submission))) continue;
    for (const file of [rows[0], ...rows.flatMap(({ id }) => pagesOf(id))]) {
      if (sizes.delete(file.key)) excess -= file.size;
      dropped.push(file);
    }
    for (const { id } of rows) store.files.dropOne(id);
    const text = `${rows[0].name}, of replaced answer #${rows[0].submission}, was removed to keep their files within ${byteSize(LIMITS.keptBytes)}`;
    tx.log({ student, assignment, account: tx.asker.user.id }, { type: 'note', text });
  }
  return dropped;
}
