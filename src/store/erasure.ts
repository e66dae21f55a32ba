import { ERASED } from './names.js';
import { oldCopies } from './old-copies.js';
import { reading } from './open.js';
import type { Sql } from './sql.js';

const BY_STUDENT = { problems: 'instances', answers: 'submissions', appeals: 'appeals', 'log entries': 'events' };
const BY_ACCOUNT = [
  'practice',
  'practised',
  'practice_rounds',
  'contacts',
  'outbox',
  'holds',
  'passes',
  'names',
  'invitations',
];
const TERMS = 'SELECT id FROM courses WHERE server = @server';

/** Everything that the database holds on one person, in all the terms of one server. */
export class Erasure {
  constructor(private readonly sql: Sql) {}

  /** How much goes with a student's row. */
  holdings(student: number): Record<string, number> {
    const count = (table: string): number => this.sql.count(`${table} WHERE student = ?`, student);
    return {
      ...Object.fromEntries(Object.entries(BY_STUDENT).map(([name, table]) => [name, count(table)])),
      files: this.sql.count('files WHERE submission IN (SELECT id FROM submissions WHERE student = ?)', student),
    };
  }

  knows(server: string, account: string): boolean {
    const holds = (table: string): boolean =>
      this.sql.count(`${table} WHERE course IN (${TERMS}) AND account = @account`, { server, account }) > 0;
    return BY_ACCOUNT.some(holds);
  }

  /** Their work goes too, by cascade. */
  eraseStudent(id: number): void {
    this.sql.run('DELETE FROM students WHERE id = ?', id);
  }

  /** What is kept by account, and the account's name on whatever it did as staff. */
  eraseAccount(server: string, account: string): void {
    const run = (sql: string): number => this.sql.run(sql, { server, account });
    const ofServer = `(student IN (SELECT id FROM students WHERE course IN (${TERMS})) OR assignment IN (SELECT id FROM assignments WHERE course IN (${TERMS})))`;
    for (const table of BY_ACCOUNT) run(`DELETE FROM ${table} WHERE course IN (${TERMS}) AND account = @account`);
    // What they sent for a group stays with their partners.
    const groups = `SELECT id FROM students WHERE course IN (${TERMS}) AND is_group`;
    for (const table of ['submissions', 'instances', 'events'])
      run(`UPDATE ${table} SET account = '${ERASED}' WHERE student IN (${groups}) AND account = @account`);
    run(`UPDATE partners SET account = NULL WHERE owner IN (${groups}) AND account = @account`);
    run(`DELETE FROM staff WHERE course IN (${TERMS}) AND member = @account`);
    run('DELETE FROM administrators WHERE server = @server AND account = @account');
    run(
      `DELETE FROM links WHERE account = @account AND student IN (SELECT id FROM students WHERE course IN (${TERMS}))`,
    );
    run(`DELETE FROM events WHERE type = 'link' AND account = @account AND ${ofServer}`);
    run(`UPDATE events SET actor = '${ERASED}' WHERE actor = @account AND ${ofServer}`);
    run(`UPDATE standings SET marker = '${ERASED}' WHERE answer IS NOT NULL AND marker = @account AND ${ofServer}`);
  }

  /** A waiting plan may hold a roster file, or a name. */
  dropPlans(server: string): void {
    this.sql.run(`DELETE FROM plans WHERE course IN (${TERMS})`, { server });
  }

  /** The copies made before migrations that hold any of these rows or accounts. One that cannot be read might. */
  backupsHolding(students: number[], accounts: string[]): string[] {
    const query = `SELECT 1 FROM students WHERE id IN (SELECT value FROM json_each(?))
      UNION ALL SELECT 1 FROM practice WHERE account IN (SELECT value FROM json_each(?))`;
    return oldCopies(this.sql.path).filter((path) => {
      try {
        return reading(path, (backup) => backup.prepare(query).get(JSON.stringify(students), JSON.stringify(accounts)));
      } catch {
        return true;
      }
    });
  }
}
