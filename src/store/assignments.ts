import type { Assignment } from '../problems/assignment.js';
import type { Sql } from './sql.js';

export interface StoredAssignment extends Assignment {
  /** The row, as `id` is the name that people type. */
  key: number;
  course: number;
  published: boolean;
  /** Where it is announced. */
  channel: string | null;
  marksReleased: boolean;
  solutionsReleased: boolean;
}

interface Row extends Pick<StoredAssignment, 'key' | 'course' | 'channel'> {
  definition: string;
  published: number;
  marks: number;
  solutions: number;
}

/** Without what the store adds. */
export function definitionOf(stored: StoredAssignment): Assignment {
  const { key, course, published, channel, marksReleased, solutionsReleased, ...definition } = stored;
  return definition;
}

export class Assignments {
  /** Parsed definitions, each kept until its text changes. */
  private readonly parsed = new Map<number, { text: string; assignment: Assignment }>();

  constructor(private readonly sql: Sql) {}

  all(course: number): StoredAssignment[] {
    return this.select('course = ?', course).sort((a, b) => a.due - b.due);
  }

  published(course: number): StoredAssignment[] {
    return this.all(course).filter(({ published }) => published);
  }

  named(course: number, name: string): StoredAssignment | undefined {
    return this.select('course = ? AND name = ?', course, name)[0];
  }

  byKey(key: number): StoredAssignment {
    return this.select('id = ?', key)[0];
  }

  save(course: number, assignment: Assignment): StoredAssignment {
    const upsert =
      'INSERT INTO assignments (course, name, definition) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET definition = excluded.definition';
    this.sql.run(upsert, course, assignment.id, JSON.stringify(assignment));
    return this.named(course, assignment.id) as StoredAssignment;
  }

  setState({ key, published, channel, marksReleased, solutionsReleased }: StoredAssignment): void {
    this.sql.run(
      'UPDATE assignments SET published = ?, channel = ?, marks_released = ?, solutions_released = ? WHERE id = ?',
      Number(published),
      channel,
      Number(marksReleased),
      Number(solutionsReleased),
      key,
    );
  }

  remove(key: number): void {
    for (const table of ['submissions', 'appeals']) this.sql.run(`DELETE FROM ${table} WHERE ${rowsOf('1')}`, { key });
    this.sql.run('DELETE FROM assignments WHERE id = @key', { key });
  }

  /** The problems that a student has opened, answered or appealed, or that staff have ruled on for one. */
  problemsOnRecord(key: number): Set<number> {
    const sources = [
      ...['instances', 'submissions', 'appeals'].map(
        (table) => `SELECT problem FROM ${table} WHERE ${rowsOf('NOT trial')}`,
      ),
      `SELECT detail ->> 'problem' FROM events WHERE ${rowsOf('NOT trial')}`,
    ];
    return new Set(this.sql.column<number>(sources.join(' UNION '), { key }));
  }

  /** Deletes staff's own trials of a problem, for when another takes its place. */
  clearTrials(key: number, problem: number): void {
    for (const table of ['submissions', 'instances', 'appeals'])
      this.sql.run(`DELETE FROM ${table} WHERE ${rowsOf('trial')} AND problem = @problem`, { key, problem });
    this.sql.run(`DELETE FROM events WHERE ${rowsOf('trial')} AND detail ->> 'problem' = @problem`, { key, problem });
  }

  private select(condition: string, ...values: unknown[]): StoredAssignment[] {
    const columns =
      'id AS key, course, channel, definition, published, marks_released AS marks, solutions_released AS solutions';
    const rows = this.sql.all<Row>(`SELECT ${columns} FROM assignments WHERE ${condition}`, ...values);
    return rows.map(({ key, course, channel, definition, published, marks, solutions }) => {
      return {
        key,
        course,
        channel,
        published: published === 1,
        marksReleased: marks === 1,
        solutionsReleased: solutions === 1,
        // Last, since adding fields after a spread is several times slower.
        ...this.parse(key, definition),
      };
    });
  }

  private parse(key: number, text: string): Assignment {
    const cached = this.parsed.get(key);
    if (cached?.text === text) return cached.assignment;
    const assignment = definitionOf(JSON.parse(text));
    this.parsed.set(key, { text, assignment });
    return assignment;
  }
}

/** The rows of the assignment `@key` whose students meet a condition. Naming the students lets their index serve. */
function rowsOf(students: string): string {
  const course = 'SELECT course FROM assignments WHERE id = @key';
  return `assignment = @key AND student IN (SELECT id FROM students WHERE course = (${course}) AND ${students})`;
}
