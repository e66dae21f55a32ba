import type { Sql } from './sql.js';

/** How an LMS knows the bot. Hosted sites share an issuer, so the first three name it only together. */
export interface Registration {
  issuer: string;
  client: string;
  deployment: string;
  /** Where a browser signs in, where the bot asks for a token, and where the LMS keeps its public keys. */
  auth: string;
  token: string;
  keys: string;
}

/** One course of an LMS, with the address of each service that is turned on. */
export interface LmsCourse {
  id: string;
  title: string;
  members?: string;
  columns?: string;
}

/** What came of the last call to a service. It names nobody. */
export interface Outcome {
  at: number;
  text: string;
}

export interface LmsLink {
  course: number;
  registration: Registration;
  /** Null until an instructor has entered the code there. */
  lmsCourse: LmsCourse | null;
  code: string | null;
  madeAt: number;
  /** Without launches, the LMS has been given this server's own key, by hand. */
  hasLaunches: boolean;
  /** When the members are next read unasked. Null until an instructor has synced them once. */
  syncAt: number | null;
  roster: Outcome | null;
  grades: Outcome | null;
}

/** How many of an assignment's scores have met one fate. */
export interface ScoreTally {
  assignment: number;
  state: 'waiting' | 'sent' | 'failed';
  reason: string | null;
  count: number;
  /** Of those that have a reason. */
  names: string[];
}

/** A course's rows of the outbox, by their keys: "0" is the character after the slash. */
const SCORES = "key > 'lms/' || @course || '/' AND key < 'lms/' || @course || '0'";
const JSON_COLUMNS = ['registration', 'lmsCourse', 'roster', 'grades'] as const;

export function scoreKey(course: number, assignment: number, student: number): string {
  return `lms/${course}/${assignment}/${student}`;
}

/** Each course's link to an LMS, the bot's keys, and the scores in the outbox. */
export class LmsLinks {
  constructor(private readonly sql: Sql) {}

  of(course: number): LmsLink | undefined {
    return this.select('course = ?', course)[0];
  }

  /** Those of the terms that are not archived, newest first. */
  current(): LmsLink[] {
    return this.select('course IN (SELECT id FROM courses WHERE archived_at IS NULL) ORDER BY made_at DESC');
  }

  save(link: LmsLink): void {
    this.sql.run(
      `INSERT OR REPLACE INTO lms_links (course, registration, lms_course, code, made_at, has_launches, sync_at, roster, grades)
       VALUES (@course, @registration, @lmsCourse, @code, @madeAt, @hasLaunches, @syncAt, @roster, @grades)`,
      {
        ...link,
        ...Object.fromEntries(JSON_COLUMNS.map((name) => [name, link[name] && JSON.stringify(link[name])])),
        hasLaunches: Number(link.hasLaunches),
      },
    );
  }

  /** Does nothing if the link has been removed or made anew since it was read. */
  update({ course, madeAt }: LmsLink, changed: Partial<LmsLink>): void {
    const link = this.of(course);
    if (link?.madeAt === madeAt) this.save({ ...link, ...changed });
  }

  remove(course: number): void {
    this.sql.run('DELETE FROM lms_links WHERE course = ?', course);
  }

  privateKey(owner: string): string | undefined {
    return this.sql.column<string>('SELECT private_key FROM lms_keys WHERE owner = ?', owner)[0];
  }

  /** The first one stays. */
  keepPrivateKey(owner: string, key: string): void {
    this.sql.run('INSERT OR IGNORE INTO lms_keys (owner, private_key) VALUES (?, ?)', owner, key);
  }

  /** Gives whether the caller may make the column: not if another, in any process, began to a moment ago. */
  claimColumn(assignment: number, now: number, until: number): boolean {
    const claim = `INSERT INTO lms_column_claims (assignment, until) VALUES (@assignment, @until)
      ON CONFLICT DO UPDATE SET until = @until WHERE until <= @now RETURNING 1`;
    return this.sql.all(claim, { assignment, now, until }).length > 0;
  }

  releaseColumn(assignment: number): void {
    this.sql.run('DELETE FROM lms_column_claims WHERE assignment = ?', assignment);
  }

  studentOf(course: number, lmsUser: string): number | undefined {
    const query = "SELECT id FROM students WHERE +course = ? AND extra ->> 'lmsUser' = ? AND listed";
    return this.sql.column<number>(query, course, lmsUser)[0];
  }

  tallies(course: number): ScoreTally[] {
    const rows = this.sql.all<Omit<ScoreTally, 'names'> & { names: string }>(
      `SELECT assignment, state, reason, count(*) AS count,
         json_group_array((SELECT name FROM students WHERE id = student)) FILTER (WHERE reason IS NOT NULL) AS names
       FROM outbox WHERE ${SCORES} GROUP BY 1, 2, 3 ORDER BY 1, 4 DESC`,
      { course: `${course}` },
    );
    return rows.map((row) => ({ ...row, names: JSON.parse(row.names) }));
  }

  /** Takes back the scores that have not arrived, or one of them. What the LMS had from us before is remembered. */
  withdrawScores(course: number, key?: string): void {
    const unsettled = `${key === undefined ? SCORES : 'key = @key'} AND state != 'sent'`;
    const values = { course: `${course}`, key };
    this.sql.run(`DELETE FROM outbox WHERE ${unsettled} AND posted IS NULL`, values);
    this.sql.run(`UPDATE outbox SET state = 'sent', reason = NULL, version = version + 1 WHERE ${unsettled}`, values);
  }

  forgetScoresOutside(course: number, place: string): void {
    this.sql.run(`DELETE FROM outbox WHERE ${SCORES} AND payload ->> 'place' != @place`, {
      course: `${course}`,
      place,
    });
  }

  private select(condition: string, ...values: unknown[]): LmsLink[] {
    const rows = this.sql.all<Record<(typeof JSON_COLUMNS)[number], string> & { hasLaunches: number }>(
      `SELECT course, registration, lms_course AS lmsCourse, code, made_at AS madeAt, has_launches AS hasLaunches,
         sync_at AS syncAt, roster, grades FROM lms_links WHERE ${condition}`,
      ...values,
    );
    return rows.map((row) => {
      const parsed = Object.fromEntries(JSON_COLUMNS.map((name) => [name, JSON.parse(row[name])]));
      return { ...row, ...parsed, hasLaunches: row.hasLaunches === 1 } as unknown as LmsLink;
    });
  }
}
