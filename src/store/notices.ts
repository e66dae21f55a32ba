import type { Sql } from './sql.js';

/** What a notice is about. One that names a time is void once that time has moved. */
export type News =
  | { type: 'opened' }
  | { type: 'due soon'; due: number }
  | { type: 'marks released' }
  | { type: 'reminder'; due: number }
  | { type: 'deadline' }
  | { type: 'override'; problem: number }
  | { type: 'marked' | 'regraded' }
  | { type: 'appeal answered'; appeal: number }
  | { type: 'digest'; closes?: number };

/** It goes to the account, or the student's, or else the assignment's channel. */
export interface QueuedNotice {
  course: number;
  assignment: number;
  student?: number | null;
  account?: string | null;
  news: News;
  dueAt: number;
  /** One that is entered as sent never goes out, and keeps its like from being queued. */
  state?: 'waiting' | 'sent';
}

export type StoredNotice = QueuedNotice & { id: number; tries: number };

/** The outbox's table. */
export class Deliveries {
  constructor(private readonly sql: Sql) {}

  /** A notice that is `once` is not queued again while the same one is waiting, nor after it has been sent. */
  add({ course, assignment, student, account, news, dueAt, state = 'waiting' }: QueuedNotice, once = false): void {
    const about = JSON.stringify(news);
    this.sql.run(
      'INSERT OR IGNORE INTO outbox (course, assignment, student, account, news, once, due_at, state) VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
      course,
      assignment,
      student,
      account,
      about,
      once ? JSON.stringify([assignment, account, news]) : null,
      dueAt,
      state,
    );
  }

  /** From the current courses of the servers that match a GLOB pattern, oldest first. Announcements go ahead. */
  due(servers: string, now: number, most: number): StoredNotice[] {
    // Without the plus signs, SQLite would plan the query afresh for each pattern and limit.
    const rows = this.sql.all<Omit<StoredNotice, 'news'> & { news: string }>(
      `SELECT o.id, course, assignment, student, account, news, due_at AS dueAt, tries
       FROM courses c CROSS JOIN outbox o ON o.course = c.id
       WHERE server GLOB +? AND archived_at IS NULL AND state = 'waiting' AND due_at <= ?
       ORDER BY account IS NOT NULL, due_at, o.id LIMIT +?`,
      servers,
      now,
      most,
    );
    return rows.map((row) => ({ ...row, news: JSON.parse(row.news) }));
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

  settle(id: number, state: 'sent' | 'failed', reason?: string): void {
    this.sql.run('UPDATE outbox SET state = ?, reason = ? WHERE id = ?', state, reason, id);
  }

  cancel(id: number): void {
    this.sql.run('DELETE FROM outbox WHERE id = ?', id);
  }

  wasAnnounced(assignment: number): boolean {
    return (
      this.sql.count("outbox WHERE assignment = ? AND state = 'sent' AND news ->> 'type' = 'opened'", assignment) > 0
    );
  }

  /** Gives whether there was one. */
  moveAnnouncement(course: number, assignment: number, dueAt: number): boolean {
    const waiting = "course = ? AND state = 'waiting' AND assignment = ? AND news ->> 'type' = 'opened'";
    return (
      this.sql.all(`UPDATE outbox SET due_at = ? WHERE ${waiting} RETURNING id`, dueAt, course, assignment).length > 0
    );
  }

  /** One digest tells of everything, so the account's others that are due go with it. */
  mergeDigests({ id, course, account }: StoredNotice, now: number): void {
    this.sql.run(
      `UPDATE outbox SET state = 'sent' WHERE course = ? AND state = 'waiting' AND due_at <= ?
       AND account = ? AND news ->> 'type' = 'digest' AND id != ?`,
      course,
      now,
      account,
      id,
    );
  }
}
