import type { Sql } from './sql.js';

export interface Course {
  id: number;
  server: string;
  name: string | null;
  zone: string | null;
  slipDays: number;
  /** Grade column headers by LMS, once a roster has been imported. */
  gradebooks: Record<string, string[]> | null;
  /** By LMS and header, what a column is out of. */
  maxima: Record<string, Record<string, number>>;
  /** The roster's columns, as far as staff have chosen them. */
  rosterColumns: Record<string, string>;
  archivedAt: number | null;
  /** Counts its changes, routine ones aside. */
  revision: number;
}

type Row = Omit<Course, 'gradebooks' | 'maxima' | 'rosterColumns'> &
  Record<'gradebooks' | 'maxima' | 'rosterColumns', string>;

export class Courses {
  constructor(private readonly sql: Sql) {}

  current(server: string): Course | undefined {
    return this.select('server = ? AND archived_at IS NULL', server)[0];
  }

  byId(id: number): Course | undefined {
    return this.select('id = ?', id)[0];
  }

  /** The server's earlier terms, the latest first. */
  archived(server: string): Course[] {
    return this.select('server = ? AND archived_at IS NOT NULL ORDER BY id DESC', server);
  }

  ensure(server: string): Course {
    this.sql.run('INSERT OR IGNORE INTO courses (server) VALUES (?)', server);
    return this.current(server) as Course;
  }

  save({ id, name, zone, slipDays, gradebooks, maxima, rosterColumns }: Course): void {
    this.sql.run(
      'UPDATE courses SET name = ?, zone = ?, slip_days = ?, gradebooks = ?, maxima = ?, roster_columns = ? WHERE id = ?',
      name,
      zone,
      slipDays,
      gradebooks && JSON.stringify(gradebooks),
      JSON.stringify(maxima),
      JSON.stringify(rosterColumns),
      id,
    );
  }

  countRevision(course: number): void {
    this.sql.run('UPDATE courses SET revision = revision + 1 WHERE id = ?', course);
  }

  /** The new course keeps the zone, the choice of roster columns, and the staff with their notices. */
  archive(course: number, at: number): void {
    this.sql.run('UPDATE courses SET archived_at = ? WHERE id = ?', at, course);
    const kept = 'server, zone, roster_columns';
    const next = this.sql.run(`INSERT INTO courses (${kept}) SELECT ${kept} FROM courses WHERE id = ?`, course);
    this.copyStaff(course, next);
  }

  /** Deletes a course that has no assignments or roster, and brings back an earlier one with today's staff. */
  restore(earlier: number, empty: number): void {
    this.sql.run('DELETE FROM staff WHERE course = ?', earlier);
    this.sql.run("DELETE FROM contacts WHERE course = ? AND wants = 'staff'", earlier);
    this.copyStaff(empty, earlier);
    for (const table of ['staff', 'practice', 'students']) this.sql.run(`DELETE FROM ${table} WHERE course = ?`, empty);
    this.sql.run('DELETE FROM courses WHERE id = ?', empty);
    this.sql.run('UPDATE courses SET archived_at = NULL WHERE id = ?', earlier);
  }

  private copyStaff(from: number, to: number): void {
    this.sql.run('INSERT INTO staff SELECT ?, member, role FROM staff WHERE course = ?', to, from);
    this.sql.run(
      "INSERT OR REPLACE INTO contacts SELECT ?, account, wants, closed, conversation, digest_at FROM contacts WHERE course = ? AND wants = 'staff'",
      to,
      from,
    );
  }

  private select(condition: string, ...values: unknown[]): Course[] {
    const columns =
      'id, server, name, zone, slip_days AS slipDays, gradebooks, maxima, roster_columns AS rosterColumns, archived_at AS archivedAt, revision';
    return this.sql.all<Row>(`SELECT ${columns} FROM courses WHERE ${condition}`, ...values).map((row) => ({
      ...row,
      gradebooks: JSON.parse(row.gradebooks),
      maxima: JSON.parse(row.maxima),
      rosterColumns: JSON.parse(row.rosterColumns),
    }));
  }
}
