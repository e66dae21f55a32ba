import type { Slot } from './instances.js';
import type { Sql } from './sql.js';

/** Current scores, kept beside the log that they follow from. The `scores` view and the exports read them. */
export class Standings {
  constructor(private readonly sql: Sql) {}

  /** A null score is no work. */
  set({ assignment, student, problem }: Slot, score: number | null, attempts: number): void {
    if (score === null)
      this.sql.run(
        'DELETE FROM standings WHERE student = ? AND assignment = ? AND problem = ?',
        student,
        assignment,
        problem,
      );
    else
      this.sql.run(
        'INSERT OR REPLACE INTO standings VALUES (?, ?, ?, ?, ?)',
        assignment,
        student,
        problem,
        score,
        attempts,
      );
  }

  /** Pairs of problem and score. */
  of(student: number, assignment: number): [number, number][] {
    const row = this.sql.get<{ pairs: string }>(
      'SELECT json_group_array(json_array(problem, score)) AS pairs FROM standings WHERE student = ? AND assignment = ?',
      student,
      assignment,
    );
    return JSON.parse(row?.pairs ?? '[]');
  }

  /** Students with a submission, an appeal or an override. */
  workers(assignment: number): number[] {
    const has = (table: string): string =>
      `EXISTS (SELECT 1 FROM ${table} WHERE student = s.id AND assignment = @assignment)`;
    const query = `SELECT id FROM students s WHERE course = (SELECT course FROM assignments WHERE id = @assignment) AND (${['submissions', 'appeals', 'standings'].map(has).join(' OR ')})`;
    return this.sql.all<{ id: number }>(query, { assignment }).map((row) => row.id);
  }
}
