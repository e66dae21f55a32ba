// How a command asks for a change.
import { RefusalWithOffer } from '../../reply/offer.js';
import type { Store } from '../../store/store.js';
import type { Context } from '../context.js';
import { describePlan } from '../views/plan.js';
import { type Consent, carryOut, type Verdict } from './carry-out.js';
import type { Change } from './draft.js';
import { CHANGES, type ChangeName } from './index.js';
import { fingerprintOf } from './plan.js';

type ArgsOf<Name extends ChangeName> = Parameters<(typeof CHANGES)[Name]['make']>[1];
type VerdictOf<Name extends ChangeName> = Verdict<ReturnType<(typeof CHANGES)[Name]['make']>>;

/** Makes the change, or refuses with its plan if that must be confirmed first. */
export async function change<Name extends ChangeName>(
  context: Context,
  name: Name,
  args: ArgsOf<Name>,
  confirmed = false,
): Promise<VerdictOf<Name>> {
  const { confirmation } = context;
  const asked: Consent = confirmation ? { to: 'the plan', fingerprint: confirmation.agreedTo } : { to: 'warnings' };
  const verdict = await order(context, name, args, confirmed ? { to: 'anything' } : asked);
  if (verdict.applied) {
    context.outbox.wake();
    return verdict;
  }
  const button = await confirmation?.hold(fingerprintOf(verdict.plan));
  const lead = confirmation?.agreedTo
    ? 'Things have changed since that plan, so nothing was done.'
    : 'Nothing has changed yet.';
  throw new RefusalWithOffer(
    'input',
    `${lead} ${button ? 'Press Confirm' : 'Add confirm:true'} to go ahead with this:`,
    { ...describePlan(verdict.plan), tone: 'warning', buttons: button && [button] },
    { wellTyped: true },
  );
}

/** What the change would do. */
export function preview<Name extends ChangeName>(
  context: Context,
  name: Name,
  args: ArgsOf<Name>,
): Promise<VerdictOf<Name>> {
  return order(context, name, args, { to: 'nothing' });
}

function order<Name extends ChangeName>(
  context: Context,
  name: Name,
  args: ArgsOf<Name>,
  consent: Consent,
): Promise<VerdictOf<Name>> {
  const { store, jobs, course, user, now, channel, delivery, namesAreAccounts, isAssistant } = context;
  const asker = {
    course: course.id,
    user: { id: user.id, name: user.name },
    now,
    channel,
    delivery,
    namesAreAccounts,
    isAssistant,
  };
  const whole = { name, args, asker, consent };
  const { isLarge } = CHANGES[name] as Change<unknown, unknown>;
  const here = (): Promise<Verdict> => carryOut(store, whole);
  const large = typeof isLarge === 'function' ? isLarge(args) : isLarge;
  return (large ? byClerk(context, () => jobs.carryOut(store.path, whole), here) : here()) as Promise<VerdictOf<Name>>;
}

/** Rewrites the database file, so that nothing erased lingers in it. */
export function scrub(context: Context): Promise<ReturnType<Store['scrub']>> {
  const { store, jobs } = context;
  return byClerk(
    context,
    () => jobs.scrub(store.path),
    async () => store.scrub(),
  );
}

/** Answers that arrive meanwhile wait in line, with their times. A database in memory has no second connection. */
async function byClerk<T>({ store, jobs }: Context, there: () => Promise<T>, here: () => Promise<T>): Promise<T> {
  if (store.database.memory) return here();
  await jobs.wakeClerk();
  return store.standAside(there);
}
