import type { Sql } from './sql.js';

export interface Contact {
  /** Which notices they have asked for. */
  wants: 'student' | 'staff' | null;
  /** 1 if the platform refused a direct message to them. */
  closed: 0 | 1;
  conversation: string | null;
  /** When they were last sent the staff's digest. */
  digestAt: number | null;
}

const UNKNOWN: Contact = { wants: null, closed: 0, conversation: null, digestAt: null };

/** How to reach each account unasked, and whether to. */
export class Contacts {
  constructor(private readonly sql: Sql) {}

  of(course: number, account: string): Contact {
    const query =
      'SELECT wants, closed, conversation, digest_at AS digestAt FROM contacts WHERE course = ? AND account = ?';
    return this.sql.get<Contact>(query, course, account) ?? UNKNOWN;
  }

  update(course: number, account: string, changes: Partial<Contact>): void {
    const { wants, closed, conversation, digestAt } = { ...this.of(course, account), ...changes };
    this.sql.run(
      'INSERT OR REPLACE INTO contacts VALUES (?, ?, ?, ?, ?, ?)',
      course,
      account,
      wants,
      closed,
      conversation,
      digestAt,
    );
  }

  wanting(course: number, wants: 'student' | 'staff'): string[] {
    return this.sql.column('SELECT account FROM contacts WHERE course = ? AND wants = ? AND NOT closed', course, wants);
  }
}
