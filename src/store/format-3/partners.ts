import type Sqlite from 'better-sqlite3';

export function partners(database: Sqlite.Database): void {
  database.exec(`
    ALTER TABLE students ADD is_group INTEGER NOT NULL DEFAULT 0;

    CREATE TABLE partners (
      student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
      assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
      owner INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,   -- the group's own row
      PRIMARY KEY (student, assignment)
    ) WITHOUT ROWID;
    CREATE INDEX partners_by_owner ON partners (owner);

    CREATE TABLE invitations (
      student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
      assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
      invited INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
      PRIMARY KEY (student, assignment, invited)
    ) WITHOUT ROWID;
    CREATE INDEX invitations_by_invited ON invitations (invited, assignment);
  `);
}
