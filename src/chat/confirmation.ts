// A Confirm button carries only a token. The command that it stands for waits in the store, with its files.

import type { Context } from '../course/record/context.js';
import { badInput } from '../refusal.js';
import type { Button } from '../reply/reply.js';
import type { StoredFile } from '../store/files/files.js';
import type { Asker, HeldPlan, Intent } from '../store/plans.js';
import type { Store } from '../store/store.js';
import type { Incoming } from './attachments.js';

/** The option that holds the token. No command declares it, so it cannot be typed. */
export const PLAN = 'plan';
const GRACE_MS = 2 * 60_000;

/** A command's options as typed, and its files in the store. */
type HeldOptions = { file?: StoredFile[] };

export function heldPlan(store: Store, token: string, asker: Asker): HeldPlan<HeldOptions> {
  const held = store.plans.find<HeldOptions>(token, asker);
  if (!held)
    throw badInput(
      'That plan has been carried out already, or is over a day old. To see it afresh, send the command again.',
      { wellTyped: true },
    );
  return held;
}

/** A prompt Confirm keeps its command's time, so an answer that was sent just before the deadline is still on time. */
export function timeOf(held: HeldPlan<HeldOptions> | undefined, pressedAt: number): number {
  return held && pressedAt - held.at <= GRACE_MS ? Math.min(held.at, pressedAt) : pressedAt;
}

export function heldCommand({ options: { file = [], ...options } }: HeldPlan<HeldOptions>): {
  options: Record<string, string>;
  attachments: StoredFile[];
} {
  return { options, attachments: file };
}

export function confirmationFor(
  store: Store,
  asker: Asker,
  options: Record<string, string>,
  incoming: Incoming,
  agreedTo?: Intent,
): Context['confirmation'] {
  const keep = async (button: Button, file: StoredFile[], intent?: Intent): Promise<Button> => {
    const presser = { ...asker, command: button.command };
    const [token, dropped] = await store.write(
      () => [store.plans.hold(presser, intent, { ...button.options, file }), store.plans.dropOldest(asker)] as const,
    );
    await store.files.release(dropped);
    return { ...button, options: { [PLAN]: token } };
  };
  return {
    agreedTo,
    hold: async (intent) =>
      keep({ label: 'Confirm', command: asker.command, options, style: 'danger' }, await incoming.fetch(), intent),
    withFile: (button, file) => store.files.with([file], (stored) => keep(button, stored)),
  };
}
