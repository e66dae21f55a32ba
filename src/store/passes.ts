import { createHash, randomBytes } from 'node:crypto';
import type { Sql } from './sql.js';

/** A link to the marking desk, or the cookie that it is traded for. */
export type PassKind = 'link' | 'cookie';

/** Who it was given to, as their platform described them. It grants no role. */
export interface Bearer {
  course: number;
  account: string;
  name: string;
  roles: string[];
  isAdmin: boolean;
}

type Row = Omit<Bearer, 'roles' | 'isAdmin'> & { roles: string; isAdmin: number };

const COLUMNS = 'course, account, name, roles, is_admin AS isAdmin';

/** Only hashes are kept, so a backup opens no desk. */
export class Passes {
  constructor(private readonly sql: Sql) {}

  /** Gives its token. */
  add(kind: PassKind, { course, account, name, roles, isAdmin }: Bearer, expires: number): string {
    const token = randomBytes(24).toString('hex');
    const values = [hashOf(token), kind, course, account, name, JSON.stringify(roles), Number(isAdmin), expires];
    this.sql.run('INSERT INTO passes VALUES (?, ?, ?, ?, ?, ?, ?, ?)', ...values);
    return token;
  }

  find(kind: PassKind, token: string, now: number): Bearer | undefined {
    const query = `SELECT ${COLUMNS} FROM passes WHERE hash = ? AND kind = ? AND expires > ?`;
    return this.sql.all<Row>(query, hashOf(token), kind, now).map(bearerOf)[0];
  }

  heldBy(course: number, account: string, now: number): Bearer[] {
    const query = `SELECT ${COLUMNS} FROM passes WHERE course = ? AND account = ? AND expires > ?`;
    return this.sql.all<Row>(query, course, account, now).map(bearerOf);
  }

  drop(token: string): void {
    this.sql.run('DELETE FROM passes WHERE hash = ?', hashOf(token));
  }

  /** Those of an account, or of everyone who had a role, written as `&ID`. */
  dropAllOf(course: number, member: string): void {
    this.sql.run(
      "DELETE FROM passes WHERE course = @course AND (account = @member OR @member IN (SELECT '&' || value FROM json_each(roles)))",
      { course, member },
    );
  }

  dropExpired(now: number): void {
    this.sql.run('DELETE FROM passes WHERE expires <= ?', now);
  }
}

function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

function bearerOf({ course, account, name, roles, isAdmin }: Row): Bearer {
  return { course, account, name, roles: JSON.parse(roles), isAdmin: isAdmin === 1 };
}
