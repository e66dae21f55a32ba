// Tries what a term needs, from where it is asked, so that a fault in the set-up is found before a class meets it.
import { checkLms } from '../course/lms/check.js';
import type { Context } from '../course/record/context.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { text } from '../reply/blocks.js';
import { byteSize } from '../reply/phrases.js';
import type { Picture } from '../reply/pictures/picture.js';
import { folderOf, roomAt } from '../store/files/disk.js';
import type { Store } from '../store/store.js';
import type { Check, Messenger } from './messenger.js';

/** The desk's answer to a check. */
export const PING = 'This is Witness.';

const CLOCK_SLACK_MS = 5000;
const WEB_WAIT_MS = 5000;
const TRIAL = { blocks: [text('Checking that I can write here. This goes away in a moment.')] };
const PICTURE: Picture = { name: 'check.png', alt: 'A triangle', dot: 'graph { a -- b -- c -- a }' };

/** A post in the channel and its edit, a picture and a direct message. All are removed again. */
export async function checkMessages(messenger: Messenger, isInChannel: boolean): Promise<Check[]> {
  const [channel, direct] = await Promise.all([
    isInChannel ? tryChannel(messenger) : undefined,
    tryDirectMessage(messenger),
  ]);
  const aheadMs = channel?.aheadMs ?? direct.aheadMs;
  const clock = aheadMs === undefined ? [] : [checkClock(aheadMs)];
  return [...(channel?.checks ?? []), ...direct.checks, ...clock, ...(await messenger.ownChecks())];
}

interface Trial {
  checks: Check[];
  /** How far the bot's clock is surely ahead of the platform's, or behind it if negative. */
  aheadMs?: number;
}

async function tryChannel(messenger: Messenger): Promise<Trial> {
  const before = Date.now();
  const sent = await messenger.send('channel', TRIAL);
  if ('fault' in sent) return { checks: [{ name: 'post', fault: (await messenger.whyCannotPost()) ?? sent.fault }] };
  const aheadMs = surelyAhead(before, sent.at);
  const edit = await sent.edit({ blocks: [...TRIAL.blocks, text('I can edit it, too.')] });
  const picture = edit ? [] : [{ name: 'picture', fault: await sent.edit({ ...TRIAL, pictures: [PICTURE] }) }];
  return {
    aheadMs,
    checks: [{ name: 'post', fault: leftBehind(await sent.remove()) }, { name: 'edit', fault: edit }, ...picture],
  };
}

async function tryDirectMessage(messenger: Messenger): Promise<Trial> {
  const before = Date.now();
  const sent = await messenger.send('user', TRIAL);
  if ('fault' in sent) return { checks: [{ name: 'direct message', fault: sent.fault }] };
  const aheadMs = surelyAhead(before, sent.at);
  return { aheadMs, checks: [{ name: 'direct message', fault: leftBehind(await sent.remove()) }] };
}

function leftBehind(fault: string | undefined): string | undefined {
  return fault && `It arrived, but could not be removed, so delete it yourself. ${fault}`;
}

/** The platform stamped the message at some time between `before` and now. */
function surelyAhead(before: number, stamp: number): number {
  return Math.max(0, before - stamp) + Math.min(0, Date.now() - stamp);
}

function checkClock(aheadMs: number): Check {
  const error = `${Math.round(Math.abs(aheadMs) / 1000)} seconds ${aheadMs > 0 ? 'fast' : 'slow'}`;
  const fault = `The bot’s clock is ${error}, and deadlines go by it: turn on its machine’s time synchronization`;
  return { name: 'clock', fault: Math.abs(aheadMs) > CLOCK_SLACK_MS ? fault : undefined };
}

/** With no other clock to compare, it must at least be later than all that has been recorded. */
export function checkClockByRecord(now: number, latest: number): Check {
  const fault = 'It is earlier now than the course’s last entry: check the machine’s date and time';
  return { name: 'clock', fault: now < latest - CLOCK_SLACK_MS ? fault : undefined };
}

/** There must be room for all that one student may hand in. */
export async function checkDisk(store: Store): Promise<Check> {
  const room = Math.min(roomAt(store.path), roomAt(folderOf(store.path)));
  const isShort = room < LIMITS.keptBytes;
  const full = isShort ? `The disk has only ${byteSize(room)} of room left: free some, or move WITNESS_DB` : undefined;
  const unwritable = store.isHealthy ? undefined : 'The database cannot be written: run witness doctor';
  return { name: 'disk', fault: full ?? unwritable };
}

/** Asks for its own public address, as a marker's browser would. */
export async function checkDesk(address: string): Promise<Check> {
  const asking = fetch(`${address}/desk/ping`, { redirect: 'manual', signal: AbortSignal.timeout(WEB_WAIT_MS) });
  const answer = await asking.then((response) => response.text()).catch(() => undefined);
  const cause = answer === undefined ? 'Nothing answers' : 'Something else answers';
  const fault = `${cause} at ${address}: check PUBLIC_URL, its certificate, and that the proxy passes it to WEB_PORT`;
  return { name: 'desk', fault: answer === PING ? undefined : fault };
}

export async function checkLmsLink(context: Context): Promise<Check> {
  try {
    await checkLms(context);
    return { name: 'LMS' };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { name: 'LMS', fault: error.message.replace(/\.$/, '') };
  }
}
