// Forming a group, and leaving one. A group has one answer to each written problem, with one set of numbers.

import type { Problem } from '../../problems/assignment.js';
import { numberOf } from '../../problems/assignment.js';
import { isSameForAll, isWritten, sharesDraws } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import type { Submission } from '../../store/submissions.js';
import { findAssignment } from '../record/find-assignment.js';
import { studentsBehind } from '../record/owners.js';
import type { Scope } from '../record/scope.js';
import type { Transaction } from '../record/transaction.js';

/** A student with their partners, and the row that owns their written work. */
export interface Side {
  owner: number;
  members: Student[];
}

export function sideOf(store: Store, { key }: StoredAssignment, student: Student): Side {
  const group = store.partners.groupOf(student.id, key);
  if (group === undefined) return { owner: student.id, members: [student] };
  return { owner: group, members: studentsBehind(store, store.students.byId(group) as Student) };
}

export function findWithPartners(scope: Scope, id: string): StoredAssignment & { partners: number } {
  const assignment = findAssignment(scope, id);
  const { partners } = assignment;
  if (!partners) throw badInput(`${assignment.id} is individual work, so it has no partners.`, { wellTyped: true });
  return { ...assignment, partners };
}

/** Joins two sides. Where both have answered, the host's answer stands, and the guest is asked first. */
export function joinSides(tx: Transaction, assignment: StoredAssignment, host: Side, guest: Side): Student[] {
  const { store, course } = tx;
  const members = [...host.members, ...guest.members];
  tx.affects(
    assignment,
    members.map(({ id }) => id),
  );
  tx.reason = () => 'your group changed';
  const group = store.partners.form(course.id, assignment.key, members);

  for (const problems of dealtTogether(assignment)) {
    const slotsOf = ({ owner }: Side): Slot[] =>
      problems.map(({ id }) => ({ assignment: assignment.key, student: owner, problem: id }));
    const answersOf = (side: Side): Submission[] =>
      slotsOf(side)
        .flatMap((slot) => store.submissions.of(slot.student, slot.assignment, slot.problem))
        .filter(({ state }) => state === 'written');
    const weight = (side: Side): number =>
      answersOf(side).length > 0 ? 2 : Number(slotsOf(side).some((slot) => store.instances.of(slot)));
    const [kept, other] = weight(guest) > weight(host) ? [guest, host] : [host, guest];

    const labels = [...new Set(problems.map(({ label }) => label))].join(', ');
    if (weight(other) === 2)
      tx.ask(
        `Problem ${labels} has an answer from both sides. That of ${namesOf(kept)} stands for the group, and that of ${namesOf(other)} stops counting.`,
        'always',
      );
    else if (weight(other) === 1 && !(problems.length === 1 && isSameForAll(problems[0])))
      tx.say(`In problem ${labels}, the group works on the version that ${namesOf(kept)} had.`);
    for (const { id } of answersOf(other)) store.submissions.setAside(id);
    for (const slot of slotsOf(other)) store.instances.retire(slot);
    // A group's row is about to go, so even what was set aside there must move. A student keeps theirs.
    for (const side of [kept, other].filter((one) => one === kept || one.owner !== one.members[0].id))
      for (const slot of slotsOf(side)) store.partners.moveWork(slot, group);
  }
  store.partners.dropEmptyGroups();
  announce(tx, assignment, members, 'joined a group');
  return members;
}

/** The group keeps its work. Whoever leaves is dealt new numbers. */
export function leaveSide(tx: Transaction, assignment: StoredAssignment, student: Student, { members }: Side): void {
  tx.affects(assignment, [student.id]);
  tx.reason = () => 'your group changed';
  tx.store.partners.leave(student.id, assignment.key);
  tx.store.partners.dropEmptyGroups();
  announce(tx, assignment, members, 'their group lost a member');
}

export function hasHandedIn(store: Store, { key }: StoredAssignment, { owner }: Side): boolean {
  return store.submissions.of(owner, key).some(({ state }) => state === 'written');
}

/** The written problems, in sets that must come from one side: a pool, or parts that share their numbers. */
function dealtTogether({ problems }: StoredAssignment): Problem[][] {
  const written = problems.filter(isWritten);
  const setOf = (problem: Problem): string => (sharesDraws(problem) ? `${numberOf(problem)}` : problem.label);
  return [...new Set(written.map(setOf))].map((set) => written.filter((problem) => setOf(problem) === set));
}

function namesOf({ members }: Side): string {
  return members.map(({ name }) => name).join(' and ');
}

/** The entries name nobody, since any member may be erased. */
function announce(tx: Transaction, assignment: StoredAssignment, members: Student[], text: string): void {
  for (const member of members) {
    tx.log({ assignment: assignment.key, student: member.id, account: member.account }, { type: 'note', text });
    if (member.account !== tx.asker.user.id) tx.tell(assignment, member, { type: 'partners', what: 'changed' }, true);
  }
}
