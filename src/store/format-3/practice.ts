import type Sqlite from 'better-sqlite3';

export function practice(database: Sqlite.Database): void {
  database.exec(`
    -- Each practice problem that an account was dealt, for its own revision alone.
    CREATE TABLE practice_rounds (
      id INTEGER PRIMARY KEY AUTOINCREMENT,
      course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
      account TEXT NOT NULL,
      at INTEGER NOT NULL,
      kind TEXT NOT NULL,
      assignment INTEGER REFERENCES assignments ON DELETE CASCADE,   -- with problem, if it was a variant of homework
      problem INTEGER,
      is_revision INTEGER NOT NULL,
      credit REAL   -- of the first answer; 0 if the solution came first
    );

    CREATE INDEX practice_rounds_by_account ON practice_rounds (course, account, id);
    CREATE INDEX practice_rounds_by_assignment ON practice_rounds (assignment);
  `);
}
