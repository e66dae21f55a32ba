import type { Grade } from '../problems/kind.js';
import type { Sql } from './sql.js';

export type Action =
  | { type: 'extension'; due: number | null }
  | { type: 'override'; problem: number; points: number | null; reason: string }
  | { type: 'regrade'; problem: number; submission: number; grade: Grade }
  | { type: 'solution'; problem: number }
  | { type: 'note'; text: string };

export type CourseEvent = Action & { at: number; actor: string };

/** The append-only log of everything but submissions. */
export class Events {
  constructor(private readonly sql: Sql) {}

  /** An event about a whole assignment has no student, and one about a person no assignment. */
  add(about: { assignment?: number; student?: number }, { at, actor, type, ...detail }: CourseEvent): void {
    this.sql.run(
      'INSERT INTO events (account, assignment, student, at, actor, type, detail) VALUES ((SELECT account FROM students WHERE id = ?), ?, ?, ?, ?, ?, ?)',
      about.assignment && about.student,
      about.assignment,
      about.student,
      at,
      actor,
      type,
      JSON.stringify(detail),
    );
  }

  of(student: number | null, assignment: number | null): CourseEvent[] {
    const rows = this.sql.all<CourseEvent & { detail: string }>(
      'SELECT at, actor, type, detail FROM events WHERE student IS ? AND assignment IS ? ORDER BY id',
      student,
      assignment,
    );
    return rows.map(({ detail, ...event }) => ({ ...event, ...JSON.parse(detail) }));
  }

  studentsWith(assignment: number, type: Action['type']): number[] {
    return this.sql
      .all<{ student: number }>(
        'SELECT DISTINCT student FROM events WHERE assignment = ? AND type = ?',
        assignment,
        type,
      )
      .map((row) => row.student);
  }
}
