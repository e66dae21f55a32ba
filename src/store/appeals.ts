import type { Slot } from './instances.js';
import type { Sql } from './sql.js';

export interface Appeal extends Slot {
  id: number;
  at: number;
  message: string;
  response: string | null;
}

export class Appeals {
  constructor(private readonly sql: Sql) {}

  /** A second message joins the open appeal on that problem. */
  open(slot: Slot, account: string, at: number, message: string): number {
    const earlier = this.of(slot.student, slot.assignment).find(
      (appeal) => appeal.problem === slot.problem && appeal.response === null,
    );
    if (!earlier)
      return this.sql.run(
        'INSERT INTO appeals (assignment, student, problem, account, at, message) VALUES (?, ?, ?, ?, ?, ?)',
        slot.assignment,
        slot.student,
        slot.problem,
        account,
        at,
        message,
      );
    if (!earlier.message.split('\n').includes(message))
      this.sql.run('UPDATE appeals SET message = ? WHERE id = ?', `${earlier.message}\n${message}`, earlier.id);
    return earlier.id;
  }

  of(student: number, assignment: number): Appeal[] {
    return this.sql.all('SELECT * FROM appeals WHERE student = ? AND assignment = ? ORDER BY id', student, assignment);
  }

  byId(id: number): Appeal | undefined {
    return this.sql.get('SELECT * FROM appeals WHERE id = ?', id);
  }

  unanswered(course: number): Appeal[] {
    return this.sql.all(
      'SELECT * FROM appeals INDEXED BY open_appeals WHERE response IS NULL AND assignment IN (SELECT id FROM assignments WHERE course = ?) ORDER BY id',
      course,
    );
  }

  answer(id: number, response: string): void {
    this.sql.run('UPDATE appeals SET response = ? WHERE id = ?', response, id);
  }
}
