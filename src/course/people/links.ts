// Which chat account is which roster row. Work belongs with the account that did it, so a corrected link moves it.

import { badInput, Refusal } from '../../refusal.js';
import { plural } from '../../reply/phrases.js';
import { eventsOfType } from '../../store/events.js';
import type { Work } from '../../store/links.js';
import type { Student } from '../../store/students.js';
import type { Context } from '../record/context.js';
import { describeStudent, findStudent } from '../record/find-student.js';
import { scheduleFor } from '../record/schedule.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { standardCode } from './roster/codes.js';

export const enrol = defineChange({
  hidesScores: true,
  make(tx, code: string): Student {
    const { store, course, asker } = tx;
    const own = store.students.byAccount(course.id, asker.user.id);
    if (own && own.listed !== null)
      throw badInput(`You are already enrolled, as ${own.name}. If that is wrong, ask the course staff.`, {
        suggestion: 'hw list',
      });
    const row = store.students.byCode(course.id, standardCode(code));
    if (!row?.listed || row.account !== null)
      throw badInput('That code is wrong, or has been used. Check it, or ask the course staff for a new one.');
    join(tx, row, asker.user.id);
    return row;
  },
});

export const link = defineChange({
  isLarge: true,
  make(tx, { student: typed, account }: { student: string; account: string }): Student {
    const student = findStudent(tx, typed);
    if (student.listed === null)
      throw badInput('Name the roster row first, by its student number, login or email, and then the account.');
    if (student.account !== null && student.account !== account)
      throw badInput(`${student.name} is linked to another account. Unlink that first.`, {
        suggestion: 'help course unlink',
      });
    if (student.account === null) join(tx, student, account);
    return student;
  },
});

export const unlink = defineChange({
  isLarge: true,
  /** A `mistake` says that the account was never theirs. It can be said after the row has been unlinked. */
  make(tx, { student: typed, mistake }: { student: string; mistake: boolean }): Student {
    const { store } = tx;
    const student = findStudent(tx, typed);
    const lastLinked = eventsOfType(store.events.of(student.id, null), 'link').at(-1)?.account;
    const account = student.account ?? (mistake ? lastLinked : undefined);
    if (student.listed === null || !account)
      throw badInput(`${student.name} has no link between an account and the roster.`);
    if (student.account !== null) leave(tx, student, account);

    const work = store.links.workOf(student.id, account);
    const isTransferred = store.links.isTransferred(student.id, account);
    if (work && (mistake || isTransferred)) {
      const why = mistake ? 'is someone else’s' : 'came here from another roster row';
      tx.ask(
        `That account ${why}, so its work (${describeWork(work)}) leaves with it, and counts again once it is linked.`,
      );
      setAside(tx, student, account, work);
    } else if (work)
      tx.ask(
        `Its work (${describeWork(work)}) stays on this row, where the next account will see it. If the account was someone else’s, unlink with mistake:true.`,
      );
    if (mistake) store.links.forget(student.id, account);
    return student;
  },
});

/** Puts the account on the row, with all that it has done in this course. */
function join(tx: Transaction, target: Student, account: string): void {
  const { store, course, now } = tx;
  const current = store.students.byAccount(course.id, account);
  const sources = store.links.rowsOf(course.id, account).flatMap((id) => {
    const row = store.students.byId(id) as Student;
    const work = id === target.id ? undefined : store.links.workOf(id, account);
    return work ? [{ row, work }] : [];
  });
  const fromRoster = sources.filter(({ row }) => row.listed !== null);
  const isEnrolledElsewhere = current !== undefined && current.listed !== null;

  if (isEnrolledElsewhere) {
    const undo = { command: `course link student:${current.number || current.email || current.login || current.name}` };
    tx.ask([
      `That account is enrolled as ${describeStudent(current)}, who is left with none. To undo this, use `,
      undo,
      ' with the same account.',
    ]);
    leave(tx, current, account);
  }
  if (isEnrolledElsewhere && store.events.hasRulings(target.id))
    tx.ask(
      `Staff have given ${describeStudent(target)} an override, excuse or accommodation, which this account will see.`,
      'always',
    );
  settleEarlierWork(tx, target, account, isEnrolledElsewhere || fromRoster.length > 0);
  for (const { row, work } of sources) {
    if (row.listed !== null)
      tx.ask(`Its work moves from ${describeStudent(row)} to ${describeStudent(target)}: ${describeWork(work)}.`);
    move(tx, row, target, account, work);
  }
  if (current?.listed === null) {
    if (store.events.of(current.id, null).some(({ type }) => type === 'accommodation')) tx.affectsAllWorkOf(target.id);
    for (const key of store.events.assignmentsOf(current.id)) tx.affects(store.assignments.byKey(key), [target.id]);
    store.links.absorb(current.id, target.id);
  }
  store.links.attach(target.id, account, fromRoster.length > 0);
  tx.log({ student: target.id, account }, { type: 'link', linked: true });
  scheduleFor(store, course.id, account, now);
}

/**
 * A new account inherits what earlier ones did on the row. But one that comes from another roster row may well be another
 * person, and then that work is set aside.
 */
function settleEarlierWork(tx: Transaction, target: Student, account: string, isFromRoster: boolean): void {
  const { links } = tx.store;
  for (const other of links.accountsOf(target.id).filter((earlier) => earlier !== account)) {
    const work = links.workOf(target.id, other);
    if (!work) continue;
    const fate = isFromRoster
      ? 'It is set aside with that account, and counts again once that is linked.'
      : 'This account will see it. If it is someone else’s, first unlink with mistake:true.';
    tx.ask(`${describeStudent(target)} has work from an earlier account (${describeWork(work)}). ${fate}`);
    if (isFromRoster) setAside(tx, target, other, work);
  }
}

/** Moves an account's work to a row of its own, off the roster. */
function setAside(tx: Transaction, from: Student, account: string, work: Work): void {
  const { store, course } = tx;
  move(
    tx,
    from,
    store.students.byAccount(course.id, account) ?? store.students.ensure(course.id, account, account),
    account,
    work,
  );
}

function move(tx: Transaction, from: Student, to: Student, account: string, work: Work): void {
  // The score that leaves a row was someone else's, so its next holder must not hear of it.
  tx.reason = undefined;
  const { store } = tx;
  for (const key of work.assignments) tx.affects(store.assignments.byKey(key), [from.id, to.id]);
  store.links.move(from.id, to.id, account);
  // The entries name neither person, since either may be erased.
  if (from.listed === null) return;
  tx.log(
    { student: from.id },
    { type: 'note', text: `moved an account’s work to another row (${describeWork(work)})` },
  );
  tx.log(
    { student: to.id },
    { type: 'note', text: `moved an account’s work here from another row (${describeWork(work)})` },
  );
}

function leave(tx: Transaction, row: Student, account: string): void {
  tx.store.links.detach(row.id);
  tx.log({ student: row.id, account }, { type: 'link', linked: false });
}

function describeWork({ assignments, answers, appeals, decisions }: Work): string {
  const others = [
    appeals > 0 && plural(appeals, 'appeal'),
    decisions > 0 && plural(decisions, 'extension, override or mark', 'extensions, overrides or marks'),
  ];
  return [`${plural(answers, 'answer')} in ${plural(assignments.length, 'assignment')}`, ...others]
    .filter(Boolean)
    .join(', ');
}

/** An assistant may link an account that has never had a row, and not their own. Any other link can move work. */
export function requireNewcomer({ store, course, user }: Context, account: string): void {
  const hasHadRow = store.links.rowsOf(course.id, account).some((id) => store.students.byId(id)?.listed !== null);
  if (hasHadRow || account === user.id)
    throw new Refusal(
      'denied',
      `${hasHadRow ? 'That account has had a place on the roster' : 'That is your own account'}, so only an instructor can link it.`,
    );
}
