// Files leave the database for a folder beside it.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type Sqlite from 'better-sqlite3';
import { folderOf, makeFolder, sync, writeSynced } from '../files/disk.js';

const TABLES = `
  ALTER TABLE files RENAME TO old_files;
  DROP INDEX files_by_submission;

  -- Each row has one owner, and goes with it. Several rows may name one file.
  CREATE TABLE files (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    submission INTEGER REFERENCES submissions ON DELETE CASCADE,
    original INTEGER REFERENCES files ON DELETE CASCADE,        -- for a page: the file that it was made from
    assignment INTEGER REFERENCES assignments ON DELETE CASCADE,
    plan TEXT REFERENCES plans ON DELETE CASCADE,
    name TEXT NOT NULL,
    key TEXT NOT NULL,          -- its name in the folder
    size INTEGER NOT NULL,
    digest TEXT NOT NULL,       -- SHA-256
    CHECK ((submission IS NOT NULL) + (original IS NOT NULL) + (assignment IS NOT NULL) + (plan IS NOT NULL) = 1)
  );
  CREATE INDEX files_by_key ON files (key);
  CREATE INDEX files_by_submission ON files (submission) WHERE submission IS NOT NULL;
  CREATE INDEX files_by_original ON files (original) WHERE original IS NOT NULL;
  CREATE INDEX files_by_assignment ON files (assignment) WHERE assignment IS NOT NULL;
  CREATE INDEX files_by_digest ON files (digest) WHERE assignment IS NOT NULL;
  CREATE INDEX files_by_plan ON files (plan) WHERE plan IS NOT NULL;

  -- How far a handed-in file is on its way to being pages. One with no row waits until someone asks for them.
  CREATE TABLE conversions (
    file INTEGER PRIMARY KEY REFERENCES files ON DELETE CASCADE,
    done INTEGER NOT NULL DEFAULT 0,
    tries INTEGER NOT NULL DEFAULT 0,
    fault TEXT
  );
  CREATE INDEX waiting_conversions ON conversions (file) WHERE NOT done;

  -- The ids of each table that a restore passed over.
  CREATE TABLE skipped_numbers (name TEXT NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL);
`;

const FINISH = `
  DROP TABLE old_files;
  INSERT INTO conversions (file)
    SELECT f.id FROM files f JOIN submissions s ON s.id = f.submission
    JOIN assignments a ON a.id = s.assignment JOIN courses c ON c.id = a.course
    WHERE c.archived_at IS NULL AND s.id IN (SELECT answer FROM standings WHERE answer IS NOT NULL);
`;

type Upload = { name: string; bytes: Uint8Array };

/** The old rows go only when the migration commits. A second try writes the same names over what the first one left. */
export function files(database: Sqlite.Database): void {
  database.exec(TABLES);
  const folder = folderOf(database.name);
  const insert = database.prepare(
    'INSERT INTO files (submission, plan, name, key, size, digest) VALUES (@submission, @plan, @name, @key, @size, @digest)',
  );
  let moved = 0;
  const move = ({ name, bytes }: Upload, submission: number | null, plan: string | null): object => {
    const key = `old-${moved++}`;
    const file = { name, key, size: bytes.length, digest: createHash('sha256').update(bytes).digest('hex') };
    makeFolder(folder);
    writeSynced(join(folder, key), bytes);
    insert.run({ ...file, submission, plan });
    return file;
  };
  const column = <Value>(query: string): Value[] => database.prepare<[], Value>(query).pluck().all();

  const oldFile = database.prepare('SELECT submission, name, bytes FROM old_files WHERE id = ?');
  for (const id of column<number>('SELECT id FROM old_files ORDER BY id')) {
    const { submission, ...upload } = oldFile.get(id) as Upload & { submission: number };
    move(upload, submission, null);
  }
  const optionsOf = database.prepare('SELECT options FROM plans WHERE token = ?').pluck();
  for (const token of column<string>('SELECT token FROM plans ORDER BY token')) {
    const options: { file?: Upload | Upload[] } = deserialize(optionsOf.get(token) as Buffer);
    if (!options.file) continue;
    const file = [options.file].flat().map((upload) => move(upload, null, token));
    database.prepare('UPDATE plans SET options = ? WHERE token = ?').run(serialize({ ...options, file }), token);
  }
  if (moved > 0) sync(folder);
  database.exec(FINISH);
}

/** After a migration that failed, so that a full disk gets its room back. The lock keeps out another process's try. */
export function removeMovedFiles(database: Sqlite.Database): void {
  const folder = folderOf(database.name);
  const remove = database.transaction(() => {
    if (Number(database.pragma('user_version', { simple: true })) >= 3 || !existsSync(folder)) return;
    for (const entry of readdirSync(folder)) if (entry.startsWith('old-')) rmSync(join(folder, entry));
  });
  try {
    remove.immediate();
  } catch {
    // The migration's own error is the one to report.
  }
}
