import type { Slot } from './instances.js';
import type { Sql } from './sql.js';
import type { Student } from './students.js';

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

  groupsOf(assignment: number): number[] {
    return this.sql.column('SELECT DISTINCT owner FROM partners WHERE assignment = ? ORDER BY owner', assignment);
  }

  /** Gives the row of a new group, with these members. They leave any group that they were in. */
  form(course: number, assignment: number, members: readonly Pick<Student, 'id' | 'account'>[]): number {
    const group = this.sql.run("INSERT INTO students (course, name, is_group) VALUES (?, 'a group', 1)", course);
    for (const { id, account } of members)
      this.sql.run('INSERT OR REPLACE INTO partners VALUES (?, ?, ?, ?)', id, assignment, group, account);
    return group;
  }

  leave(student: number, assignment: number): void {
    this.sql.run('DELETE FROM partners WHERE student = ? AND assignment = ?', student, assignment);
  }

  /** Their work goes with them. */
  dropEmptyGroups(): void {
    this.sql.run('DELETE FROM students WHERE is_group AND id NOT IN (SELECT owner FROM partners)');
  }

  /** The instances, answers and marks of one problem get another owner. */
  moveWork({ student: from, assignment, problem }: Slot, to: number): void {
    const own = 'student = @from AND assignment = @assignment';
    const run = (sql: string): number => this.sql.run(sql, { from, to, assignment, problem });
    // An answer and its instance must have one owner, which is true again once both have moved.
    this.sql.database.pragma('defer_foreign_keys = ON');
    for (const table of ['instances', 'submissions'])
      run(`UPDATE ${table} SET student = @to WHERE ${own} AND problem = @problem`);
    run(`UPDATE events SET student = @to WHERE ${own} AND +type = 'mark' AND detail ->> 'problem' = @problem`);
  }

  invite({ id, course }: Student, assignment: number, account: string): void {
    this.sql.run('INSERT OR IGNORE INTO invitations VALUES (?, ?, ?, ?)', id, assignment, course, account);
  }

  /** The students who have invited this account. */
  inviters(assignment: number, account: string): number[] {
    return this.sql.column('SELECT student FROM invitations WHERE assignment = ? AND account = ?', assignment, account);
  }

  /** The accounts that this student has invited. */
  invited(student: number, assignment: number): string[] {
    return this.sql.column('SELECT account FROM invitations WHERE student = ? AND assignment = ?', student, assignment);
  }

  /** To one account, or to all. */
  withdraw(student: number, assignment: number, account?: string | null): void {
    this.sql.run(
      'DELETE FROM invitations WHERE student = @student AND assignment = @assignment AND account = coalesce(@account, account)',
      { student, assignment, account: account ?? null },
    );
  }
}
