// Takes one course's scores from the outbox to its LMS.
import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../../limits.js';
import type { StoredDelivery } from '../../store/deliveries.js';
import type { Services } from '../record/context.js';
import { clientFor } from './calls.js';
import { isTied, placeOf } from './link.js';
import type { Grade, LmsClient } from './lti/client.js';
import { LmsFault } from './lti/fault.js';
import { holds, mayHaveArrived, type Posted, postedTo, type Score } from './scores.js';

/** The LMS's trouble is with the course, not with one score. */
export class Outage extends LmsFault {}

/** A column may be deleted in the LMS at any time, so it is looked up again this often. */
const COLUMN_STANDS_MS = 2000;
/** Moodle counts whole seconds, and refuses a score that is no newer than the grade it holds. */
const TICK_MS = 1000;
const TRIES_ON_CONFLICT = 3;
const EDITED = 'The grade was changed in the LMS after the plan was made, so it was left alone.';

export class ScoreSender {
  private client?: { link: string; value: Promise<LmsClient> };
  private readonly columns = new Map<number, { address: Promise<string>; until: number }>();

  constructor(private readonly services: Services) {}

  /**
   * Looks before it writes, so that a teacher's edit since the plan stays, and a score that arrived unheard is not sent
   * twice. The score bears the time of that look, so Moodle itself refuses it if an edit comes in between.
   */
  async send(delivery: StoredDelivery<Score>): Promise<Posted> {
    const { user, grade, replaces } = delivery.payload;
    const client = await this.clientFor(delivery);
    const column = await this.columnFor(client, delivery);
    const posted = postedTo(column, delivery);
    const look = async (): Promise<{ grade: Grade | null; changedAt?: number }> =>
      (await client.results(column, user)).get(user) ?? { grade: null };

    for (let tries = 1; ; tries++) {
      const lookedAt = Date.now();
      const { grade: held, changedAt = 0 } = await look();
      const at = Math.max(lookedAt, changedAt + TICK_MS, (posted?.at ?? 0) + TICK_MS);
      const mayReplace = holds(held, replaces) || holds(held, posted?.held ?? null);
      if (held && (mayReplace ? !posted && holds(held, grade) : mayHaveArrived(held, grade)))
        return { column, grade, held, at: Math.max(lookedAt, changedAt) };
      if (!mayReplace) throw new LmsFault(EDITED);
      try {
        await client.postScore(column, user, grade, at);
        return { column, grade, held: (grade.score > grade.outOf && (await look()).grade) || grade, at };
      } catch (error) {
        if (!(error instanceof LmsFault) || error.status !== 409 || tries === TRIES_ON_CONFLICT) throw error;
        await sleep(TICK_MS);
      }
    }
  }

  private clientFor({ course, payload }: StoredDelivery<Score>): Promise<LmsClient> {
    const link = this.services.store.lms.of(course);
    if (!isTied(link) || placeOf(link) !== payload.place) throw new LmsFault('The LMS was disconnected.');
    const identity = JSON.stringify([course, link.registration, link.lmsCourse, link.hasLaunches]);
    if (this.client?.link !== identity) {
      this.columns.clear();
      this.client = { link: identity, value: clientFor(this.services, link) };
      this.client.value.catch(() => {
        this.client = undefined;
      });
    }
    return this.client.value;
  }

  /** Scores that are sent together share one look-up, and its failure. */
  private columnFor(client: LmsClient, delivery: StoredDelivery<Score>): Promise<string> {
    const kept = this.columns.get(delivery.assignment);
    if (kept && performance.now() < kept.until) return kept.address;
    const entry = { address: this.findOrAddColumn(client, delivery).catch(asOutage), until: Number.POSITIVE_INFINITY };
    const standsFor = (milliseconds: number) => (): void => {
      entry.until = performance.now() + milliseconds;
    };
    entry.address.then(standsFor(COLUMN_STANDS_MS), standsFor(0));
    this.columns.set(delivery.assignment, entry);
    return entry.address;
  }

  /** The claim keeps a script and the bot from each making one. It stands while the LMS may still be at work on it. */
  private async findOrAddColumn(client: LmsClient, { assignment, payload }: StoredDelivery<Score>): Promise<string> {
    const { store } = this.services;
    const { id, title } = store.assignments.byKey(assignment);
    const find = async (): Promise<string | undefined> => (await client.columnsFor(id))[0]?.id;
    const found = await find();
    if (found) return found;
    const now = Date.now();
    if (!(await store.write(() => store.lms.claimColumn(assignment, now, now + 3000 * LIMITS.lmsSeconds))))
      throw new LmsFault('The LMS may still be making the column.', { isPassing: true });
    const release = (): Promise<void> => store.write(() => store.lms.releaseColumn(assignment));
    try {
      const column = { label: title, scoreMaximum: payload.grade.outOf, resourceId: id };
      const address = (await find()) ?? (await client.addColumn(column)).id;
      await release();
      return address;
    } catch (error) {
      if (error instanceof LmsFault && error.status !== undefined) await release();
      throw error;
    }
  }
}

function asOutage(error: unknown): never {
  throw error instanceof LmsFault && error.isPassing ? new Outage(error.message, error) : error;
}
