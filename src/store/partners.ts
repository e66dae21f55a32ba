import type { Sql } from './sql.js';

/** Who is in which group, for one assignment. A group is a row of `students`, which owns its members' written work. */
export class Partners {
  constructor(private readonly sql: Sql) {}

  groupOf(student: number, assignment: number): number | undefined {
    return this.sql.column<number>(
      'SELECT owner FROM partners WHERE student = ? AND assignment = ?',
      student,
      assignment,
    )[0];
  }

  membersOf(group: number): number[] {
    return this.sql.column('SELECT student FROM partners WHERE owner = ? ORDER BY student', group);
  }
}
