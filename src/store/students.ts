import type { Sql } from './sql.js';

/** Who someone is to the school. A field that is not known is empty. */
export interface Person {
  name: string;
  number: string;
  login: string;
  email: string;
  extra: { first?: string; last?: string; canvasId?: string; section?: string; sortableName?: string };
}

export interface Student extends Person {
  id: number;
  account: string | null;
  /** 1 on the roster, 0 no longer on it, null never on it. */
  listed: 0 | 1 | null;
  code: string | null;
}

export class Students {
  constructor(private readonly sql: Sql) {}

  all(course: number): Student[] {
    return this.select('course = ? ORDER BY id', course);
  }

  /** The next few after an id, for reading a large class without holding up other requests. */
  page(course: number, after: number, size: number): Student[] {
    return this.select('+course = ? AND id > ? ORDER BY id LIMIT ?', course, after, size);
  }

  byId(id: number): Student | undefined {
    return this.select('id = ?', id)[0];
  }

  byAccount(course: number, account: string): Student | undefined {
    return this.select('course = ? AND account = ?', course, account)[0];
  }

  byCode(course: number, code: string): Student | undefined {
    return this.select('code = ? AND course = ?', code, course)[0];
  }

  /** By account, student number, login, email or name, in the current course or, if asked, its archived terms too. */
  matching(course: number, key: string, withArchives = false): Student[] {
    const courses = withArchives
      ? 'IN (SELECT id FROM courses WHERE server = (SELECT server FROM courses WHERE id = @course))'
      : '= @course';
    const fields =
      'account = @key OR number = @key OR login = @key COLLATE NOCASE OR email = @key COLLATE NOCASE OR name = @key COLLATE NOCASE';
    return this.select(`course ${courses} AND (${fields})`, { course, key });
  }

  /** Adds the account, or brings its chat name up to date. A name from the roster stays. */
  ensure(course: number, account: string, name: string): Student {
    this.sql.run(
      'INSERT INTO students (course, account, name) VALUES (?, ?, ?) ON CONFLICT (course, account) DO UPDATE SET name = excluded.name WHERE listed IS NULL',
      course,
      account,
      name,
    );
    return this.byAccount(course, account) as Student;
  }

  /** Adds a roster row, or with an id updates one. */
  list(course: number, { name, number, login, email, extra }: Person, id?: number): void {
    const values = [name, number, login, email, JSON.stringify(extra)];
    if (id === undefined)
      this.sql.run(
        'INSERT INTO students (name, number, login, email, extra, listed, course) VALUES (?, ?, ?, ?, ?, 1, ?)',
        ...values,
        course,
      );
    else
      this.sql.run(
        'UPDATE students SET name = ?, number = ?, login = ?, email = ?, extra = ?, listed = 1 WHERE id = ?',
        ...values,
        id,
      );
  }

  unlist(id: number): void {
    this.sql.run('UPDATE students SET listed = 0 WHERE id = ?', id);
  }

  setCode(id: number, code: string): void {
    this.sql.run('UPDATE students SET code = ? WHERE id = ?', code, id);
  }

  unlink(id: number): void {
    this.sql.run('UPDATE students SET account = NULL WHERE id = ?', id);
  }

  /** Gives a roster row this account, and all that was done from it or for it. Gives the other rows that had any. */
  link(course: number, id: number, account: string): number[] {
    const earlier = this.byAccount(course, account);
    const tables = ['instances', 'submissions', 'appeals', 'events'];
    const elsewhere =
      'student IN (SELECT id FROM students WHERE course = @course AND id != @id) AND account = @account';
    const donors = this.sql.all<{ student: number }>(
      tables.map((table) => `SELECT student FROM ${table} WHERE ${elsewhere}`).join(' UNION '),
      { course, id, account },
    );
    for (const { student } of donors) {
      for (const table of tables)
        this.sql.run(`UPDATE ${table} SET student = ? WHERE student = ? AND account = ?`, id, student, account);
    }
    if (earlier?.listed === null) this.erase(earlier.id);
    else if (earlier) this.unlink(earlier.id);
    this.sql.run('UPDATE students SET account = ?, code = NULL WHERE id = ?', account, id);
    return donors.map((row) => row.student).filter((student) => this.byId(student));
  }

  /** The students of this server's earlier terms. */
  archived(course: number): Student[] {
    return this.select(
      'course IN (SELECT id FROM courses WHERE archived_at AND server = (SELECT server FROM courses WHERE id = ?))',
      course,
    );
  }

  /** Their work goes too, by cascade. */
  erase(id: number): void {
    this.sql.run('DELETE FROM students WHERE id = ?', id);
  }

  private select(condition: string, ...values: unknown[]): Student[] {
    const rows = this.sql.all<Omit<Student, 'extra'> & { extra: string }>(
      `SELECT id, account, name, number, login, email, extra, listed, code FROM students WHERE ${condition}`,
      ...values,
    );
    return rows.map((row) => ({ ...row, extra: JSON.parse(row.extra) }));
  }
}
