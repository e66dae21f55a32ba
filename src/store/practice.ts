import type { Dealt } from '../problems/exercise.js';
import { toStore } from '../problems/recipes.js';
import type { Sql } from './sql.js';

export type Practice = Dealt & { difficulty: string };

/** Each account's latest practice problem on each topic, and a hash of every one that it has seen. */
export class Practices {
  constructor(private readonly sql: Sql) {}

  latest(course: number, account: string, topic: string): Practice | undefined {
    const query = 'SELECT dealt FROM practice WHERE course = ? AND account = ? AND kind = ?';
    const row = this.sql.get<{ dealt: string }>(query, course, account, topic);
    return row && JSON.parse(row.dealt);
  }

  keep(course: number, account: string, topic: string, practice: Practice): void {
    const dealt = JSON.stringify({ ...practice, exercise: toStore(practice.exercise) });
    this.sql.run('INSERT OR REPLACE INTO practice VALUES (?, ?, ?, ?)', course, account, topic, dealt);
    this.sql.run('INSERT OR IGNORE INTO practised VALUES (?, ?, ?)', course, account, practice.subjects[0]);
  }

  hasSeen(course: number, account: string, subject: string): boolean {
    return this.sql.count('practised WHERE course = ? AND account = ? AND subject = ?', course, account, subject) > 0;
  }
}
