import { LIMITS } from '../limits.js';
import type { Dealt } from '../problems/exercise.js';
import { toStore } from '../problems/recipes.js';
import type { Sql } from './sql.js';

export type Practice = Dealt & {
  difficulty: string;
  /** Its row among the rounds, unless it is older than they are. */
  round?: number;
  /** In revision, the topic that was asked for. */
  topic?: string;
};

/** What a practice problem was drawn from: a built-in kind, or one problem of an assignment. */
export interface Origin {
  kind: string;
  assignment: number | null;
  problem: number | null;
}

export interface PastRound extends Origin {
  at: number;
  isRevision: boolean;
  /** Of the first answer. Null if it was passed over. */
  credit: number | null;
}

const ROUNDS = 'SELECT at, kind, assignment, problem, is_revision AS isRevision, credit FROM practice_rounds';

/** Each account's latest practice problem in each place, a hash of every one that it has seen, and how each went. */
export class Practices {
  constructor(private readonly sql: Sql) {}

  latest(course: number, account: string, place: string): Practice | undefined {
    const query = 'SELECT dealt FROM practice WHERE course = ? AND account = ? AND kind = ?';
    const row = this.sql.get<{ dealt: string }>(query, course, account, place);
    return row && JSON.parse(row.dealt);
  }

  keep(course: number, account: string, place: string, practice: Practice, round: Omit<PastRound, 'credit'>): void {
    const exercise = toStore(practice.exercise);
    const dealt = JSON.stringify({ ...practice, exercise, round: this.addRound(course, account, round) });
    this.sql.run('INSERT OR REPLACE INTO practice VALUES (?, ?, ?, ?)', course, account, place, dealt);
    this.sql.run('INSERT OR IGNORE INTO practised VALUES (?, ?, ?)', course, account, practice.subjects[0]);
  }

  hasSeen(course: number, account: string, subject: string): boolean {
    return this.sql.count('practised WHERE course = ? AND account = ? AND subject = ?', course, account, subject) > 0;
  }

  /** Only the first credit of a round is kept. */
  settle(round: number, credit: number): void {
    this.sql.run('UPDATE practice_rounds SET credit = ? WHERE id = ? AND credit IS NULL', credit, round);
  }

  originOf(round: number): Origin | undefined {
    return this.sql.get(`${ROUNDS} WHERE id = ?`, round);
  }

  /** Oldest first. */
  roundsOf(course: number, account: string): PastRound[] {
    const rows = this.sql.all<PastRound>(`${ROUNDS} WHERE course = ? AND account = ? ORDER BY id`, course, account);
    return rows.map((row) => ({ ...row, isRevision: Boolean(row.isRevision) }));
  }

  /** The oldest make room. */
  private addRound(course: number, account: string, round: Omit<PastRound, 'credit'>): number {
    const own = 'practice_rounds WHERE course = @course AND account = @account';
    this.sql.run(`DELETE FROM ${own} AND id <= (SELECT id FROM ${own} ORDER BY id DESC LIMIT 1 OFFSET @others)`, {
      course,
      account,
      others: LIMITS.practiceRounds - 1,
    });
    return this.sql.run(
      `INSERT INTO practice_rounds (course, account, at, kind, assignment, problem, is_revision)
       VALUES (@course, @account, @at, @kind, @assignment, @problem, @isRevision)`,
      { ...round, course, account, isRevision: Number(round.isRevision) },
    );
  }
}
