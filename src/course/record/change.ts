// How a command asks for a change.

import type { Button } from '../../reply/reply.js';
import type { Store } from '../../store/store.js';
import { type Consent, carryOut, type Verdict } from './carry-out.js';
import type { Context, Services } from './context.js';
import type { Plan } from './plan.js';
import { SYSTEM } from './scope.js';
import type { Asker, Change, Changes } from './transaction.js';

/** A plan that must be confirmed before anything changes. */
export interface Waiting {
  plan: Plan;
  /** Absent where the platform cannot ask, and the command needs confirm:true instead. */
  confirm?: Button;
  /** The button for another reading of the command. */
  instead?: Button;
  /** Whether it replaces a plan that went stale. */
  isRenewed: boolean;
}

/** Ends a command whose plan waits. It is no error: the router makes an outcome of it. */
export class PlanWaits extends Error {
  constructor(readonly waiting: Waiting) {
    super('The plan waits to be confirmed.');
  }
}

/** Makes the change, or ends the command with its plan if that must be confirmed first. */
export async function change<Args, Result>(
  context: Context,
  wanted: Change<Args, Result>,
  given: NoInfer<Args>,
  confirmed = false,
): Promise<Verdict<Result>> {
  const { confirmation } = context;
  const agreed = confirmation?.agreedTo;
  const name = nameOf(context, wanted);
  // A command may make another change on its way, to which the Confirm does not apply.
  const isAgreed = agreed !== undefined && (agreed.change ?? name) === name;
  const args = isAgreed && agreed.change && !wanted.hasPassingArguments ? (agreed.args as Args) : given;
  const asked: Consent = confirmation
    ? { to: 'the plan', shown: isAgreed ? agreed.shown : undefined }
    : { to: 'warnings' };
  const verdict = await order(context, askerOf(context), wanted, args, confirmed ? { to: 'anything' } : asked);
  if (verdict.applied) return verdict;
  throw new PlanWaits({ plan: verdict.plan, confirm: await hold(context, wanted, args, verdict), isRenewed: isAgreed });
}

/** What the change would do; and, where the platform can ask, a way to get the button that does it. */
export async function preview<Args, Result>(
  context: Context,
  wanted: Change<Args, Result>,
  args: NoInfer<Args>,
): Promise<Verdict<Result> & { hold(): Promise<Button | undefined> }> {
  const verdict = await order(context, askerOf(context), wanted, args, { to: 'nothing' });
  return { ...verdict, hold: () => hold(context, wanted, args, verdict) };
}

/** A change that nobody asked for. It is made only if its plan needs no confirming. */
export function changeAsSystem<Args, Result>(
  services: Services,
  { course, now }: { course: number; now: number },
  wanted: Change<Args, Result>,
  args: NoInfer<Args>,
): Promise<Verdict<Result>> {
  const asker = { course, now, user: SYSTEM, namesAreAccounts: false, isAssistant: false };
  return order(services, asker, wanted, args, { to: 'the plan' });
}

async function hold<Args>(
  context: Context,
  wanted: Change<Args, unknown>,
  args: Args,
  { shown }: Verdict,
): Promise<Button | undefined> {
  const change = nameOf(context, wanted);
  return shown && context.confirmation?.hold({ shown, change, args: wanted.hasPassingArguments ? undefined : args });
}

function askerOf({ course, user, now, channel, delivery, namesAreAccounts, isAssistant }: Context): Asker {
  return {
    course: course.id,
    user: { id: user.id, name: user.name },
    now,
    channel,
    delivery,
    namesAreAccounts,
    isAssistant,
  };
}

function nameOf({ changes }: Services, wanted: Changes[string]): string {
  const name = Object.keys(changes).find((listed) => changes[listed] === wanted);
  if (!name) throw new Error('A change is missing from the list in course/index.ts.');
  return name;
}

async function order<Args, Result>(
  services: Services,
  asker: Asker,
  wanted: Change<Args, Result>,
  args: Args,
  consent: Consent,
): Promise<Verdict<Result>> {
  const { store, changes, writer, outbox } = services;
  const whole = { name: nameOf(services, wanted), args, asker, consent };
  const here = (): Promise<Verdict> => carryOut(store, changes, whole);
  const isLarge = typeof wanted.isLarge === 'function' ? wanted.isLarge(args) : wanted.isLarge;
  const verdict = await (isLarge ? byWriter(services, () => writer.carryOut(store.path, whole), here) : here());
  if (verdict.applied) outbox.wake();
  return verdict as Verdict<Result>;
}

/** Cleans the database file, so that nothing erased lingers in it. */
export function scrub(context: Context): Promise<ReturnType<Store['scrub']>> {
  const { store, writer } = context;
  return byWriter(
    context,
    () => writer.scrub(store.path, store.handle),
    async () => store.scrub(),
  );
}

/** Answers that arrive meanwhile wait in line, with their times. A database in memory has no second connection. */
async function byWriter<T>({ store, writer }: Services, there: () => Promise<T>, here: () => Promise<T>): Promise<T> {
  if (store.database.memory) return here();
  await writer.wake();
  return store.standAside(there);
}
