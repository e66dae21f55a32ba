// From what staff type to students, with a clear refusal for each miss.

import { didYouMean } from '../../notation/text/choice.js';
import { clean, keyOf, quote } from '../../notation/text/clean.js';
import { folded } from '../../notation/text/names.js';
import { badInput, type Refusal } from '../../refusal.js';
import { someOf } from '../../reply/phrases.js';
import type { Inline } from '../../reply/reply.js';
import type { Student } from '../../store/students.js';
import type { Scope } from './scope.js';

const MENTION = /<@!?(&?\w+)(?:\|[^>]*)?>/;
const WHOLE_MENTION = new RegExp(`^${MENTION.source}$`);
const NUMBER_OR_EMAIL = /^\d+$|.@.+\./;

export function isMention(typed: string): boolean {
  return /^<?@/.test(typed);
}

/** The account in a mention, or a role as `&ID`. */
export function accountIn({ namesAreAccounts }: Scope, typed: string): string | undefined {
  const [, mentioned] = WHOLE_MENTION.exec(typed) ?? [];
  return mentioned ?? (namesAreAccounts ? typed.replace(/^@/, '') : undefined);
}

/** Everyone in one term whom the text could mean. */
export function studentsCalled(scope: Scope, typed: string, course = scope.course.id): Student[] {
  const key = accountIn(scope, typed) ?? typed.replace(/^@/, '');
  const { students } = scope.store;
  const exact = students.matching(course, key);
  const hasAccount = (student: Student): boolean => student.account === key;
  if (WHOLE_MENTION.test(typed)) return exact.filter(hasAccount);
  const plain = clean(key).replace(/^#/, '');
  const close = exact.length > 0 ? exact : students.matching(course, plain);
  // A chat name that is spelt just so must not hide the roster's student of that name.
  const isSettled = close.some((student) => student.listed !== null || hasAccount(student));
  const found = isSettled
    ? close
    : uniqueStudents([...close, ...[...new Set([key, plain])].flatMap((one) => students.resembling(course, one))]);
  if (isMention(typed) && found.some(hasAccount)) return found.filter(hasAccount);
  // Anyone can choose their chat name, so it counts only if nothing else matches.
  const trusted = prefer(found, (student) => student.listed !== null || hasAccount(student));
  // A number that has passed to someone else means its present holder.
  return trusted.every(({ number }) => folded(number) === folded(key))
    ? prefer(trusted, ({ listed }) => listed === 1)
    : trusted;
}

function prefer<T>(items: T[], isBetter: (item: T) => boolean): T[] {
  return items.some(isBetter) ? items.filter(isBetter) : items;
}

/** By mention, or by roster id, login, email or name. */
export function findStudent(scope: Scope, typed: string): Student {
  const found = studentsCalled(scope, typed);
  if (found.length > 1) throw severalStudents(typed, found);
  if (found.length === 0) throw noSuchStudent(typed);
  return found[0];
}

export function noSuchStudent(typed: string): Refusal {
  return badInput(
    `No student matches ${quote(typed)}. Use a mention, or a name, student number, login or email from the roster.`,
  );
}

export function severalStudents(typed: string, found: Student[]): Refusal {
  const named = found.map((student) => [describeStudent(student), student.email].filter(Boolean).join(' '));
  return badInput(
    `${quote(typed)} matches ${found.length} students: ${someOf(named)}. Use a mention, a student number or an email.`,
  );
}

/** As `findStudent`, but with no roster a mention may name someone who has not started yet. Call it inside a write. */
export function findOrAddStudent(scope: Scope, typed: string): Student {
  const account = accountIn(scope, typed);
  const couldBeNew = !scope.course.gradebooks && account && !account.startsWith('&') && !NUMBER_OR_EMAIL.test(typed);
  if (!couldBeNew || studentsCalled(scope, typed).length > 0) return findStudent(scope, typed);
  return scope.store.students.ensure(scope.course.id, account, account);
}

/** One student, or several with commas between them. Mentions need none. */
export function findOrAddStudents(scope: Scope, typed: string): Student[] {
  if (studentsCalled(scope, typed).length > 0) return [findStudent(scope, typed)];
  const names = typed.split(/[,;]|(?<=>)\s*(?=<@)/).flatMap((name) => name.trim() || []);
  return uniqueStudents(names.map((name) => findOrAddStudent(scope, name)));
}

function uniqueStudents(students: Student[]): Student[] {
  return [...new Map(students.map((student) => [student.id, student])).values()];
}

/** Canvas joins a student's sections into one phrase, in the language of whoever downloaded it. */
const AND = 'and och og und et y e i a en ja és in ve dan và agus me și ir un и і й та και եւ և و और 및'.split(' ');
const BETWEEN_SECTIONS = new RegExp(
  `(,? (?:${AND.join('|')}) |[,;،、，] ?| ?(?:和|及|と|および|และ) ?| (?:و|ו-?))`,
  'u',
);
const MOST_SECTIONS = 20;

/** A section's own name may hold a comma or an “and”, so every run of the phrase's parts counts. */
function sectionsOf({ extra: { section } }: Student): string[] {
  if (!section) return [];
  const pieces = section.split(BETWEEN_SECTIONS, 2 * MOST_SECTIONS - 1);
  const runs = [section];
  for (let first = 0; first < pieces.length; first += 2)
    for (let last = first; last < pieces.length; last += 2) runs.push(pieces.slice(first, last + 1).join(''));
  return runs.filter(Boolean);
}

export function findSection({ store, course }: Scope, typed: string): Student[] {
  const listed = store.students.all(course.id).filter((student) => student.listed);
  const wanted = keyOf(folded(typed));
  const members = listed.filter((student) => sectionsOf(student).some((name) => keyOf(folded(name)) === wanted));
  if (members.length > 0) return members;
  const names = [...new Set(listed.flatMap(sectionsOf))].slice(0, 50);
  const advice =
    names.length > 0
      ? didYouMean(typed, names)
      : 'The roster has no sections. Import one that has, or name its column with section:.';
  throw badInput(`There is no section ${quote(typed)}. ${advice}`);
}

export function describeStudent({ name, number, email }: Student): string {
  const id = number || email;
  return id && id !== name ? `${name} (${id})` : name;
}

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
