import type { Sql } from './sql.js';

/** What an account did on a row, or was given there. */
export interface Work {
  assignments: number[];
  answers: number;
  appeals: number;
  /** Extensions, overrides, marks and the like. */
  decisions: number;
}

const OWN = 'student = @from AND account = @account';

/** Which accounts have been on which rows, and the moving of their work between them. */
export class Links {
  constructor(private readonly sql: Sql) {}

  /** Puts the account on the row, which uses up its code. */
  attach(student: number, account: string, transferred = false): void {
    this.sql.run('UPDATE students SET account = ?, code = NULL WHERE id = ?', account, student);
    this.sql.run('INSERT OR REPLACE INTO links VALUES (?, ?, ?)', account, student, Number(transferred));
  }

  detach(student: number): void {
    this.sql.run('UPDATE students SET account = NULL WHERE id = ?', student);
  }

  forget(student: number, account: string): void {
    this.sql.run('DELETE FROM links WHERE student = ? AND account = ?', student, account);
  }

  rowsOf(course: number, account: string): number[] {
    const query =
      'SELECT student FROM links l CROSS JOIN students s ON s.id = student WHERE l.account = ? AND course = ?';
    return this.sql.column(query, account, course);
  }

  accountsOf(student: number): string[] {
    return this.sql.column('SELECT account FROM links WHERE student = ?', student);
  }

  /** Whether the account came to the row with work from another roster row. */
  isTransferred(student: number, account: string): boolean {
    return this.sql.count('links WHERE student = ? AND account = ? AND transferred', student, account) > 0;
  }

  /** Undefined if there is none. */
  workOf(from: number, account: string): Work | undefined {
    const values = { from, account };
    const sources = ['instances', 'submissions', 'appeals', 'events', 'partners'].map(
      (table) => `SELECT assignment FROM ${table} WHERE ${OWN} AND +assignment IS NOT NULL`,
    );
    const assignments = this.sql.column<number>(sources.join(' UNION '), values);
    if (assignments.length === 0) return undefined;
    return {
      assignments,
      answers: this.sql.count(`submissions WHERE ${OWN}`, values),
      appeals: this.sql.count(`appeals WHERE ${OWN}`, values),
      decisions: this.sql.count(
        `events WHERE ${OWN} AND +type IN ('extension', 'override', 'attempts', 'excuse', 'mark')`,
        values,
      ),
    };
  }

  move(from: number, to: number, account: string): void {
    const values = { from, to, account };
    const used = `SELECT id FROM instances WHERE ${OWN} UNION SELECT instance FROM submissions WHERE ${OWN} AND instance IS NOT NULL`;
    for (const instance of this.sql.column<number>(`${used} ORDER BY 1`, values))
      this.moveInstance({ ...values, instance });
    for (const table of ['submissions', 'appeals'])
      this.sql.run(`UPDATE ${table} SET student = @to WHERE ${OWN}`, values);
    this.sql.run(`UPDATE events SET student = @to WHERE ${OWN} AND +type != 'link'`, values);
    this.sql.run(`UPDATE OR IGNORE partners SET student = @to WHERE ${OWN}`, values);
  }

  /** For a row that was never on the roster: its whole log and its notices go to the other row, and it is deleted. */
  absorb(from: number, to: number): void {
    for (const table of ['events', 'outbox'])
      this.sql.run(`UPDATE ${table} SET student = ? WHERE student = ?`, to, from);
    this.sql.run('DELETE FROM students WHERE id = ?', from);
  }

  /** The instance is copied, since another account on the same row may have answered it too. */
  private moveInstance(values: { from: number; to: number; account: string; instance: number }): void {
    const copy = this.sql.run(
      'INSERT INTO instances (assignment, student, problem, account, exercise, retired) SELECT assignment, @to, problem, @account, exercise, retired FROM instances WHERE id = @instance',
      values,
    );
    const run = (sql: string): number => this.sql.run(sql, { ...values, copy });
    run('INSERT INTO guards SELECT subject, assignment, problem, @copy FROM guards WHERE instance = @instance');
    run(`UPDATE submissions SET student = @to, instance = @copy WHERE ${OWN} AND instance = @instance`);
    const otherUser = 'SELECT account FROM submissions WHERE student = @from AND instance = @instance';
    run(`DELETE FROM instances WHERE id = @instance AND ${OWN} AND NOT EXISTS (${otherUser})`);
    run(`UPDATE instances SET account = (${otherUser}) WHERE id = @instance AND ${OWN}`);
  }
}
