import type Sqlite from 'better-sqlite3';

export function marking(database: Sqlite.Database): void {
  database.exec(`
    ALTER TABLE holds RENAME TO old_holds;
    CREATE TABLE holds (
      course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
      account TEXT NOT NULL,
      place TEXT NOT NULL,        -- 'in hand', or 'ahead' for the one that the marker takes next
      submission INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
      locked_at INTEGER,          -- NULL if it keeps nobody else from marking
      PRIMARY KEY (course, account, place)
    ) WITHOUT ROWID;
    INSERT INTO holds SELECT course, account, 'in hand', submission, at FROM old_holds;
    DROP TABLE old_holds;
    CREATE INDEX holds_by_submission ON holds (submission);

    CREATE INDEX marks_by_answer ON events (detail ->> 'submission') WHERE type = 'mark';

    CREATE TABLE passes (
      hash TEXT PRIMARY KEY,      -- of the token in a link to the marking desk, or in its cookie
      kind TEXT NOT NULL,
      course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
      account TEXT NOT NULL,
      name TEXT NOT NULL,
      roles TEXT NOT NULL,        -- the account's roles that are on the staff list, as JSON
      is_admin INTEGER NOT NULL,
      expires INTEGER NOT NULL
    ) WITHOUT ROWID;
    CREATE INDEX passes_by_account ON passes (course, account);
  `);
}
