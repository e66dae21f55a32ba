import { chmodSync, closeSync, existsSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { badInput, Refusal } from '../refusal.js';
import { MIGRATIONS, type Migration } from './migrations.js';

const Database: typeof Sqlite = createRequire(import.meta.url)('better-sqlite3');
/** "Wtns", so that another program's database is never taken for ours. */
const APPLICATION_ID = 0x57746e73;
const OWNER_ONLY = 0o600;
const SETTINGS = ['journal_mode = WAL', 'synchronous = FULL', 'secure_delete = ON', 'temp_store = MEMORY'];

/** Opens or creates the database, and brings it up to date. */
export function openDatabase(path: string, migrations = MIGRATIONS): Sqlite.Database {
  const isFile = path !== ':memory:';
  let database: Sqlite.Database | undefined;
  try {
    if (isFile && !existsSync(path)) createPrivately(path);
    database = new Database(path);
    const version = versionOf(database, migrations);
    if (isFile) keepPrivate([path, `${path}-wal`, `${path}-shm`, ...migrationBackups(path)]);
    for (const setting of SETTINGS) database.pragma(setting);
    if (version < migrations.length) migrate(database, version, migrations);
    database.pragma('foreign_keys = ON');
    // From here on a locked database is waited for between turns of the event loop, not inside SQLite.
    database.pragma('busy_timeout = 0');
    return database;
  } catch (error) {
    database?.close();
    throw explain(path, error);
  }
}

/** Reads an existing database without changing it. */
export function reading<T>(path: string, read: (database: Sqlite.Database, version: number) => T): T {
  if (!existsSync(path)) throw badInput(`There is no database at ${path}. Set WITNESS_DB to its path.`);
  let database: Sqlite.Database | undefined;
  try {
    database = new Database(path, { readonly: true });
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
    version: versionOf(database, MIGRATIONS),
    current: MIGRATIONS.length,
    integrity: `${database.pragma('integrity_check', { simple: true })}`,
    stuck: version < 2 ? [] : (database.prepare(STUCK_NOTICES).all({ now: Date.now() }) as Inspection['stuck']),
  }));
}

/** A consistent copy, even while the bot is writing. */
export function backUp(path: string, target: string): void {
  if (existsSync(target))
    throw badInput(`${target} already exists. Choose another name, so that no backup is overwritten.`);
  reading(path, (database) => copy(database, target));
}

/** The copies that were made before each migration. */
export function migrationBackups(path: string): string[] {
  return MIGRATIONS.map((_, version) => backupPath(path, version)).filter((backup) => existsSync(backup));
}

function backupPath(path: string, version: number): string {
  return `${path}.v${version}.bak`;
}

function copy(database: Sqlite.Database, target: string): void {
  // A database that cannot be read is not the target's fault.
  database.prepare('SELECT 1 FROM sqlite_schema').get();
  try {
    createPrivately(target);
    database.prepare('VACUUM INTO ?').run(target);
  } catch (error) {
    if (existsSync(target)) rmSync(target);
    throw badInput(
      `The backup ${target} could not be written: ${(error as Error).message}. Check that its folder can be written, and has room.`,
    );
  }
}

/** SQLite gives its log the same permissions as the database. */
function createPrivately(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  closeSync(openSync(path, 'a', OWNER_ONLY));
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

function versionOf(database: Sqlite.Database, migrations: readonly Migration[]): number {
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

/** All the steps are one transaction, so a crash leaves the old format whole. */
function migrate(database: Sqlite.Database, from: number, migrations: readonly Migration[]): void {
  if (from > 0) {
    const backup = backupPath(database.name, from);
    rmSync(backup, { force: true });
    copy(database, backup);
  }
  // Dropping a table in order to rebuild it would otherwise delete the rows that refer to it.
  database.pragma('foreign_keys = OFF');
  const upgrade = database.transaction(() => {
    // Another process may have migrated while this one waited for the lock.
    for (const step of migrations.slice(versionOf(database, migrations))) {
      if (typeof step === 'string') database.exec(step);
      else step(database);
    }
    database.pragma(`user_version = ${migrations.length}`);
    database.pragma(`application_id = ${APPLICATION_ID}`);
  });
  upgrade.immediate();
  if (from > 0) database.pragma('wal_checkpoint(TRUNCATE)');
}

function explain(path: string, error: unknown): Error {
  return error instanceof Refusal
    ? error
    : badInput(
        `The database ${path} cannot be used: ${(error as Error).message}. Check the path, its permissions and that the disk has room, or restore a backup.`,
      );
}
