// Which course of which LMS this one is tied to.
import { badInput } from '../../refusal.js';
import { plural } from '../../reply/phrases.js';
import type { LmsCourse, LmsLink, Registration } from '../../store/lms.js';
import type { Store } from '../../store/store.js';
import { newCode, standardCode } from '../people/roster/codes.js';
import type { Scope } from '../record/scope.js';
import { defineChange, type Transaction } from '../record/transaction.js';

export type TiedLink = LmsLink & { lmsCourse: LmsCourse };

export const CODE_DAYS = 7;
const DAY_MS = 86_400_000;

export function isTied(link: LmsLink | undefined): link is TiedLink {
  return Boolean(link?.lmsCourse);
}

export function tiedLink({ store, course }: Pick<Scope, 'store' | 'course'>): TiedLink {
  const link = store.lms.of(course.id);
  if (isTied(link)) return link;
  throw link
    ? badInput('The LMS is not tied to this course yet. Open the activity there, and enter the code.', {
        suggestion: 'lms status',
      })
    : badInput('No LMS is connected.', { suggestion: 'lms connect' });
}

/** Two LMSs may both have a user 3, or a course 2. */
export function qualified({ issuer }: Registration, id: string): string {
  return `${issuer} ${id}`;
}

export function placeOf({ registration, lmsCourse }: Pick<TiedLink, 'registration' | 'lmsCourse'>): string {
  return qualified(registration, lmsCourse.id);
}

export function hasGoodCode({ code, madeAt }: LmsLink, now: number): boolean {
  return code !== null && now < madeAt + CODE_DAYS * DAY_MS;
}

/** The links that a launch from this issuer and client could be for. */
export function linksFrom(store: Store, { issuer, client }: { issuer: string; client?: string }): LmsLink[] {
  return store.lms
    .current()
    .filter(({ hasLaunches, registration: known }) => hasLaunches && known.issuer === issuer)
    .filter(({ registration: known }) => client === undefined || known.client === client);
}

/** With `lmsCourse` there are no launches. Otherwise it gives the code that an instructor enters at one. */
export const connectLms = defineChange({
  make(tx, { registration, lmsCourse }: { registration: Registration; lmsCourse?: LmsCourse }): string | null {
    const { store, course, now } = tx;
    const old = store.lms.of(course.id);
    if (!lmsCourse) refuseRival(tx, registration);
    if (isTied(old)) tx.ask(`This ends the link to “${old.lmsCourse.title}”.`);
    withdrawScores(tx);
    const link = {
      course: course.id,
      registration,
      lmsCourse: null,
      code: lmsCourse ? null : newCode(),
      madeAt: Math.max(now, (old?.madeAt ?? 0) + 1),
      hasLaunches: !lmsCourse,
      syncAt: null,
      roster: null,
      grades: null,
    };
    store.lms.save(link);
    if (lmsCourse) tie(store, link, lmsCourse);
    return link.code;
  },
});

/** The link that waits for this code, from this very deployment. */
export function linkAwaiting(store: Store, launched: Registration, code: string, now: number): LmsLink {
  const link = linksFrom(store, launched).find(
    (known) => known.registration.deployment === launched.deployment && known.code === standardCode(code),
  );
  if (link && hasGoodCode(link, now)) return link;
  throw badInput(`That code is wrong, used or over ${CODE_DAYS} days old. Check it, or connect again in chat.`);
}

export const tieLms = defineChange({
  make({ store, now }, args: { registration: Registration; lmsCourse: LmsCourse; code: string }): void {
    tie(store, linkAwaiting(store, args.registration, args.code, now), args.lmsCourse);
  },
});

export const disconnectLms = defineChange({
  make(tx, _: null): void {
    if (!tx.store.lms.of(tx.course.id)) throw badInput('No LMS is connected.', { suggestion: 'lms connect' });
    withdrawScores(tx);
    tx.store.lms.remove(tx.course.id);
  },
});

function tie(store: Store, link: LmsLink, lmsCourse: LmsCourse): void {
  const { course, registration } = link;
  const place = placeOf({ registration, lmsCourse });
  // Only a launch proves that a course is one's own, so a link without one keeps nobody else out.
  const rivals = link.hasLaunches ? linksFrom(store, registration).filter(isTied) : [];
  if (rivals.some((other) => placeOf(other) === place))
    throw badInput('This course of the LMS is tied to another chat server. Send /lms disconnect there first.');
  store.lms.forgetScoresOutside(course, place);
  store.lms.update(link, { lmsCourse, code: null });
}

function withdrawScores(tx: Transaction): void {
  const { store, course } = tx;
  const waiting = store.lms.tallies(course.id).filter(({ state }) => state === 'waiting');
  const count = waiting.reduce((sum, tally) => sum + tally.count, 0);
  if (count > 0) tx.ask(`Warning: ${plural(count, 'score that waits', 'scores that wait')} will not be sent.`);
  store.lms.withdrawScores(course.id);
}

/**
 * Every server's launches share the published key. Whoever could register another server's client with keys of their
 * own choosing could forge its launches, and read its class.
 */
function refuseRival({ store, course }: Transaction, ours: Registration): void {
  const isSameTool = (theirs: Registration): boolean =>
    theirs.client === ours.client &&
    (theirs.issuer === ours.issuer || new URL(theirs.token).host === new URL(ours.token).host);
  const differs = (theirs: Registration): boolean =>
    (['issuer', 'auth', 'token', 'keys'] as const).some((name) => theirs[name] !== ours[name]);
  const others = store.lms.current().filter((link) => link.hasLaunches && link.course !== course.id);
  if (others.some(({ registration }) => isSameTool(registration) && differs(registration)))
    throw badInput(
      'Another server has connected that client with a different issuer or addresses. Give the same ones, or add the tool to the LMS anew.',
    );
}
