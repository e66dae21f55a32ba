import type { EventOf } from './events.js';
import type { Sql } from './sql.js';

export interface MarkingCount {
  problem: number;
  /** An account. Null for the answers that are waiting. */
  marker: string | null;
  count: number;
}

export interface Queue {
  assignment: number;
  problem: number;
}

export interface Marker {
  course: number;
  account: string;
}

/** A marker has one answer in hand, and may hold one more to take next. */
export type Place = 'in hand' | 'ahead';

export type StoredMark = Pick<EventOf<'mark'>, 'submission' | 'actor' | 'ticks' | 'points' | 'comment' | 'pins'> & {
  /** Its entry in the log. */
  id: number;
};

const STANDING = `SELECT DISTINCT answer FROM standings t INDEXED BY written_answers
  WHERE assignment = @assignment AND problem = @problem AND answer IS NOT NULL`;

/** The written answers that stand, their marks, and who has which in hand. */
export class Marking {
  constructor(private readonly sql: Sql) {}

  counts(assignment: number): MarkingCount[] {
    return this.sql.all(
      'SELECT problem, marker, count(DISTINCT answer) AS count FROM standings INDEXED BY written_answers WHERE assignment = ? AND answer IS NOT NULL GROUP BY 1, 2',
      assignment,
    );
  }

  waiting(assignment: number): number {
    return this.counts(assignment).reduce((sum, { marker, count }) => sum + (marker === null ? count : 0), 0);
  }

  /** Marked or not, oldest first. */
  answers(queue: Queue): number[] {
    return this.sql.column(`${STANDING} ORDER BY answer`, queue);
  }

  /** The unmarked answers that nobody else has locked since `since`, oldest first. */
  free(queue: Queue, account: string, since: number): number[] {
    const isLocked = 'SELECT 1 FROM holds WHERE submission = t.answer AND account != @account AND locked_at > @since';
    const query = `${STANDING} AND marker IS NULL AND NOT EXISTS (${isLocked}) ORDER BY answer`;
    return this.sql.column(query, { ...queue, account, since });
  }

  /** The latest mark on each answer that stands, oldest answer first. */
  marks(queue: Queue): StoredMark[] {
    return this.latestMarks(`${STANDING} AND marker IS NOT NULL`, queue);
  }

  markOf(answer: number): StoredMark | undefined {
    return this.latestMarks('SELECT @answer AS answer', { answer })[0];
  }

  /** Any mark that this problem has had, by its entry in the log. */
  loggedMark(queue: Queue, id: number): Pick<StoredMark, 'comment' | 'pins'> | undefined {
    const [detail] = this.sql.column<string>(
      "SELECT detail FROM events WHERE id = @id AND type = 'mark' AND assignment = @assignment AND detail ->> 'problem' = @problem",
      { ...queue, id },
    );
    return detail === undefined ? undefined : JSON.parse(detail);
  }

  heldBy({ course, account }: Marker, place: Place): number | undefined {
    const query = 'SELECT submission FROM holds WHERE course = ? AND account = ? AND place = ?';
    return this.sql.column<number>(query, course, account, place)[0];
  }

  lockedBy(submission: number, since: number): string | undefined {
    const query = 'SELECT account FROM holds WHERE submission = ? AND locked_at > ?';
    return this.sql.column<string>(query, submission, since)[0];
  }

  /** It replaces what the marker had in that place. With `lockedAt`, it ends any other lock on the answer. */
  hold(marker: Marker, place: Place, submission: number, lockedAt?: number): void {
    if (lockedAt !== undefined) this.unlock(submission);
    this.letGo(marker, submission);
    const values = [marker.course, marker.account, place, submission, lockedAt];
    this.sql.run('INSERT OR REPLACE INTO holds VALUES (?, ?, ?, ?, ?)', ...values);
  }

  letGo({ account }: Marker, submission: number): void {
    this.sql.run('DELETE FROM holds WHERE submission = ? AND account = ?', submission, account);
  }

  unlock(submission: number): void {
    this.sql.run('UPDATE holds SET locked_at = NULL WHERE submission = ?', submission);
  }

  /** The + takes away the column's affinity, which would keep SQLite from searching the index. */
  private latestMarks(answers: string, values: object): StoredMark[] {
    const latest = "SELECT max(id) FROM events WHERE type = 'mark' AND detail ->> 'submission' = +a.answer";
    const query = `SELECT id, actor, detail FROM (${answers}) a CROSS JOIN events ON id = (${latest}) ORDER BY a.answer`;
    const rows = this.sql.all<{ id: number; actor: string; detail: string }>(query, values);
    return rows.map(({ id, actor, detail }) => Object.assign(JSON.parse(detail), { id, actor }));
  }
}
