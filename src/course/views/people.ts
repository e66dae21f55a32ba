import type { Inline } from '../../reply/reply.js';
import type { Student } from '../../store/students.js';
import { describeStudent } from '../lookup/students.js';

/** By name. Someone whom staff mentioned before they used the bot has none stored, so the platform supplies it. */
export function who(student: Student): Inline {
  return student.account !== null && student.name === student.account
    ? { person: student.account }
    : describeStudent(student);
}

/** What a button gives as `student`, to mean this one. */
export function referenceTo({ account, number, email, name }: Student, namesAreAccounts: boolean): string {
  if (account === null) return number || email || name;
  return namesAreAccounts ? `@${account}` : `<@${account}>`;
}
