// The one way in which the record changes. The change is made and rescored in a transaction, which gives its plan; and
// the transaction is undone unless that plan needs no confirming, or has been confirmed. So a preview cannot differ
// from the write, and a plan that has gone stale is never applied.

import { badInput } from '../../refusal.js';
import type { Course } from '../../store/courses.js';
import type { ShownPlan } from '../../store/plans.js';
import type { Store } from '../../store/store.js';
import { fingerprintOf, isGrave, type Plan } from './plan.js';
import { rescore } from './rescore.js';
import type { Changes } from './transaction.js';
import { type Asker, type Change, Transaction } from './transaction.js';

/** What the asker has agreed to. */
export type Consent =
  | { to: 'anything' }
  /** A script, which is warned and not asked, except where a change always waits. */
  | { to: 'warnings' }
  /** Someone in chat, who may have seen one plan. */
  | { to: 'the plan'; shown?: ShownPlan }
  | { to: 'nothing' };

export interface Order {
  name: string;
  args: unknown;
  asker: Asker;
  consent: Consent;
}

export interface Verdict<Result = unknown> {
  applied: boolean;
  plan: Plan;
  result: Result;
  /** What to keep of the plan, if it is to wait for its Confirm button. */
  shown?: ShownPlan;
}

class Undo extends Error {
  constructor(readonly verdict: Verdict) {
    super('The plan was not agreed to.');
  }
}

export function carryOut(store: Store, changes: Changes, order: Order): Promise<Verdict> {
  return store
    .write(() => {
      const verdict = makeChange(store, changes[order.name] as Change<unknown, unknown>, order);
      if (!verdict.applied) throw new Undo(verdict);
      return verdict;
    })
    .catch((error) => (error instanceof Undo ? error.verdict : Promise.reject(error)));
}

function makeChange(store: Store, change: Change<unknown, unknown>, { args, asker, consent }: Order): Verdict {
  const course = store.courses.byId(asker.course);
  if (!course || course.archivedAt !== null)
    throw badInput('The term has just been archived or restored, so nothing was done. Try again.');
  const tx = new Transaction(store, course, asker);
  const result = change.make(tx, args);
  const whole = rescore(tx);
  const plan = change.hidesScores
    ? { facts: whole.facts, scores: [], closing: [], reopening: [], solutionsOpen: [] }
    : whole;
  const waits = tx.waits ?? (isGrave(plan) ? 'in chat' : undefined);
  const shown = (): ShownPlan => ({
    fingerprint: fingerprintOf(plan),
    concerns: tx.questions + plan.closing.length + plan.solutionsOpen.length,
    revision: course.revision,
    lastAnswer: store.submissions.lastSettled(),
  });
  const isStill = (earlier: ShownPlan): boolean => isSamePlan(store, course, earlier, shown());
  if (!isAgreed(consent, waits, isStill)) return { applied: false, plan, result, shown: shown() };
  if (!change.isRoutine) store.courses.countRevision(course.id);
  return { applied: true, plan, result };
}

function isAgreed(consent: Consent, waits: Transaction['waits'], isStill: (shown: ShownPlan) => boolean): boolean {
  switch (consent.to) {
    case 'anything':
      return true;
    case 'warnings':
      return waits !== 'always';
    case 'the plan':
      return consent.shown ? isStill(consent.shown) : waits === undefined;
    case 'nothing':
      return false;
  }
}

/** Word for word, or else but for new answers, to which the same rule applies and which raise no new concern. */
function isSamePlan(store: Store, course: Course, earlier: ShownPlan, now: ShownPlan): boolean {
  if (earlier.fingerprint === now.fingerprint) return true;
  const hasNewAnswers = store.submissions.hasAnyAfter(earlier.lastAnswer, course.id);
  return hasNewAnswers && earlier.revision === now.revision && now.concerns <= earlier.concerns;
}
