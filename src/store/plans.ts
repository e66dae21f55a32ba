import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { Sql } from './sql.js';

export interface Asker {
  course: number;
  account: string;
  command: string;
  at: number;
}

export interface HeldPlan<Options> {
  fingerprint: string;
  options: Options;
}

const KEPT_MS = 24 * 3_600_000;

/** Commands whose plans have been shown, with their files, kept for a day so that Confirm needs no second upload. */
export class Plans {
  constructor(private readonly sql: Sql) {}

  /** Gives the token for its button. */
  hold<Options>({ course, account, command, at }: Asker, { fingerprint, options }: HeldPlan<Options>): string {
    const token = randomBytes(9).toString('base64url');
    this.sql.run(
      'INSERT INTO plans VALUES (?, ?, ?, ?, ?, ?, ?)',
      token,
      course,
      account,
      command,
      fingerprint,
      at,
      serialize(options),
    );
    return token;
  }

  find<Options>(token: string, { course, account, command, at }: Asker): HeldPlan<Options> | undefined {
    const row = this.sql.get<{ fingerprint: string; options: Buffer }>(
      'SELECT fingerprint, options FROM plans WHERE token = ? AND course = ? AND account = ? AND command = ? AND at >= ?',
      token,
      course,
      account,
      command,
      at - KEPT_MS,
    );
    return row && { fingerprint: row.fingerprint, options: deserialize(row.options) };
  }

  hasExpired(now: number): boolean {
    return this.sql.count('plans WHERE at < ?', now - KEPT_MS) > 0;
  }

  dropExpired(now: number): void {
    this.sql.run('DELETE FROM plans WHERE at < ?', now - KEPT_MS);
  }

  drop(token: string): void {
    this.sql.run('DELETE FROM plans WHERE token = ?', token);
  }
}
