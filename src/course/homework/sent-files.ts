// An answer's files may fail to arrive through no fault of its sender, who then has a little time to send them again.
import { writeTime } from '../../notation/time/time.js';
import { Refusal } from '../../refusal.js';
import { type Action, type EventOf, eventsOfType } from '../../store/events.js';
import type { StoredFile } from '../../store/files/files.js';
import type { Context } from '../record/context.js';
import { stamp } from '../record/scope.js';
import { standingOf } from '../record/standings.js';
import { whyClosed } from './closed.js';
import type { OwnProblem } from './own-work.js';

/** What came with an answer. Nothing is downloaded until it is fetched. */
export interface SentFiles {
  count: number;
  fetch(): Promise<StoredFile[]>;
}

const RESEND_MINUTES = 10;

/**
 * Fetches the files, and has `take` store the answer. One that is sent again after a failed download is taken at the
 * time of that download, if it would otherwise be late.
 */
export async function withSentFiles<T, C extends Context>(
  context: C,
  own: OwnProblem,
  sent: SentFiles | undefined,
  take: (context: C, files: StoredFile[]) => Promise<T>,
): Promise<T> {
  const keptTime = timeKeptFor(context, own);
  const started = performance.now();
  const files = await sent?.fetch().catch(async (error) => {
    const isOurFault = error instanceof Refusal && error.kind === 'internal';
    throw isOurFault ? await logFailure(context, own, error, performance.now() - started) : error;
  });
  if (keptTime === undefined) return take(context, files ?? []);
  const taken = await take({ ...context, now: keptTime }, files ?? []);
  await log(context, own, { type: 'sent again', problem: own.slot.problem });
  return taken;
}

/** The failure that they can still make good. It serves for one answer, and not once they have seen the solution. */
function openFailure({ store, now }: Context, { slot }: OwnProblem): EventOf<'failed download'> | undefined {
  const events = store.events
    .of(slot.student, slot.assignment)
    .filter((event) => 'problem' in event && event.problem === slot.problem);
  const since = events.slice(events.findLastIndex(({ type }) => type === 'sent again' || type === 'solution') + 1);
  return eventsOfType(since, 'failed download').find(({ at, until }) => at <= now && now <= until);
}

function timeKeptFor(context: Context, own: OwnProblem): number | undefined {
  const failure = openFailure(context, own);
  if (!failure) return undefined;
  const { due, attempts } = standingOf(context.store, own.assignment, own.slot.student, own.slot.problem, context.now);
  // It must still come after whatever they have sent meanwhile.
  return context.now > due ? Math.max(failure.at, attempts.at(-1)?.at ?? 0) : undefined;
}

/** Gives the refusal, with what they can do about it. */
async function logFailure(context: Context, own: OwnProblem, refusal: Refusal, tookMs: number): Promise<Refusal> {
  const { assignment, slot } = own;
  const { store, now } = context;
  const open = openFailure(context, own);
  const closed = whyClosed(assignment, standingOf(store, assignment, slot.student, slot.problem, now), open?.at ?? now);
  if (closed) return new Refusal('closed', closed);
  // A second failure starts no new wait, or failing could go on for ever.
  const until = open?.until ?? Math.round(now + tookMs + RESEND_MINUTES * 60_000);
  if (!(await log(context, own, { type: 'failed download', problem: slot.problem, until }))) return refusal;
  const [first, last] = [open?.at ?? now, until].map((time) => writeTime(time, assignment.zone, 'HH:mm:ss'));
  const minutes = open ? '' : `within ${RESEND_MINUTES} minutes, `;
  return new Refusal(
    'internal',
    `${refusal.message} Your attempt at ${first} is in the log. Send it ${minutes}by ${last} (${assignment.zone}), and it is no later than that attempt.`,
  );
}

/** Gives whether it is logged. The disk may be full, or the student erased. */
function log(context: Context, { slot }: OwnProblem, action: Action): Promise<boolean> {
  const { store, user } = context;
  const written = store.write(() => store.events.add({ ...slot, account: user.id }, { ...stamp(context), ...action }));
  return written.then(
    () => true,
    () => false,
  );
}
