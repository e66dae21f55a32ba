import type { Sql } from './sql.js';

export type StaffRole = 'assistant' | 'instructor';

export interface StaffMember {
  /** An account, or a platform's role written as `&ID`. */
  member: string;
  role: StaffRole;
}

export class Staff {
  constructor(private readonly sql: Sql) {}

  of(course: number): StaffMember[] {
    return this.sql.all('SELECT member, role FROM staff WHERE course = ?', course);
  }

  set(course: number, member: string, role: StaffRole | null): void {
    if (role) this.sql.run('INSERT OR REPLACE INTO staff VALUES (?, ?, ?)', course, member, role);
    else this.sql.run('DELETE FROM staff WHERE course = ? AND member = ?', course, member);
  }

  /** What the platform said when it was last asked. It grants nothing. */
  wasAdministrator(server: string, account: string): boolean {
    return this.sql.count('administrators WHERE server = ? AND account = ?', server, account) > 0;
  }

  noteAdministrator(server: string, account: string, isAdministrator: boolean): void {
    if (isAdministrator) this.sql.run('INSERT OR IGNORE INTO administrators VALUES (?, ?)', server, account);
    else this.sql.run('DELETE FROM administrators WHERE server = ? AND account = ?', server, account);
  }
}
