import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { type Files, filesWithin, type StoredFile } from './files/files.js';
import type { Sql } from './sql.js';

export interface Asker {
  course: number;
  account: string;
  command: string;
  at: number;
}

/** What tells a plan that was shown from one that has since gone stale. */
export interface ShownPlan {
  fingerprint: string;
  /** How many things in it need agreeing to. */
  concerns: number;
  revision: number;
  lastAnswer: number;
}

/** A change as it was first asked for. */
export interface Intent {
  shown: ShownPlan;
  /** The change's name, and its arguments as they were then resolved. */
  change?: string;
  args?: unknown;
}

export interface HeldPlan<Options> {
  /** None if the command has not been run yet. */
  intent?: Intent;
  /** The command's, from which its reply is worded. */
  options: Options;
  /** When the command was sent. */
  at: number;
}

const KEPT_MS = 24 * 3_600_000;
const MOST_WITH_FILES = 10;

/** Commands whose plans have been shown, with their files, kept for a day so that Confirm needs no second upload. */
export class Plans {
  constructor(
    private readonly sql: Sql,
    private readonly files: Files,
  ) {}

  /** Gives the token for its button. */
  hold<Options>({ course, account, command, at }: Asker, intent: Intent | undefined, options: Options): string {
    const token = randomBytes(9).toString('base64url');
    this.sql.run(
      'INSERT INTO plans (token, course, account, command, intent, at, options) VALUES (?, ?, ?, ?, ?, ?, ?)',
      token,
      course,
      account,
      command,
      serialize(intent),
      at,
      serialize(options),
    );
    const files = new Map(filesWithin([options, intent?.args]).map((file) => [file.key, file]));
    for (const file of files.values()) this.files.keep({ plan: token }, file);
    return token;
  }

  /** Drops all but someone's latest few plans with files, so that asking cannot fill the disk. Gives those files. */
  dropOldest({ course, account }: Asker): StoredFile[] {
    const query = `SELECT token FROM plans WHERE course = ? AND account = ? AND EXISTS (SELECT 1 FROM files WHERE plan = token)
      ORDER BY rowid DESC LIMIT -1 OFFSET ${MOST_WITH_FILES}`;
    return this.sql.column<string>(query, course, account).flatMap((token) => this.drop(token));
  }

  find<Options>(token: string, { course, account, command, at }: Asker): HeldPlan<Options> | undefined {
    const row = this.sql.get<{ intent: Buffer; options: Buffer; at: number }>(
      'SELECT intent, options, at FROM plans WHERE token = ? AND course = ? AND account = ? AND command = ? AND at >= ?',
      token,
      course,
      account,
      command,
      at - KEPT_MS,
    );
    return row && { intent: deserialize(row.intent), options: deserialize(row.options), at: row.at };
  }

  hasExpired(now: number): boolean {
    return this.sql.count('plans WHERE at < ?', now - KEPT_MS) > 0;
  }

  dropExpired(now: number): void {
    this.sql.run('DELETE FROM plans WHERE at < ?', now - KEPT_MS);
  }

  /** Gives its files, to be released. */
  drop(token: string): StoredFile[] {
    const files = this.files.of({ plan: token });
    this.sql.run('DELETE FROM plans WHERE token = ?', token);
    return files;
  }
}
