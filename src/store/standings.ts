import type { Slot } from './instances.js';
import type { Sql } from './sql.js';

export interface StoredStanding {
  problem: number;
  /** Null while a written answer is unmarked. */
  score: number | null;
  attempts: number;
  /** The written answer that stands, and who marked it. */
  answer: number | null;
  marker: string | null;
  /** Under an override, what the work itself earns. */
  beneath: number | null;
}

export interface OwnClose {
  closes: number;
  excused: boolean;
}

/** Current scores and closing times, kept beside the log that they follow from, so that a class can be read quickly. */
export class Standings {
  constructor(private readonly sql: Sql) {}

  set(
    { assignment, student }: Omit<Slot, 'problem'>,
    { problem, score, attempts, answer, marker, beneath }: StoredStanding,
  ): void {
    const upsert = 'INSERT OR REPLACE INTO standings VALUES (?, ?, ?, ?, ?, ?, ?, ?)';
    this.sql.run(upsert, assignment, student, problem, score, attempts, answer, marker, beneath);
  }

  clear({ assignment, student, problem }: Slot): void {
    this.sql.run(
      'DELETE FROM standings WHERE student = ? AND assignment = ? AND problem = ?',
      student,
      assignment,
      problem,
    );
  }

  /** One for each problem with work or an override. */
  of(student: number, assignment: number): StoredStanding[] {
    // One row of JSON crosses from SQLite several times faster than ten rows do.
    const query = `SELECT json_group_array(json_array(problem, score, attempts, answer, marker, beneath))
      FROM standings WHERE student = ? AND assignment = ?`;
    const rows: [number, number, number, number, string, number][] = JSON.parse(
      this.sql.column<string>(query, student, assignment)[0],
    );
    return rows.map(([problem, score, attempts, answer, marker, beneath]) => ({
      problem,
      score,
      attempts,
      answer,
      marker,
      beneath,
    }));
  }

  /** For a gradebook, in one row: assignment, problem and score, and 1 where a written answer is unmarked. */
  scoresOf(student: number, assignments: number[]): [number, number, number | null, 0 | 1][] {
    const query = `SELECT json_group_array(json_array(assignment, problem, score, answer IS NOT NULL AND marker IS NULL))
      FROM standings WHERE student = ? AND assignment BETWEEN ? AND ?`;
    return JSON.parse(this.sql.column<string>(query, student, Math.min(...assignments), Math.max(...assignments))[0]);
  }

  /** By assignment, where they differ from the class's. */
  ownCloses(student: number): Map<number, OwnClose> {
    const query = 'SELECT assignment, closes, excused FROM own_closes WHERE student = ?';
    const rows = this.sql.all<{ assignment: number; closes: number; excused: number }>(query, student);
    return new Map(rows.map(({ assignment, closes, excused }) => [assignment, { closes, excused: excused === 1 }]));
  }

  setOwnClose(student: number, assignment: number, own: OwnClose | undefined): void {
    if (!own) this.sql.run('DELETE FROM own_closes WHERE student = ? AND assignment = ?', student, assignment);
    else
      this.sql.run(
        'INSERT OR REPLACE INTO own_closes VALUES (?, ?, ?, ?)',
        student,
        assignment,
        own.closes,
        Number(own.excused),
      );
  }

  /** The latest of the students' own closing times, or 0 if none has one. */
  lastOwnClose(assignment: number): number {
    return (
      this.sql.column<number | null>('SELECT max(closes) FROM own_closes WHERE assignment = ?', assignment)[0] ?? 0
    );
  }

  /** How many scores there are, over all its students and problems. */
  countScored({ key, course }: { key: number; course: number }): number {
    const students = 'SELECT id FROM students WHERE course = ?';
    return this.sql.count(
      `standings WHERE student IN (${students}) AND assignment = ? AND score IS NOT NULL`,
      course,
      key,
    );
  }

  /** How many students have a submission, an appeal or an override. */
  countWorkers(assignment: number): number {
    const has = (table: string): string =>
      `EXISTS (SELECT 1 FROM ${table} WHERE student = s.id AND assignment = @assignment)`;
    const hasWork = ['standings', 'submissions', 'appeals'].map(has).join(' OR ');
    const course = 'SELECT course FROM assignments WHERE id = @assignment';
    return this.sql.count(`students s WHERE course = (${course}) AND NOT trial AND NOT is_group AND (${hasWork})`, {
      assignment,
    });
  }
}
