import type { KeptFile } from './files/files.js';
import type { Slot } from './instances.js';
import type { Sql } from './sql.js';

export interface Received extends Slot {
  account: string;
  delivery: string | null;
  at: number;
  answer: string;
  /** What the student was shown, if they have opened the problem. */
  instance: number | null;
}

/** A `graded` submission uses an attempt, as does a `written` one, which staff mark. `input`, `limit` and `closed` are refusals. A `void` one has been set aside, and is only in the log. */
export interface Result {
  state: 'pending' | 'graded' | 'written' | 'repeat' | 'input' | 'limit' | 'closed' | 'void';
  instance: number | null;
  meaning: string | null;
  credit: number | null;
  condition: string | null;
  feedback: string | null;
}

export type Submission = Received & Result & { id: number };

const COLUMNS =
  'id, assignment, student, problem, account, delivery, received_at AS at, answer, state, instance, meaning, credit, condition, feedback';

const BY_ID = `SELECT ${COLUMNS} FROM submissions WHERE id = ?`;
const IN_PROBLEMS = `SELECT ${COLUMNS} FROM submissions WHERE student = ? AND assignment = ? AND problem BETWEEN ? AND ?`;

/** A row is written when an answer arrives, and completed once when it is graded. A corrected link can move it. */
export class Submissions {
  constructor(private readonly sql: Sql) {}

  /** Gives the id, which for a second delivery is that of the first. */
  receive(received: Received, state: 'pending' | 'written' = 'pending'): number {
    const { assignment, student, problem, account, delivery, at, answer, instance } = received;
    const insert =
      'INSERT INTO submissions (assignment, student, problem, account, delivery, received_at, answer, instance, state) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)';
    return (
      this.delivered(received, delivery) ??
      this.sql.run(insert, assignment, student, problem, account, delivery, at, answer, instance, state)
    );
  }

  delivered({ student, assignment, problem }: Slot, delivery: string | null): number | undefined {
    if (delivery === null) return undefined;
    const query = 'SELECT id FROM submissions WHERE student = ? AND assignment = ? AND problem = ? AND delivery = ?';
    return this.sql.column<number>(query, student, assignment, problem, delivery)[0];
  }

  /** In one assignment, oldest first. */
  filesIn(student: number, assignment: number): (KeptFile & { submission: number })[] {
    const query = `SELECT f.id, name, key, size, digest, submission FROM submissions s JOIN files f ON submission = s.id
      WHERE s.student = ? AND s.assignment = ? ORDER BY received_at, f.id`;
    return this.sql.all(query, student, assignment);
  }

  fileNames(submission: number): string[] {
    return this.sql.column('SELECT name FROM files WHERE submission = ? ORDER BY id', submission);
  }

  settle(id: number, { state, instance, meaning, credit, condition, feedback }: Result): void {
    const update =
      "UPDATE submissions SET state = ?, instance = ?, meaning = ?, credit = ?, condition = ?, feedback = ? WHERE id = ? AND state = 'pending'";
    this.sql.run(update, state, instance, meaning, credit, condition, feedback, id);
  }

  setAside(id: number): void {
    this.sql.run("UPDATE submissions SET state = 'void' WHERE id = ?", id);
  }

  byId(id: number): Submission | undefined {
    return this.sql.get(BY_ID, id);
  }

  /** Oldest first: in one problem or, without one, in the whole assignment. */
  of(student: number, assignment: number, problem?: number): Submission[] {
    const rows = this.sql.all<Submission>(
      IN_PROBLEMS,
      student,
      assignment,
      problem ?? 1,
      problem ?? Number.MAX_SAFE_INTEGER,
    );
    return rows.sort((a, b) => a.at - b.at || a.id - b.id);
  }

  /** The class's graded answers to one problem, from a time on. Staff's trials are left out. */
  gradedSince(
    { key, course }: { key: number; course: number },
    problem: number,
    since: number,
  ): Pick<Submission, 'id' | 'student' | 'at'>[] {
    const query = `SELECT id, student, received_at AS at FROM submissions
      WHERE student IN (SELECT id FROM students WHERE course = ? AND NOT trial)
      AND assignment = ? AND problem = ? AND state = 'graded' AND received_at >= ?`;
    return this.sql.all(query, course, key, problem, since);
  }

  lastId(): number {
    return this.sql.column<number>('SELECT coalesce(max(id), 0) FROM submissions')[0];
  }

  /** Every answer up to this one has its result. */
  lastSettled(): number {
    const firstPending = "SELECT min(id) FROM submissions INDEXED BY pending_submissions WHERE state = 'pending'";
    return this.sql.column<number>(`SELECT coalesce((${firstPending}) - 1, (SELECT max(id) FROM submissions), 0)`)[0];
  }

  hasAnyAfter(id: number, course: number): boolean {
    const query =
      'SELECT 1 FROM submissions s CROSS JOIN assignments a ON a.id = s.assignment WHERE s.id > ? AND a.course = ?';
    return this.sql.get(query, id, course) !== undefined;
  }

  pendingAfter(id: number, size: number): (Slot & { id: number })[] {
    return this.sql.all(
      "SELECT id, assignment, student, problem FROM submissions WHERE state = 'pending' AND id > ? ORDER BY id LIMIT ?",
      id,
      size,
    );
  }

  /** The student of each answer that is waiting to be graded. */
  pendingIn(assignment: number): number[] {
    return this.sql.column(
      "SELECT student FROM submissions INDEXED BY pending_submissions WHERE state = 'pending' AND assignment = ?",
      assignment,
    );
  }
}
