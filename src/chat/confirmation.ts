// A Confirm button carries only a token. The command that it stands for waits in the store, with its files.
import type { Context } from '../course/record/context.js';
import { badInput } from '../refusal.js';
import type { Asker, HeldPlan } from '../store/plans.js';
import type { Store } from '../store/store.js';
import type { RawOptions } from './command.js';

/** The option that holds the token. No command declares it, so it cannot be typed. */
export const PLAN = 'plan';

export function heldPlan(store: Store, token: string, asker: Asker): HeldPlan<RawOptions> {
  const held = store.plans.find<RawOptions>(token, asker);
  if (!held)
    throw badInput(
      'That plan has been carried out already, or is over a day old. To see it afresh, send the command again.',
      { wellTyped: true },
    );
  return held;
}

export function confirmationFor(
  store: Store,
  asker: Asker,
  options: RawOptions,
  agreedTo?: string,
): Context['confirmation'] {
  return {
    agreedTo,
    async hold(fingerprint) {
      const token = await store.write(() => store.plans.hold(asker, { fingerprint, options }));
      return { label: 'Confirm', command: asker.command, options: { [PLAN]: token }, style: 'danger' };
    },
  };
}
