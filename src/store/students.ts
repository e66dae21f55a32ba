import { folded, withoutDirections } from '../notation/text/names.js';
import type { Sql } from './sql.js';

/** Who someone is to the school. A field that is not known is empty. */
export interface Person {
  name: string;
  number: string;
  login: string;
  email: string;
  extra: {
    first?: string;
    last?: string;
    canvasId?: string;
    section?: string;
    sortableName?: string;
    /** The issuer and the user's id, from the LMS link. */
    lmsUser?: string;
  };
}

export interface Student extends Person {
  id: number;
  course: number;
  account: string | null;
  /** 1 on the roster, 0 no longer on it, null never on it. */
  listed: 0 | 1 | null;
  code: string | null;
  /** Staff who are not on the roster. Their work counts nowhere. */
  trial: boolean;
  /** No person, but the owner of some partners' written work. Only `byId` gives such a row. */
  isGroup: boolean;
}

export class Students {
  constructor(private readonly sql: Sql) {
    sql.database.function('folded', { deterministic: true }, folded);
  }

  all(course: number): Student[] {
    return this.select('course = ? AND NOT is_group ORDER BY id', course);
  }

  /** The next few after an id, for reading a large class without holding up other requests. */
  page(course: number, after: number, size: number): Student[] {
    return this.select('+course = ? AND id > ? AND NOT is_group ORDER BY id LIMIT ?', course, after, size);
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

  /** By account, student number, login, email or name. */
  matching(course: number, key: string): Student[] {
    const fields =
      'account = @key OR number = @key OR login = @key COLLATE NOCASE OR email = @key COLLATE NOCASE OR name = @key COLLATE NOCASE';
    return this.select(`course = @course AND NOT is_group AND (${fields})`, { course, key });
  }

  /** As `matching`, in any script's letter case, and with or without accents. It calls out of SQLite for every row. */
  resembling(course: number, typed: string): Student[] {
    const fields = 'folded(number), folded(login), folded(email), folded(name)';
    const key = folded(typed);
    return key ? this.select(`course = ? AND NOT is_group AND ? IN (${fields})`, course, key) : [];
  }

  /** For autocomplete. */
  containing(course: number, part: string, most: number): Student[] {
    const condition =
      "course = ? AND NOT trial AND NOT is_group AND instr(folded(name || ' ' || number || ' ' || email), ?)";
    return this.select(`${condition} ORDER BY name LIMIT ?`, course, folded(part), most);
  }

  /** Staff's trials count nowhere. The work of someone whom the roster has dropped is kept, but waits on nobody. */
  statusOf(id: number): { trial: boolean; isUnlisted: boolean } {
    const row = this.sql.get<{ trial: number; listed: number }>('SELECT trial, listed FROM students WHERE id = ?', id);
    return { trial: row?.trial === 1, isUnlisted: row?.listed === 0 };
  }

  /** Adds the account, or brings its chat name up to date. A name from the roster stays. */
  ensure(course: number, account: string, name: string, trial = false): Student {
    this.sql.run(
      'INSERT INTO students (course, account, name, trial) VALUES (?, ?, ?, ?) ON CONFLICT (course, account) DO UPDATE SET name = excluded.name WHERE listed IS NULL',
      course,
      account,
      name,
      Number(trial),
    );
    const student = this.byAccount(course, account) as Student;
    this.sql.run('INSERT OR IGNORE INTO links (account, student) VALUES (?, ?)', account, student.id);
    return student;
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

  setTrial(id: number, trial: boolean): void {
    this.sql.run('UPDATE students SET trial = ? WHERE id = ?', Number(trial), id);
  }

  private select(condition: string, ...values: unknown[]): Student[] {
    const rows = this.sql.all<
      Omit<Student, 'extra' | 'trial' | 'isGroup'> & { extra: string; trial: number; isGroup: number }
    >(
      `SELECT id, course, account, name, number, login, email, extra, listed, code, trial, is_group AS isGroup FROM students WHERE ${condition}`,
      ...values,
    );
    return rows.map((row) => ({
      ...row,
      name: withoutDirections(row.name),
      extra: JSON.parse(row.extra),
      trial: row.trial === 1,
      isGroup: row.isGroup === 1,
    }));
  }
}
