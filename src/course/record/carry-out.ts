// The one way in which the record changes. The change is made and rescored in a transaction, which gives its plan; and
// the transaction is undone unless that plan needs no confirming, or has been confirmed. So a preview cannot differ
// from the write, and a plan that has gone stale is never applied.

import { badInput } from '../../refusal.js';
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
  | { to: 'the plan'; fingerprint?: string }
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
  return { applied: isAgreed(consent, plan, tx.waits ?? (isGrave(plan) ? 'in chat' : undefined)), plan, result };
}

function isAgreed(consent: Consent, plan: Plan, waits: Transaction['waits']): boolean {
  switch (consent.to) {
    case 'anything':
      return true;
    case 'warnings':
      return waits !== 'always';
    case 'the plan':
      return consent.fingerprint === undefined ? waits === undefined : consent.fingerprint === fingerprintOf(plan);
    case 'nothing':
      return false;
  }
}
