// Who may join whom: students by inviting each other while the work is open, and staff at any time.

import { badInput, Refusal } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import type { Block, Button, Inline, Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Student } from '../../store/students.js';
import { main, problemButton, problemInvocation } from '../record/buttons.js';
import { deadlinesOf } from '../record/due-times.js';
import { describeStudent, findOrAddStudent, referenceTo } from '../record/find-student.js';
import type { Notices, Wording } from '../record/notices.js';
import type { Scope } from '../record/scope.js';
import type { Transaction } from '../record/transaction.js';
import { defineChange } from '../record/transaction.js';
import type { Side } from './groups.js';
import { findWithPartners, hasHandedIn, joinSides, leaveSide, sideOf } from './groups.js';

export interface OfStudent {
  id: string;
  student: Student;
}

export const invitePartner = defineChange({
  hidesScores: true,
  /** An invitation to someone who has invited you accepts theirs. Gives whether it did. */
  make(tx, { id, student, account }: OfStudent & { account: string }): boolean {
    const { store, course } = tx;
    const assignment = findWithPartners(tx, id);
    const other = store.students.byAccount(course.id, account);
    if (account === student.account) throw badInput('Mention your partner, not yourself.');
    if (student.trial || other?.trial)
      throw badInput('Staff’s work counts nowhere, so they cannot be in a group.', { wellTyped: true });
    if (course.gradebooks && !other?.listed)
      throw badInput('They have not enrolled. Invite them once they have.', { wellTyped: true });
    requireFreeToChange(tx, assignment, student);

    const [own, theirs] = [student, other].map((one) => one && sideOf(store, assignment, one)) as [Side, Side?];
    if (own.owner === theirs?.owner) return true;
    const isAccepting =
      other !== undefined && store.partners.inviters(assignment.key, tx.asker.user.id).includes(other.id);
    // Until they have invited the asker, how large their group is stays their own business.
    if (own.members.length + (isAccepting ? (theirs?.members.length ?? 1) : 1) > assignment.partners)
      throw badInput(
        `A group in ${assignment.id} has at most ${assignment.partners} members, and that would make more.`,
        { wellTyped: true },
      );
    if (!isAccepting || !theirs) {
      if (other && !store.partners.invited(student.id, assignment.key).includes(account))
        tx.tell(assignment, other, { type: 'partners', what: 'invited' });
      store.partners.invite(student, assignment.key, account);
      return false;
    }
    requireFreeToChange(tx, assignment, other);
    store.partners.withdraw(other.id, assignment.key, student.account);
    store.partners.withdraw(student.id, assignment.key, account);
    joinSides(tx, assignment, theirs, own);
    return true;
  },
});

export const leavePartners = defineChange({
  hidesScores: true,
  /** It also withdraws their invitations. */
  make(tx, { id, student }: OfStudent): void {
    const assignment = findWithPartners(tx, id);
    const side = sideOf(tx.store, assignment, student);
    tx.store.partners.withdraw(student.id, assignment.key);
    if (side.members.length === 1) return;
    requireFreeToChange(tx, assignment, student);
    if (hasHandedIn(tx.store, assignment, side))
      throw new Refusal(
        'closed',
        'Your group has handed in, so you can no longer leave it. If it is wrong, ask the course staff.',
      );
    leaveSide(tx, assignment, student, side);
  },
});

export const mendGroup = defineChange({
  /** Takes the student out of their group; and with `host`, puts them in that one's. */
  make(tx, { id, student: typed, host: typedHost }: { id: string; student: string; host?: string }): Student {
    const { store } = tx;
    const assignment = findWithPartners(tx, id);
    const [student, host] = [
      findOrAddStudent(tx, typed),
      typedHost === undefined ? undefined : findOrAddStudent(tx, typedHost),
    ];
    const [side, hosts] = [student, host].map((one) => one && sideOf(store, assignment, one)) as [Side, Side?];
    for (const member of [...side.members, ...(hosts?.members ?? [])]) tx.forbidOwn(member);
    if (student.trial || host?.trial)
      throw badInput('Staff’s work counts nowhere, so they cannot be in a group.', { wellTyped: true });
    if (side.owner === hosts?.owner) throw badInput('They are in one group already.', { wellTyped: true });
    if (!hosts && side.members.length === 1)
      throw badInput(`${describeStudent(student)} has no partner.`, { wellTyped: true });

    if (side.members.length > 1) {
      if (hasHandedIn(store, assignment, side))
        tx.ask(
          `Their group’s written answers stay with the others, and no longer count for ${describeStudent(student)}.`,
          'always',
        );
      leaveSide(tx, assignment, student, side);
    }
    if (!hosts) return student;
    if (hosts.members.length >= assignment.partners)
      tx.ask(`Warning: that makes a group of more than ${assignment.partners}.`);
    joinSides(tx, assignment, hosts, sideOf(store, assignment, student));
    return student;
  },
});

/** After the release, a student could choose a partner by their mark. */
function requireFreeToChange({ store, now }: Transaction, assignment: StoredAssignment, student: Student): void {
  const { closes } = deadlinesOf(assignment, store.events.bearingOn(student.id, assignment.key));
  if (now > closes || assignment.marksReleased)
    throw new Refusal('closed', `Groups in ${assignment.id} can no longer be changed, except by the course staff.`);
}

/** A student's own group and invitations, with a button to accept each. */
export function describeGroup(scope: Scope, assignment: StoredAssignment, student: Student): Reply {
  const { store, namesAreAccounts } = scope;
  const partners = sideOf(store, assignment, student).members.filter(({ id }) => id !== student.id);
  const invited = store.partners.invited(student.id, assignment.key);
  const inviters = store.partners
    .inviters(assignment.key, student.account ?? '')
    .map((id) => store.students.byId(id) as Student);
  const list = (lead: string, accounts: (string | null)[], end = '.'): Block[] => {
    const people = accounts.flatMap((account, i): Inline[] => [
      i > 0 ? ', ' : '',
      account ? { person: account } : 'a student',
    ]);
    return people.length > 0 ? [text(lead, ...people, end)] : [];
  };
  const invocation = problemInvocation('hw partner', assignment);
  const button = (label: string, more: Record<string, string>): Button => ({
    label,
    ...invocation,
    options: { ...invocation.options, ...more },
  });
  return {
    blocks: [
      ...(partners.length === 0
        ? [text(`You work alone. A group of up to ${assignment.partners} may share the written problems.`)]
        : []),
      ...list(
        'You share the written problems with ',
        partners.map(({ account }) => account),
        '. Any of you can hand in for all.',
      ),
      ...list('You have invited ', invited, '. They accept with the same command, naming you.'),
      ...list(
        'You are invited by ',
        inviters.map(({ account }) => account),
      ),
    ],
    buttons: [
      ...inviters
        .filter(({ account }) => account)
        .slice(0, 4)
        .map((one) => button(`Join ${one.name}`, { partner: referenceTo(one, namesAreAccounts) })),
      ...(partners.length + invited.length > 0
        ? [button(partners.length > 0 ? 'Leave' : 'Withdraw', { leave: 'true' })]
        : []),
      problemButton('All problems', 'hw show', assignment),
    ],
    menus:
      partners.length + 1 < (assignment.partners ?? 0)
        ? [{ ...invocation, prompt: 'Invite a partner', option: 'partner', choices: 'people' }]
        : [],
    data: {
      partners: partners.map(({ account }) => account),
      invited,
      invitedBy: inviters.map(({ account }) => account),
    },
  };
}

export const PARTNER_NOTICES = {
  partners: {
    audience: 'anyone',
    word({ what, problem: id }, { assignment }): Wording {
      const problem = assignment.problems.find((one) => one.id === id);
      const news = {
        invited: `A classmate has invited you to be their partner in ${assignment.title}.`,
        changed: `Your group in ${assignment.title} has changed.`,
        'handed in': `Your partner has handed in your group’s answer to ${assignment.title}, problem ${problem?.label}.`,
      };
      const button = problem
        ? problemButton('See it', 'hw show', assignment, problem)
        : problemButton('See my group', 'hw partner', assignment);
      return { blocks: [headline(news[what])], buttons: [main(button)] };
    },
  },
} satisfies Partial<Notices>;
