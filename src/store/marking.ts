import type { Sql } from './sql.js';

export interface MarkingCount {
  problem: number;
  /** An account. Null for the answers that are waiting. */
  marker: string | null;
  count: number;
}

const FREE = `standings t INDEXED BY written_answers
  WHERE assignment = @assignment AND problem = @problem AND marker IS NULL AND answer IS NOT NULL
  AND NOT EXISTS (SELECT 1 FROM holds WHERE submission = t.answer AND at > @heldSince)`;

export interface Queue {
  assignment: number;
  problem: number;
  /** A hold from before this has lapsed. */
  heldSince: number;
}

/** The written answers that stand, and who has which in hand. */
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

  /** The unmarked answers that nobody holds, oldest first. */
  free(queue: Queue): number[] {
    return this.sql.column(`SELECT DISTINCT answer FROM ${FREE} ORDER BY answer`, queue);
  }

  heldBy(course: number, account: string): number | undefined {
    return this.sql.column<number>('SELECT submission FROM holds WHERE course = ? AND account = ?', course, account)[0];
  }

  holderOf(submission: number, heldSince: number): string | undefined {
    return this.sql.column<string>(
      'SELECT account FROM holds WHERE submission = ? AND at > ?',
      submission,
      heldSince,
    )[0];
  }

  /** It replaces the marker's last hold, and any other on this answer. */
  hold(submission: number, course: number, account: string, at: number): void {
    this.sql.run('INSERT OR REPLACE INTO holds VALUES (?, ?, ?, ?)', submission, course, account, at);
  }

  letGo(submission: number): void {
    this.sql.run('DELETE FROM holds WHERE submission = ?', submission);
  }
}
