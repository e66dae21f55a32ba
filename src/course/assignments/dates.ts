// Dates come from the file and from commands. An edit outlasts every upload that leaves that date as it was.

import { writeTime } from '../../notation/time/time.js';
import type { Assignment } from '../../problems/assignment.js';
import { closeAfter } from '../record/due-times.js';
import type { Transaction } from '../record/transaction.js';

function datesInFile({ filed, opens, due, late }: Assignment): NonNullable<Assignment['filed']> {
  return filed ?? { opens, due, until: late?.until };
}

/** The late window moves with it. */
function withDue(assignment: Assignment, due: number): Assignment {
  return { ...assignment, due, late: assignment.late && { ...assignment.late, until: closeAfter(assignment, due) } };
}

/** A null `opens` opens it now. */
export function withEditedDates(
  before: Assignment,
  { due, opens }: { due?: number; opens?: number | null },
): Assignment {
  const filed = datesInFile(before);
  const edited = new Set(filed.edited);
  let after = before;
  if (due !== undefined && due !== before.due && edited.add('due')) after = withDue(after, due);
  if (opens !== undefined && (opens ?? undefined) !== before.opens && edited.add('opens'))
    after = { ...after, opens: opens ?? undefined };
  return edited.size > 0 ? { ...after, filed: { ...filed, edited: [...edited] } } : after;
}

/** The upload, with each edit that its file does not overrule. The plan says which were kept. */
export function withEditsKept(tx: Transaction, before: Assignment, uploaded: Assignment): Assignment {
  const [old, file] = [datesInFile(before), datesInFile(uploaded)];
  const isDueGiven = uploaded.filed !== undefined && uploaded.due !== before.due;
  // A file that was downloaded after the edit has the edited date, and the instructor's own file may yet come back.
  const isKept = (key: 'due' | 'opens'): boolean =>
    !(key === 'due' && isDueGiven) && (file[key] === old[key] || uploaded[key] === before[key]);
  const kept = (old.edited ?? []).filter(isKept);
  if (kept.length === 0) return uploaded;

  let after = uploaded;
  const hasOwnUntil = file.until !== old.until && (uploaded.late?.until ?? 0) >= before.due;
  if (kept.includes('due')) after = hasOwnUntil ? { ...after, due: before.due } : withDue(after, before.due);
  if (kept.includes('opens')) after = { ...after, opens: before.opens };
  for (const key of kept.filter((date) => uploaded[date] !== before[date])) {
    const time = before[key];
    const state =
      time === undefined ? 'open' : `${key === 'due' ? 'due' : 'opening'} on ${writeTime(time, after.zone)}`;
    tx.say([
      `The file’s “${key}” is unchanged, so your edit is kept: it stays ${state}. To move it, use `,
      { command: `assignment edit ${before.id}` },
    ]);
  }
  const baseline = {
    ...file,
    ...(kept.includes('due') && { due: old.due }),
    ...(kept.includes('opens') && { opens: old.opens }),
  };
  return { ...after, filed: { ...baseline, edited: kept } };
}
