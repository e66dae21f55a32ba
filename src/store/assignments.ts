import type { Assignment } from '../problems/assignment.js';
import type { Sql } from './sql.js';

export interface StoredAssignment extends Assignment {
  /** The row, as `id` is the name that people type. */
  key: number;
  published: boolean;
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

  publish(key: number): void {
    this.sql.run('UPDATE assignments SET published = 1 WHERE id = ?', key);
  }

  remove(key: number): void {
    this.sql.run('DELETE FROM assignments WHERE id = ?', key);
  }

  private select(condition: string, ...values: unknown[]): StoredAssignment[] {
    const rows = this.sql.all<{ id: number; definition: string; published: number }>(
      `SELECT id, definition, published FROM assignments WHERE ${condition}`,
      ...values,
    );
    return rows.map(({ id, definition, published }) => {
      const cached = this.parsed.get(id);
      const assignment: Assignment = cached?.text === definition ? cached.assignment : JSON.parse(definition);
      this.parsed.set(id, { text: definition, assignment });
      return { ...assignment, key: id, published: published === 1 };
    });
  }
}
