import type { Reply } from '../reply/reply.js';
import type { Sql } from './sql.js';

/** What a notice is about. One that names a time is void once that time has moved. */
export type News =
  | { type: 'opened' }
  | { type: 'due soon'; due: number }
  | { type: 'marks released' }
  | { type: 'reminder'; due: number }
  | { type: 'deadline' }
  | { type: 'partners'; what: 'invited' | 'changed' | 'handed in'; problem?: number }
  | { type: 'override'; problem: number }
  | { type: 'marked' | 'regraded' | 'score fell' }
  | { type: 'appeal answered'; appeal: number }
  | { type: 'faulty files'; submission: number }
  | { type: 'question'; problem: number; round: number; posed: Reply }
  | { type: 'reveal'; results: Reply }
  | { type: 'digest'; closes?: number };

/** Each has one sender, which keeps to its limits. */
export type Destination = 'chat' | 'lms';

/** In chat it goes to the account, or else the channel, or else the assignment's channel. */
export interface Delivery<Payload = News> {
  course: number;
  /** Chat, unless it says otherwise. */
  destination?: Destination;
  assignment: number;
  student?: number | null;
  account?: string | null;
  channel?: string | null;
  payload: Payload;
  dueAt: number;
  /** One that is entered as sent never goes out, and keeps its like from being queued. */
  state?: 'waiting' | 'sent' | 'failed';
}

export interface StoredDelivery<Payload = News> extends Delivery<Payload> {
  id: number;
  tries: number;
  /** Why the last try failed. */
  reason: string | null;
  /** Counts the times that it has been brought up to date. */
  version: number;
  /** What the destination holds from an earlier version, such as a message's id. */
  posted: string | null;
  /** Given if it is kept up to date. */
  key: string | null;
}

const INSERT = `INTO outbox (course, destination, assignment, student, account, channel, payload, due_at, state, once, key, gap)
  VALUES (@course, @destination, @assignment, @student, @account, @channel, @payload, @dueAt, @state, @once, @key, @gap)`;
const DEFAULTS = {
  destination: 'chat',
  student: null,
  account: null,
  channel: null,
  state: 'waiting',
  once: null,
  key: null,
  gap: 0,
};
const COLUMNS =
  'o.id, course, destination, assignment, student, account, channel, payload, due_at AS dueAt, state, tries, reason, version, posted, key';

/** The assignments to a row that is to go out again, no sooner than `gap` after it last did. A wait after a failure stays. */
function goingAgain(gap: string): string {
  return `version = version + 1, state = 'waiting', tries = iif(state = 'waiting', tries, 0),
    due_at = iif(state = 'waiting' AND reason IS NOT NULL, due_at, max(@dueAt, coalesce(sent_at + nullif(${gap}, 0), 0)))`;
}

/** The outbox's table. */
export class Deliveries {
  constructor(private readonly sql: Sql) {}

  /** One that is `once` is not queued again while the same one is waiting, nor after it has been sent. */
  add<Payload = News>(delivery: Delivery<NoInfer<Payload>>, once = false): void {
    const { assignment, account, payload } = delivery;
    this.sql.run(`INSERT OR IGNORE ${INSERT}`, {
      ...DEFAULTS,
      ...delivery,
      payload: JSON.stringify(payload),
      once: once ? JSON.stringify([assignment, account, payload]) : null,
    });
  }

  /**
   * Keeps one thing at the destination up to date, such as a post or a score. Deliveries with one key are one row, so
   * only the latest goes out, and at least `gap` milliseconds after the last.
   */
  update<Payload = News>(key: string, delivery: Delivery<NoInfer<Payload>>, gap = 0): void {
    this.sql.run(
      `INSERT ${INSERT} ON CONFLICT (key) WHERE key IS NOT NULL DO UPDATE SET
         payload = @payload, channel = @channel, gap = @gap, ${goingAgain('@gap')}`,
      { ...DEFAULTS, ...delivery, payload: JSON.stringify(delivery.payload), key, gap },
    );
  }

  /** Has the posts whose keys start so worded afresh, unless they have failed for good. */
  refresh(prefix: string, dueAt: number): void {
    const rows = "key >= @prefix AND key < @prefix || '~' AND state != 'failed'";
    this.sql.run(`UPDATE outbox SET ${goingAgain('gap')} WHERE ${rows}`, { prefix, dueAt });
  }

  withKey<Payload = News>(key: string): StoredDelivery<Payload> | undefined {
    return this.select<Payload>('outbox o WHERE key = ?', key)[0];
  }

  /** From the current courses of the servers that match a GLOB pattern, oldest first. Posts to channels go ahead. */
  due<Payload = News>(destination: Destination, servers: string, now: number, most: number): StoredDelivery<Payload>[] {
    // Without the plus signs, SQLite would plan the query afresh for each pattern and limit.
    return this.select(
      `courses c CROSS JOIN outbox o ON o.course = c.id
       WHERE server GLOB +? AND archived_at IS NULL AND state = 'waiting' AND destination = ? AND due_at <= ?
       ORDER BY account IS NOT NULL, due_at, o.id LIMIT +?`,
      servers,
      destination,
      now,
      most,
    );
  }

  private select<Payload>(rows: string, ...values: unknown[]): StoredDelivery<Payload>[] {
    const found = this.sql.all<StoredDelivery<string>>(`SELECT ${COLUMNS} FROM ${rows}`, ...values);
    return found.map((row) => ({ ...row, payload: JSON.parse(row.payload) }));
  }

  exists(id: number): boolean {
    return this.sql.count('outbox WHERE id = ?', id) > 0;
  }

  countTry(id: number): void {
    this.sql.run('UPDATE outbox SET tries = tries + 1 WHERE id = ?', id);
  }

  postpone(id: number, until: number, reason: string | null): void {
    this.sql.run('UPDATE outbox SET due_at = ?, reason = ? WHERE id = ?', until, reason, id);
  }

  /** If it was brought up to date while it was being sent, the new version still waits. With `until`, it goes again then. */
  markSent({ id, version }: StoredDelivery<unknown>, at: number, posted?: string, until?: number): void {
    this.sql.run(
      `UPDATE outbox SET posted = coalesce(@posted, posted), sent_at = @at, reason = NULL,
         state = iif(version = @version AND @until IS NULL, 'sent', state), tries = iif(version = @version, tries, 0),
         due_at = iif(version = @version, coalesce(max(@until, @at + gap), due_at), max(due_at, @at + gap))
       WHERE id = @id`,
      { id, version, at, posted, until },
    );
  }

  markFailed({ id, version }: StoredDelivery<unknown>, reason: string): void {
    this.sql.run("UPDATE outbox SET state = 'failed', reason = ? WHERE id = ? AND version = ?", reason, id, version);
  }

  /** After the clock has gone back: what was due, or only put off after a failure, does not wait for it to catch up. */
  followClock(from: number, to: number): void {
    const stalled = "state = 'waiting' AND due_at > @to AND (due_at <= @from + gap OR reason IS NOT NULL)";
    this.sql.run(`UPDATE outbox SET due_at = @to WHERE ${stalled}`, { from, to });
    this.sql.run('UPDATE outbox SET sent_at = @to WHERE sent_at > @to', { to });
  }

  cancel(id: number): void {
    this.sql.run('DELETE FROM outbox WHERE id = ?', id);
  }

  wasAnnounced(assignment: number): boolean {
    return (
      this.sql.count("outbox WHERE assignment = ? AND state = 'sent' AND payload ->> 'type' = 'opened'", assignment) > 0
    );
  }

  /** Gives whether there was one. */
  moveAnnouncement(course: number, assignment: number, dueAt: number): boolean {
    const waiting = "course = ? AND state = 'waiting' AND assignment = ? AND payload ->> 'type' = 'opened'";
    return (
      this.sql.all(`UPDATE outbox SET due_at = ? WHERE ${waiting} RETURNING id`, dueAt, course, assignment).length > 0
    );
  }

  /** One digest tells of everything, so the account's others that are due go with it. */
  mergeDigests({ id, course, account }: StoredDelivery, now: number): void {
    this.sql.run(
      `UPDATE outbox SET state = 'sent' WHERE course = ? AND state = 'waiting' AND due_at <= ?
       AND account = ? AND payload ->> 'type' = 'digest' AND id != ?`,
      course,
      now,
      account,
      id,
    );
  }
}
