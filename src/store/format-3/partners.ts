import type Sqlite from 'better-sqlite3';

export function partners(database: Sqlite.Database): void {
  database.exec(`
    ALTER TABLE students ADD is_group INTEGER NOT NULL DEFAULT 0;

    CREATE TABLE partners (
      student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
      assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
      owner INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,   -- the group's own row
      account TEXT,             -- the student's at the time, so that it can follow a corrected link
      PRIMARY KEY (student, assignment)
    ) WITHOUT ROWID;
    CREATE INDEX partners_by_owner ON partners (owner);

    CREATE TABLE invitations (
      student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
      assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
      course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
      account TEXT NOT NULL,    -- whom the student has invited
      PRIMARY KEY (student, assignment, account)
    ) WITHOUT ROWID;
    CREATE INDEX invitations_by_account ON invitations (assignment, account);
  `);
}
