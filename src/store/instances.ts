import type { Dealt, Exercise } from '../problems/exercise.js';
import type { Sql } from './sql.js';

/** One student's place in one problem. */
export interface Slot {
  assignment: number;
  student: number;
  problem: number;
}

export interface Instance {
  id: number;
  exercise: Exercise;
}

/** What students have been dealt, for homework and for practice, and what the guard knows of it. */
export class Instances {
  constructor(private readonly sql: Sql) {}

  /** Where two accounts' work was merged, the one dealt first. */
  of(slot: Slot): Instance | undefined {
    return this.first('student = @student AND assignment = @assignment AND problem = @problem ORDER BY id', slot);
  }

  byId(id: number): Instance | undefined {
    return this.first('id = ?', id);
  }

  add(slot: Slot, account: string, { exercise, subjects }: Dealt): Instance {
    const { assignment, student, problem } = slot;
    const id = this.sql.run(
      'INSERT INTO instances (assignment, student, problem, account, exercise) VALUES (?, ?, ?, ?, ?)',
      assignment,
      student,
      problem,
      account,
      JSON.stringify(exercise),
    );
    for (const subject of subjects)
      this.sql.run('INSERT INTO guards VALUES (?, ?, ?, ?)', subject, assignment, problem, id);
    return { id, exercise };
  }

  isSeen(assignment: number, problem: number): boolean {
    return this.first('assignment = ? AND problem = ?', assignment, problem) !== undefined;
  }

  /** Replaces the subjects of the instances that are given to all, by problem. */
  guardGiven(assignment: number, subjects: string[][]): void {
    this.sql.run('DELETE FROM guards WHERE assignment = ? AND instance IS NULL', assignment);
    for (const [i, list] of subjects.entries())
      for (const subject of list) this.sql.run('INSERT INTO guards VALUES (?, ?, ?, NULL)', subject, assignment, i + 1);
  }

  /** Who holds an instance with this subject. A null student is the whole class. */
  holders(assignment: number, subject: string): { problem: number; student: number | null }[] {
    return this.sql.all(
      'SELECT g.problem, i.student FROM guards g LEFT JOIN instances i ON i.id = g.instance WHERE g.assignment = ? AND g.subject = ?',
      assignment,
      subject,
    );
  }

  practice(course: number, account: string, kind: string): (Dealt & { difficulty: string }) | undefined {
    const row = this.sql.get<{ dealt: string }>(
      'SELECT dealt FROM practice WHERE course = ? AND account = ? AND kind = ?',
      course,
      account,
      kind,
    );
    return row && JSON.parse(row.dealt);
  }

  keepPractice(course: number, account: string, dealt: Dealt & { difficulty: string }): void {
    this.sql.run(
      'INSERT OR REPLACE INTO practice VALUES (?, ?, ?, ?)',
      course,
      account,
      dealt.exercise.kind,
      JSON.stringify(dealt),
    );
  }

  hasPractised(course: number, account: string): boolean {
    return this.sql.get('SELECT 1 FROM practice WHERE course = ? AND account = ?', course, account) !== undefined;
  }

  forgetPractice(course: number, account: string): void {
    this.sql.run('DELETE FROM practice WHERE course = ? AND account = ?', course, account);
  }

  private first(condition: string, ...values: unknown[]): Instance | undefined {
    const row = this.sql.get<{ id: number; exercise: string }>(
      `SELECT id, exercise FROM instances WHERE ${condition} LIMIT 1`,
      ...values,
    );
    return row && { id: row.id, exercise: JSON.parse(row.exercise) };
  }
}
