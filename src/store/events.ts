import type { Grade } from '../problems/kind.js';
import type { Actor } from './names.js';
import type { Sql } from './sql.js';

/** A length of time by the calendar, such as `{ days: 2 }`. */
export type Length = Record<string, number>;

/** A comment on a spot. `x` and `y` are percentages of the page, from its top left corner. */
export interface Pin {
  page: number;
  x: number;
  y: number;
  text: string;
}

export type Action =
  /** With a `length` it moves with the class's due time, and `due` is only what it came to when given. */
  | { type: 'extension'; due: number | null; length?: Length }
  | { type: 'accommodation'; extra: Length | null; time: number }
  | { type: 'slip'; days: number; delivery?: string }
  | { type: 'slip days given'; days: number }
  | { type: 'start' }
  /** More time on timed work, in milliseconds. */
  | { type: 'clock'; extra: number }
  /** Timed work begins again, and what was done before counts for nothing. */
  | { type: 'reset' }
  | { type: 'class attempts'; label: string; count: number }
  /** A score that the student could see has fallen. */
  | { type: 'fall'; label: string; from: number; to: number; reason: string }
  | { type: 'attempts'; problem: number; count: number }
  | { type: 'excuse'; excused: boolean }
  /** `lastAnswer` is the latest submission that it was given over. */
  | { type: 'override'; problem: number; points: number | null; reason: string; lastAnswer?: number }
  | { type: 'regrade'; problem: number; submission: number; grade: Grade }
  /** `ticks` are positions in the rubric, from 1. `points` are added to theirs. */
  | {
      type: 'mark';
      problem: number;
      submission: number;
      ticks: number[];
      points: number;
      comment: string;
      pins?: Pin[];
    }
  | { type: 'solution'; problem: number }
  /** Its sender may make it good until then, once. */
  | { type: 'failed download'; problem: number; until: number }
  | { type: 'sent again'; problem: number }
  | { type: 'link'; linked: boolean }
  | { type: 'note'; text: string };

export type CourseEvent = Action & {
  at: number;
  actor: Actor;
  /** These two are known once it is stored. */
  id?: number;
  account?: string | null;
};

export type EventOf<Type extends Action['type']> = Extract<CourseEvent, { type: Type }>;

/** An event about a whole assignment has no student, and one about a person no assignment. */
export interface About {
  assignment?: number;
  student?: number;
  /** The account that the event goes with if a link is corrected. Without one, it stays on the student's row. */
  account?: string | null;
}

const COLUMNS = 'id, at, actor, account, type, detail';

/** The log of everything but submissions. Entries are added, and leave only with their student or assignment. */
export class Events {
  constructor(private readonly sql: Sql) {}

  add({ assignment, student, account }: About, { at, actor, type, ...detail }: CourseEvent): void {
    this.sql.run(
      'INSERT INTO events (account, assignment, student, at, actor, type, detail) VALUES (?, ?, ?, ?, ?, ?, ?)',
      account,
      assignment,
      student,
      at,
      actor,
      type,
      JSON.stringify(detail),
    );
  }

  of(student: number | null, assignment: number | null): CourseEvent[] {
    if (student === null) return this.select('assignment = ? AND +student IS NULL', assignment);
    return this.select('student = ? AND assignment IS ?', student, assignment);
  }

  /** What a student's standing in one assignment follows from. */
  bearingOn(student: number, assignment: number): CourseEvent[] {
    const standing = `SELECT ${COLUMNS} FROM events WHERE student = @student AND assignment IS NULL AND +type = 'accommodation'`;
    const forClass = `SELECT ${COLUMNS} FROM events WHERE assignment = @assignment AND type = 'class attempts'`;
    return this.select(
      `student = @student AND assignment = @assignment AND +type != 'note' UNION ALL ${standing} UNION ALL ${forClass}`,
      {
        student,
        assignment,
      },
    );
  }

  /** When the course's last entry about an assignment was made, or 0. */
  latestTime(course: number): number {
    const last =
      'SELECT at FROM events e CROSS JOIN assignments a ON a.id = e.assignment WHERE course = ? ORDER BY e.id DESC LIMIT 1';
    return this.sql.column<number>(last, course)[0] ?? 0;
  }

  assignmentsOf(student: number): number[] {
    return this.sql.column(
      'SELECT DISTINCT assignment FROM events WHERE student = ? AND assignment IS NOT NULL',
      student,
    );
  }

  /** Whether staff have ruled on the row itself, rather than on an account's work there. */
  hasRulings(student: number): boolean {
    return (
      this.sql.count(
        "events WHERE student = ? AND account IS NULL AND +type IN ('override', 'excuse', 'accommodation')",
        student,
      ) > 0
    );
  }

  accommodated(course: number): number[] {
    return this.sql.column(
      "SELECT DISTINCT student FROM events JOIN students s ON s.id = student WHERE assignment IS NULL AND type = 'accommodation' AND course = ?",
      course,
    );
  }

  /** When the last chance ends to make a failed download good. */
  lastResend(assignment: number): number {
    const query =
      "SELECT coalesce(max(detail ->> 'until'), 0) FROM events WHERE assignment = ? AND type = 'failed download'";
    return this.sql.column<number>(query, assignment)[0];
  }

  /** Less any that staff have given them. */
  slipDaysSpent(student: number): number {
    const query = `SELECT total(iif(type = 'slip', 1, -1) * (detail ->> 'days')) AS days
      FROM events WHERE student = ? AND +type IN ('slip', 'slip days given')`;
    return this.sql.get<{ days: number }>(query, student)?.days ?? 0;
  }

  /** Staff's own trials are left out. */
  studentsWith(assignment: number, type: Action['type']): number[] {
    return this.sql.column(
      'SELECT DISTINCT student FROM events JOIN students s ON s.id = student WHERE assignment = ? AND type = ? AND NOT s.trial',
      assignment,
      type,
    );
  }

  private select(condition: string, ...values: unknown[]): CourseEvent[] {
    const query = `SELECT ${COLUMNS} FROM events WHERE ${condition} ORDER BY id`;
    const rows = this.sql.all<CourseEvent & { detail: string }>(query, ...values);
    return rows.map(({ detail, ...event }) => ({ ...event, ...JSON.parse(detail) }));
  }
}

export function eventsOfType<Type extends Action['type']>(events: readonly CourseEvent[], type: Type): EventOf<Type>[] {
  return events.filter((event): event is EventOf<Type> => event.type === type);
}
