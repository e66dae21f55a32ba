import type { Sql } from './sql.js';

export interface StaleAnswer {
  student: number;
  problem: number;
  /** Whether a regrade has tried it, and could not read it. */
  unreadable: 0 | 1;
}

/** Answers that were graded under a key that has since changed. */
export class StaleAnswers {
  constructor(private readonly sql: Sql) {}

  /** One that is being graded just now may have the old key too. */
  addAll({ key, course }: { key: number; course: number }, problem: number): void {
    this.sql.run(
      `INSERT OR REPLACE INTO stale_answers (submission, assignment) SELECT id, assignment FROM submissions
       WHERE student IN (SELECT id FROM students WHERE course = ?) AND assignment = ? AND problem = ? AND state IN ('graded', 'pending')`,
      course,
      key,
      problem,
    );
  }

  /** After a regrade, only those that it could not read are left. */
  keepOnly(assignment: number, unreadable: number[]): void {
    const listed = 'submission IN (SELECT value FROM json_each(?))';
    this.sql.run(
      `DELETE FROM stale_answers WHERE assignment = ? AND NOT ${listed}`,
      assignment,
      JSON.stringify(unreadable),
    );
    this.sql.run('UPDATE stale_answers SET unreadable = 1 WHERE assignment = ?', assignment);
  }

  /** Those of students whose work counts. */
  of(assignment: number): StaleAnswer[] {
    return this.sql.all(
      `SELECT student, problem, unreadable FROM stale_answers a CROSS JOIN submissions s ON s.id = submission
       CROSS JOIN students p ON p.id = student WHERE a.assignment = ? AND state = 'graded' AND NOT trial AND listed IS NOT 0`,
      assignment,
    );
  }
}
