import { withoutDirections } from '../notation/text/names.js';
import type { Sql } from './sql.js';

/** Who did something: an account, or null for the system. */
export type Actor = string | null;

/** In place of the account of someone who has been erased. */
export const ERASED = '(erased)';

/** The latest chat name of each account that has made a change, so that a new name makes no new person. */
export class Names {
  constructor(private readonly sql: Sql) {}

  keep(course: number, { id, name }: { id: string; name: string }): void {
    if (id && name !== id && name !== this.of(course, id))
      this.sql.run('INSERT OR REPLACE INTO names VALUES (?, ?, ?)', course, id, name);
  }

  of(course: number, actor: Actor): string {
    if (actor === null) return 'Witness';
    if (actor === ERASED) return 'someone since erased';
    return withoutDirections(
      this.sql.column<string>('SELECT name FROM names WHERE course = ? AND account = ?', course, actor)[0] ?? actor,
    );
  }
}
