import { chmodSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { log } from '../log.js';
import { badInput, Refusal } from '../refusal.js';
import { connect, dropStaleLog } from './connect.js';
import { createPrivately, folderOf, OWNER_ONLY } from './files/disk.js';
import { filesIn, isBackup, unpack, writeCopy } from './files/packing.js';
import { removeMovedFiles } from './format-3/files.js';
import { MIGRATIONS, type Migration } from './migrations.js';
import { beforeMigration, oldCopies, setAside } from './old-copies.js';
import { oweRewrite, scrub } from './scrub.js';

/** "Wtns", so that another program's database is never taken for ours. */
const APPLICATION_ID = 0x57746e73;
const SETTINGS = ['journal_mode = WAL', 'synchronous = FULL', 'secure_delete = ON', 'temp_store = MEMORY'];

/** Opens or creates the database, and brings it up to date. A backup becomes a live database. */
export function openDatabase(path: string, migrations = MIGRATIONS): Sqlite.Database {
  const isFile = path !== ':memory:';
  let database: Sqlite.Database | undefined;
  try {
    if (isFile) (existsSync(path) ? dropStaleLog : create)(path);
    database = connect(path);
    const version = versionOf(database, migrations);
    if (isFile) keepPrivate([path, `${path}-wal`, `${path}-shm`, ...oldCopies(path)]);
    for (const setting of SETTINGS) database.pragma(setting);
    if (version < migrations.length || isBackup(database)) bringUpToDate(database, version, migrations);
    database.pragma('foreign_keys = ON');
    // From here on a locked database is waited for between turns of the event loop, not inside SQLite.
    database.pragma('busy_timeout = 0');
    return database;
  } catch (error) {
    database?.close();
    throw explain(path, error);
  }
}

/** Files without their database would be swept as orphans, though it may only have been moved. */
function create(path: string): void {
  if (existsSync(folderOf(path)) && !existsSync(path))
    log('warn', 'The database is gone, so its files were set aside', { to: folderOf(`${setAside(path)}`) });
  createPrivately(path);
}

/** Reads an existing database without changing it. */
export function reading<T>(path: string, read: (database: Sqlite.Database, version: number) => T): T {
  if (!existsSync(path)) throw badInput(`There is no database at ${path}. Set WITNESS_DB to its path.`);
  let database: Sqlite.Database | undefined;
  try {
    database = connect(path, { readonly: true });
    return read(database, Number(database.pragma('user_version', { simple: true })));
  } catch (error) {
    throw explain(path, error);
  } finally {
    database?.close();
  }
}

export interface Inspection {
  version: number;
  current: number;
  integrity: string;
  /** The keys of files that have a row, and are not in the folder. */
  missing: string[];
  /** Notices that failed, or are waiting after a failure or for over an hour. */
  stuck: { server: string; reason: string; count: number }[];
}

const STUCK_NOTICES = `
  SELECT server, coalesce(reason, 'the bot has not been connected') AS reason, count(*) AS count
  FROM outbox JOIN courses c ON c.id = course
  WHERE archived_at IS NULL AND (server LIKE 'discord:%' OR server LIKE 'slack:%')
    AND (state = 'failed' AND due_at > @now - 7 * 86400000 OR state = 'waiting' AND (reason IS NOT NULL OR due_at < @now - 3600000))
  GROUP BY 1, 2`;

export function inspectDatabase(path: string): Inspection {
  return reading(path, (database, version) => ({
    version: versionOf(database),
    current: MIGRATIONS.length,
    integrity: `${database.pragma('integrity_check', { simple: true })}`,
    // The bot may delete a file while this looks, so one that is missing must still have its row.
    missing: filesIn(database)
      .map(({ key }) => key)
      .filter((key) => !existsSync(join(folderOf(path), key)))
      .filter((key) => database.prepare('SELECT 1 FROM files WHERE key = ?').get(key)),
    stuck: version < 2 ? [] : (database.prepare(STUCK_NOTICES).all({ now: Date.now() }) as Inspection['stuck']),
  }));
}

function keepPrivate(paths: string[]): void {
  for (const path of paths.filter((candidate) => existsSync(candidate))) {
    try {
      chmodSync(path, OWNER_ONLY);
    } catch {
      // Only its owner may change a file's mode, and another user may have been given leave to use it.
    }
  }
}

export function versionOf(database: Sqlite.Database, migrations = MIGRATIONS): number {
  const version = Number(database.pragma('user_version', { simple: true }));
  if (version > migrations.length) {
    throw badInput(
      `${database.name} is from a newer version of Witness (format ${version}; this one reads up to ${migrations.length}). Upgrade Witness, or restore a backup.`,
    );
  }
  const ours = database.pragma('application_id', { simple: true }) === APPLICATION_ID;
  if (!ours && database.prepare('SELECT 1 FROM sqlite_schema').get())
    throw badInput(`${database.name} belongs to another program. Set WITNESS_DB to another path.`);
  return version;
}

/** It is one transaction, so a crash leaves the old format, or the backup, whole. */
function bringUpToDate(database: Sqlite.Database, from: number, migrations: readonly Migration[]): void {
  if (from > 0 && from < migrations.length) {
    // The copy from an earlier try may have the room that this one needs.
    rmSync(beforeMigration(database.name, from), { force: true });
    writeCopy(database, beforeMigration(database.name, from));
  }
  // Dropping a table in order to rebuild it would otherwise delete the rows that refer to it.
  database.pragma('foreign_keys = OFF');
  // Zeroing the files that leave would write as much again. The rewrite below clears them.
  database.pragma('secure_delete = OFF');
  const upgrade = database.transaction(() => {
    // Another process may have done all this while this one waited for the lock.
    for (const step of migrations.slice(versionOf(database, migrations))) {
      if (typeof step === 'string') database.exec(step);
      else step(database);
    }
    if (isBackup(database)) unpack(database);
    if (from > 0) oweRewrite(database);
    database.pragma(`user_version = ${migrations.length}`);
    database.pragma(`application_id = ${APPLICATION_ID}`);
  });
  try {
    upgrade.immediate();
  } catch (error) {
    removeMovedFiles(database);
    throw error;
  }
  database.pragma('secure_delete = ON');
  if (from > 0) scrub(database);
}

function explain(path: string, error: unknown): Error {
  return error instanceof Refusal
    ? error
    : badInput(
        `The database ${path} cannot be used: ${(error as Error).message}. Check the path, its permissions and that the disk has room, or restore a backup.`,
      );
}
