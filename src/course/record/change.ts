// How a command asks for a change.
import { RefusalWithOffer } from '../../reply/offer.js';
import type { Store } from '../../store/store.js';
import { type Consent, carryOut, type Verdict } from './carry-out.js';
import type { Context } from './context.js';
import { fingerprintOf } from './plan.js';
import { describePlan } from './plan-wording.js';
import type { Change } from './transaction.js';

/** Makes the change, or refuses with its plan if that must be confirmed first. */
export async function change<Args, Result>(
  context: Context,
  wanted: Change<Args, Result>,
  args: NoInfer<Args>,
  confirmed = false,
): Promise<Verdict<Result>> {
  const { confirmation } = context;
  const asked: Consent = confirmation ? { to: 'the plan', fingerprint: confirmation.agreedTo } : { to: 'warnings' };
  const verdict = await order(context, wanted, args, confirmed ? { to: 'anything' } : asked);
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
export function preview<Args, Result>(
  context: Context,
  wanted: Change<Args, Result>,
  args: NoInfer<Args>,
): Promise<Verdict<Result>> {
  return order(context, wanted, args, { to: 'nothing' });
}

function order<Args, Result>(
  context: Context,
  wanted: Change<Args, Result>,
  args: NoInfer<Args>,
  consent: Consent,
): Promise<Verdict<Result>> {
  const { store, changes, course, user, now, channel, delivery, namesAreAccounts, isAssistant } = context;
  const asker = {
    course: course.id,
    user: { id: user.id, name: user.name },
    now,
    channel,
    delivery,
    namesAreAccounts,
    isAssistant,
  };
  const name = Object.keys(changes).find((listed) => changes[listed] === wanted);
  if (!name) throw new Error('A change is missing from the list in course/index.ts.');
  const whole = { name, args, asker, consent };
  const { isLarge } = wanted;
  const here = (): Promise<Verdict> => carryOut(store, changes, whole);
  const large = typeof isLarge === 'function' ? isLarge(args) : isLarge;
  return (large ? byWriter(context, () => context.writer.carryOut(store.path, whole), here) : here()) as Promise<
    Verdict<Result>
  >;
}

/** Rewrites the database file, so that nothing erased lingers in it. */
export function scrub(context: Context): Promise<ReturnType<Store['scrub']>> {
  const { store, writer } = context;
  return byWriter(
    context,
    () => writer.scrub(store.path),
    async () => store.scrub(),
  );
}

/** Answers that arrive meanwhile wait in line, with their times. A database in memory has no second connection. */
async function byWriter<T>({ store, writer }: Context, there: () => Promise<T>, here: () => Promise<T>): Promise<T> {
  if (store.database.memory) return here();
  await writer.wake();
  return store.standAside(there);
}
