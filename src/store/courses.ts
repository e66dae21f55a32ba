import type { Sql } from './sql.js';

export interface Course {
  id: number;
  server: string;
  name: string | null;
  zone: string | null;
  /** Grade column headers by LMS, once a roster has been imported. */
  gradebooks: Record<string, string[]> | null;
}

export class Courses {
  constructor(private readonly sql: Sql) {}

  current(server: string): Course | undefined {
    const row = this.sql.get<Omit<Course, 'gradebooks'> & { gradebooks: string | null }>(
      'SELECT id, server, name, zone, gradebooks FROM courses WHERE server = ? AND archived_at IS NULL',
      server,
    );
    return row && { ...row, gradebooks: row.gradebooks === null ? null : JSON.parse(row.gradebooks) };
  }

  ensure(server: string, organization?: string): Course {
    this.sql.run('INSERT OR IGNORE INTO courses (server, organization) VALUES (?, ?)', server, organization);
    return this.current(server) as Course;
  }

  describe(course: number, name: string | undefined, zone: string | undefined): void {
    this.sql.run(
      'UPDATE courses SET name = coalesce(?, name), zone = coalesce(?, zone) WHERE id = ?',
      name,
      zone,
      course,
    );
  }

  keepGradebook(course: number, lms: string, headers: string[]): void {
    this.sql.run(
      "UPDATE courses SET gradebooks = json_set(coalesce(gradebooks, '{}'), '$.' || ?, json(?)) WHERE id = ?",
      lms,
      JSON.stringify(headers),
      course,
    );
  }

  /** The new course keeps the zone and the staff. */
  archive(course: number, at: number): void {
    this.sql.run('UPDATE courses SET archived_at = ? WHERE id = ?', at, course);
    const next = this.sql.run(
      'INSERT INTO courses (server, organization, zone) SELECT server, organization, zone FROM courses WHERE id = ?',
      course,
    );
    this.sql.run('INSERT INTO staff SELECT ?, member FROM staff WHERE course = ?', next, course);
    this.sql.run('DELETE FROM practice WHERE course = ?', course);
  }

  /** Accounts, and roles written as `&ID`. */
  staff(course: number): string[] {
    return this.sql
      .all<{ member: string }>('SELECT member FROM staff WHERE course = ?', course)
      .map((row) => row.member);
  }

  setStaff(course: number, member: string, isStaff: boolean): void {
    this.sql.run(
      isStaff ? 'INSERT OR IGNORE INTO staff VALUES (?, ?)' : 'DELETE FROM staff WHERE course = ? AND member = ?',
      course,
      member,
    );
  }
}
