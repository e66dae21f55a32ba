import type { StoredExercise } from '../problems/recipes.js';
import { toStore } from '../problems/recipes.js';
import type { Sql } from './sql.js';

/** One student's place in one problem. */
export interface Slot {
  assignment: number;
  student: number;
  /** Its id. */
  problem: number;
}

export interface Instance {
  id: number;
  exercise: StoredExercise;
}

/** What students have been dealt for homework. */
export class Instances {
  constructor(private readonly sql: Sql) {}

  /** Where two accounts' work was merged, the one that the row had first. */
  of({ student, assignment, problem }: Slot): Instance | undefined {
    return this.first(
      'student = ? AND assignment = ? AND problem = ? AND NOT retired ORDER BY id',
      student,
      assignment,
      problem,
    );
  }

  /** The problems that they have been dealt, in that order. */
  problemsOf(student: number, assignment: number): number[] {
    return this.sql.column(
      'SELECT problem FROM instances WHERE student = ? AND assignment = ? AND NOT retired ORDER BY id',
      student,
      assignment,
    );
  }

  /** They are dealt anew. The old instances stay, for the answers that were sent to them. */
  retire({ student, assignment, problem }: Slot): void {
    this.sql.run(
      'UPDATE instances SET retired = 1 WHERE student = ? AND assignment = ? AND problem = ?',
      student,
      assignment,
      problem,
    );
  }

  byId(id: number): Instance | undefined {
    return this.first('id = ?', id);
  }

  exists(id: number): boolean {
    return this.sql.count('instances WHERE id = ?', id) > 0;
  }

  /** An instructor's texts and answers are left out, since they can be corrected. */
  add(
    { assignment, student, problem }: Slot,
    account: string,
    dealt: { exercise: StoredExercise; subjects: string[] },
  ): Instance {
    const exercise = toStore(dealt.exercise);
    const id = this.sql.run(
      'INSERT INTO instances (assignment, student, problem, account, exercise) VALUES (?, ?, ?, ?, ?)',
      assignment,
      student,
      problem,
      account,
      JSON.stringify(exercise),
    );
    for (const subject of dealt.subjects)
      this.sql.run('INSERT INTO guards VALUES (?, ?, ?, ?)', subject, assignment, problem, id);
    return { id, exercise };
  }

  private first(condition: string, ...values: unknown[]): Instance | undefined {
    const query = `SELECT id, exercise FROM instances WHERE ${condition} LIMIT 1`;
    const row = this.sql.get<{ id: number; exercise: string }>(query, ...values);
    return row && { id: row.id, exercise: JSON.parse(row.exercise) };
  }
}
