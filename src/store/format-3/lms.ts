import type Sqlite from 'better-sqlite3';

export function lms(database: Sqlite.Database): void {
  database.exec(`
    CREATE TABLE lms_links (
      course INTEGER PRIMARY KEY REFERENCES courses ON DELETE CASCADE,
      registration TEXT NOT NULL,
      lms_course TEXT,
      code TEXT,
      made_at INTEGER NOT NULL,
      has_launches INTEGER NOT NULL,
      sync_at INTEGER,
      roster TEXT,   -- what came of the last call to each service
      grades TEXT
    );

    CREATE TABLE lms_keys (
      owner TEXT PRIMARY KEY,   -- a server, or '' for the key that is published
      private_key TEXT NOT NULL
    );

    CREATE TABLE lms_column_claims (
      assignment INTEGER PRIMARY KEY REFERENCES assignments ON DELETE CASCADE,
      until INTEGER NOT NULL
    );

    CREATE INDEX students_by_lms_user ON students (extra ->> 'lmsUser') WHERE extra ->> 'lmsUser' IS NOT NULL;
  `);
}
