// Buttons and staff name answers, appeals and the like by number. A restored backup would give out again the numbers
// that were used after it was made, so it skips them.
import type Sqlite from 'better-sqlite3';

const LEAST_SKIPPED = 100_000;
/** Ten a second is more than any course keeps up. It also keeps apart two restores of one backup. */
const MS_FOR_EACH = 100;

export function skipNumbers(database: Sqlite.Database, ageMs: number): void {
  const count = LEAST_SKIPPED + Math.ceil(Math.max(0, ageMs) / MS_FOR_EACH);
  database.exec(`
    INSERT INTO sqlite_sequence SELECT name, 0 FROM sqlite_schema
      WHERE type = 'table' AND sql LIKE '%AUTOINCREMENT%' AND name NOT IN (SELECT name FROM sqlite_sequence);
    INSERT INTO skipped_numbers SELECT name, seq + 1, seq + ${count} FROM sqlite_sequence;
    UPDATE sqlite_sequence SET seq = seq + ${count}`);
}
