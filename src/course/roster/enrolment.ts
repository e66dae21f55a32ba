import { randomInt } from 'node:crypto';
import { keyOf } from '../../notation/text/clean.js';
import type { Student } from '../../store/students.js';
import { type Context, stamp } from '../context.js';
import { recordScores } from '../grading/scoring.js';

/** No 0, 1, I, L or O to mix up. Twelve of them hold 59 bits. */
const CODE_LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

export function newCode(): string {
  return standardCode(Array.from({ length: 12 }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join(''));
}

export function standardCode(typed: string): string {
  return keyOf(typed)
    .toUpperCase()
    .replace(/(.{4})(?=.)/g, '$1-');
}

/** Joins an account to a roster row. The account's work comes with it. Call it inside a write. */
export function link(context: Context, student: Student, account: string): void {
  const { store, course } = context;
  const donors = store.students.link(course.id, student.id, account);
  store.events.add(
    { student: student.id },
    { ...stamp(context), type: 'note', text: `linked to the account ${account}` },
  );
  for (const assignment of store.assignments.all(course.id))
    for (const id of [student.id, ...donors]) recordScores(store, assignment, id);
}
