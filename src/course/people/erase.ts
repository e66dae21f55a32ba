// Erasing one person, from every term of the server.
import { folded } from '../../notation/text/names.js';
import { writeTime } from '../../notation/time/time.js';
import { badInput } from '../../refusal.js';
import { plural, someOf } from '../../reply/phrases.js';
import type { Course } from '../../store/courses.js';
import type { Student } from '../../store/students.js';
import {
  accountIn,
  describeStudent,
  isMention,
  noSuchStudent,
  severalStudents,
  studentsCalled,
} from '../record/find-student.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { areAlike, isSamePerson } from './roster/identity.js';

export const erase = defineChange({
  isLarge: true,
  /** Gives the migration backups that still hold them. */
  make(tx, typed: string): string[] {
    const { store, course } = tx;
    const terms = [course, ...store.courses.archived(course.server)];
    const everyone = terms.flatMap(({ id }) => store.students.all(id));
    const named = findPerson(tx, typed, terms, everyone);
    const used = [...new Set(named.flatMap(({ id }) => store.links.accountsOf(id)))];
    const accounts =
      named.length > 0
        ? used.filter((account) => isTheirs(tx, account, named, everyone))
        : [findVisitor(tx, typed, everyone)];
    const isOffRoster = ({ listed, account }: Student): boolean => listed === null && accounts.includes(account ?? '');
    const rows = everyone.filter((row) => named.includes(row) || isOffRoster(row));
    const others = everyone.filter((row) => !rows.includes(row));

    const describe = (row: Student): string =>
      `${[describeStudent(row), row.number && row.email].filter(Boolean).join(' ')}, ${termOf(row, terms)}`;
    for (const row of rows) {
      const holdings = Object.entries(store.erasure.holdings(row.id)).map(([what, count]) => `${what} ${count}`);
      tx.say(`This deletes ${describe(row)} (${holdings.join(', ')}).`);
    }
    if (accounts.length > 0)
      tx.say(
        `This deletes the practice, notices and any place on the staff of ${plural(accounts.length, 'chat account')}.`,
      );
    const alike = others.filter(
      (other) => used.includes(other.account ?? '') || rows.some((row) => areAlike(row, other)),
    );
    if (alike.length > 0)
      tx.say(`Left alone, as perhaps someone else: ${someOf(alike.map(describe))}. If that is them too, erase again.`);
    if (store.lms.of(course.id) && rows.some(({ extra }) => extra.lmsUser))
      tx.say(
        'Warning: the LMS keeps their grades. Remove them from its course too, or the next sync lists them again.',
      );
    tx.ask('This cannot be undone.', 'always');

    // Theirs may be the last extension that holds solutions back.
    for (const assignment of store.assignments.published(course.id)) tx.affects(assignment, []);
    for (const account of accounts) store.erasure.eraseAccount(course.server, account);
    for (const { id } of rows) store.erasure.eraseStudent(id);
    store.partners.dropEmptyGroups();
    store.erasure.dropPlans(course.server);
    return store.erasure.backupsHolding(
      rows.map(({ id }) => id),
      accounts,
    );
  },
});

/** All the rows of the one person meant. An id means this term's holder of it, but a name must be unique in all terms. */
function findPerson(tx: Transaction, typed: string, terms: Course[], everyone: Student[]): Student[] {
  const ids = new Set(terms.flatMap(({ id }) => studentsCalled(tx, typed, id)).map(({ id }) => id));
  const matches = everyone.filter(({ id }) => ids.has(id));
  const isName = matches.some(({ name, account }) => name !== account && folded(name) === folded(typed));
  const current = matches.filter((row) => row.course === tx.course.id);
  const meant = isName || current.length === 0 ? matches : current;

  const rows = meant.slice(0, 1);
  for (const row of rows) rows.push(...everyone.filter((other) => !rows.includes(other) && isSamePerson(row, other)));
  if (meant.some((row) => !rows.includes(row))) throw severalStudents(typed, meant);
  return rows;
}

/** An account is theirs if they have it now, or had it and nobody else on a roster ever did. */
function isTheirs({ store }: Transaction, account: string, rows: Student[], everyone: Student[]): boolean {
  if (rows.some((row) => row.account === account)) return true;
  const terms = new Set(everyone.map(({ course }) => course));
  const held = new Set([...terms].flatMap((term) => store.links.rowsOf(term, account)));
  return !everyone.some((row) => held.has(row.id) && row.listed !== null && !rows.includes(row));
}

/** An account with no row, which has only practised or asked for notices. */
function findVisitor(tx: Transaction, typed: string, everyone: Student[]): string {
  const { store, course } = tx;
  const account = accountIn(tx, typed);
  const former = everyone.filter(
    ({ id }) => account && isMention(typed) && store.links.accountsOf(id).includes(account),
  );
  if (former.length > 0)
    throw badInput(
      `That account was once linked to ${someOf(former.map(describeStudent))}. If that is who you mean, name them by student number or email.`,
      { wellTyped: true },
    );
  if (!account || !store.erasure.knows(course.server, account)) throw noSuchStudent(typed);
  return account;
}

function termOf({ course }: Student, terms: Course[]): string {
  const { archivedAt, zone } = terms.find(({ id }) => id === course) as Course;
  return archivedAt === null
    ? 'in this term'
    : `in the term archived on ${writeTime(archivedAt, zone ?? 'UTC', 'd LLL yyyy')}`;
}
