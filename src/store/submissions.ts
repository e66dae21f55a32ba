import { LIMITS } from '../limits.js';
import type { Slot } from './instances.js';
import type { Sql } from './sql.js';

export interface Received extends Slot {
  account: string;
  delivery: string | null;
  at: number;
  answer: string;
}

/** Only a `graded` submission uses an attempt. `input`, `limit` and `closed` are refusals. */
export interface Result {
  state: 'pending' | 'graded' | 'repeat' | 'input' | 'limit' | 'closed';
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

/** A row is written when an answer arrives, completed once when it is graded, and never changed again. */
export class Submissions {
  constructor(private readonly sql: Sql) {}

  /** Gives the id, which for a second delivery is that of the first. */
  receive({ assignment, student, problem, account, delivery, at, answer }: Received): number {
    const earlier =
      delivery === null
        ? undefined
        : this.sql.get<{ id: number }>(
            'SELECT id FROM submissions WHERE student = ? AND assignment = ? AND problem = ? AND delivery = ?',
            student,
            assignment,
            problem,
            delivery,
          );
    const insert =
      'INSERT INTO submissions (assignment, student, problem, account, delivery, received_at, answer) VALUES (?, ?, ?, ?, ?, ?, ?)';
    return earlier?.id ?? this.sql.run(insert, assignment, student, problem, account, delivery, at, answer);
  }

  settle(id: number, { state, instance, meaning, credit, condition, feedback }: Result): void {
    const update =
      "UPDATE submissions SET state = ?, instance = ?, meaning = ?, credit = ?, condition = ?, feedback = ? WHERE id = ? AND state = 'pending'";
    this.sql.run(update, state, instance, meaning, credit, condition, feedback, id);
  }

  byId(id: number): Submission | undefined {
    return this.sql.get(BY_ID, id);
  }

  ownerOf(id: number): number | undefined {
    return this.sql.get<{ student: number }>('SELECT student FROM submissions WHERE id = ?', id)?.student;
  }

  /** Oldest first: in one problem or, without one, in the whole assignment. */
  of(student: number, assignment: number, problem?: number): Submission[] {
    const rows = this.sql.all<Submission>(IN_PROBLEMS, student, assignment, problem ?? 1, problem ?? LIMITS.problems);
    return rows.sort((a, b) => a.at - b.at || a.id - b.id);
  }

  pendingAfter(id: number, size: number): (Slot & { id: number })[] {
    return this.sql.all(
      "SELECT id, assignment, student, problem FROM submissions WHERE state = 'pending' AND id > ? ORDER BY id LIMIT ?",
      id,
      size,
    );
  }

  pendingIn(assignment: number): number {
    return (
      this.sql.get<{ count: number }>(
        "SELECT count(*) AS count FROM submissions WHERE state = 'pending' AND assignment = ?",
        assignment,
      )?.count ?? 0
    );
  }
}
