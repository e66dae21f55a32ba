import type { Sql } from './sql.js';

const AMONG = 'g.assignment = ? AND g.subject IN (SELECT value FROM json_each(?))';

/** What each instance is about, as hashes, for the homework guard. */
export class Guards {
  constructor(private readonly sql: Sql) {}

  /** Replaces the subjects of the instances that are the same for all, by problem. */
  setShared(assignment: number, subjects: [problem: number, subjects: string[]][]): void {
    this.sql.run('DELETE FROM guards WHERE assignment = ? AND +instance IS NULL', assignment);
    for (const [problem, list] of subjects)
      for (const subject of list)
        this.sql.run('INSERT INTO guards VALUES (?, ?, ?, NULL)', subject, assignment, problem);
  }

  /** The problems, the same for all, that have one of these subjects. */
  sharedProblems(assignment: number, subjects: readonly string[]): number[] {
    const query = `SELECT problem FROM guards g INDEXED BY guards_by_subject WHERE ${AMONG} AND instance IS NULL`;
    return this.sql.column(query, assignment, JSON.stringify(subjects));
  }

  /** Who was dealt an instance with one of these subjects. With `closingAfter`, only those whose own close is that late. */
  holders(
    assignment: number,
    subjects: readonly string[],
    closingAfter?: number,
  ): { student: number; problem: number }[] {
    const dealt = `SELECT DISTINCT i.student, i.problem FROM guards g CROSS JOIN instances i ON i.id = g.instance
      CROSS JOIN students s ON s.id = i.student WHERE ${AMONG} AND NOT s.trial`;
    if (closingAfter === undefined) return this.sql.all(dealt, assignment, JSON.stringify(subjects));
    const late =
      'SELECT 1 FROM own_closes o WHERE o.student = i.student AND o.assignment = i.assignment AND closes >= ?';
    return this.sql.all(`${dealt} AND EXISTS (${late})`, assignment, JSON.stringify(subjects), closingAfter);
  }

  ofInstance(instance: number): string[] {
    return this.sql.column('SELECT subject FROM guards WHERE instance = ?', instance);
  }

  /** Whether a student who holds this subject has been shown its solution. */
  isSolved(assignment: number, subject: string): boolean {
    if (!this.sql.get("SELECT 1 FROM events WHERE assignment = ? AND type = 'solution'", assignment)) return false;
    const query = `SELECT 1 FROM guards g CROSS JOIN instances i ON i.id = g.instance
      CROSS JOIN events e ON e.student = i.student AND e.assignment = i.assignment
      WHERE g.assignment = ? AND g.subject = ? AND +e.type = 'solution' AND e.detail ->> 'problem' = i.problem`;
    return this.sql.get(query, assignment, subject) !== undefined;
  }
}
