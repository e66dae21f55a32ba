import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { badInput, Refusal } from '../refusal.js';
import { MIGRATIONS } from './migrations.js';

const Database: typeof Sqlite = createRequire(import.meta.url)('better-sqlite3');
/** "Wtns", so that another program's database is never taken for ours. */
const APPLICATION_ID = 0x57746e73;

/** Opens or creates the database, and brings it up to date. */
export function openDatabase(path: string, migrations = MIGRATIONS): Sqlite.Database {
  let database: Sqlite.Database | undefined;
  try {
    if (path !== ':memory:') mkdirSync(dirname(path), { recursive: true });
    database = new Database(path);
    const version = versionOf(database, migrations);
    for (const setting of [
      'journal_mode = WAL',
      'synchronous = FULL',
      'foreign_keys = ON',
      'secure_delete = ON',
      'temp_store = MEMORY',
    ])
      database.pragma(setting);
    if (version < migrations.length) migrate(database, version, migrations);
    // From here on a locked database is waited for between turns of the event loop, not inside SQLite.
    database.pragma('busy_timeout = 0');
    return database;
  } catch (error) {
    database?.close();
    throw explain(path, error);
  }
}

/** Checks an existing database without changing it, and gives its version. */
export function inspectDatabase(path: string): { version: number; current: number; integrity: string } {
  return reading(path, (database) => ({
    version: versionOf(database, MIGRATIONS),
    current: MIGRATIONS.length,
    integrity: `${database.pragma('integrity_check', { simple: true })}`,
  }));
}

/** A consistent copy, even while the bot is writing. */
export function backUp(path: string, target: string): void {
  if (existsSync(target))
    throw badInput(`${target} already exists. Choose another name, so that no backup is overwritten.`);
  mkdirSync(dirname(target), { recursive: true });
  reading(path, (database) => database.prepare('VACUUM INTO ?').run(target));
}

function reading<T>(path: string, read: (database: Sqlite.Database) => T): T {
  if (!existsSync(path)) throw badInput(`There is no database at ${path}. Set WITNESS_DB to its path.`);
  let database: Sqlite.Database | undefined;
  try {
    database = new Database(path, { readonly: true });
    return read(database);
  } catch (error) {
    throw explain(path, error);
  } finally {
    database?.close();
  }
}

function versionOf(database: Sqlite.Database, migrations: readonly string[]): number {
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

function migrate(database: Sqlite.Database, from: number, migrations: readonly string[]): void {
  if (from > 0) {
    const backup = `${database.name}.v${from}.bak`;
    rmSync(backup, { force: true });
    database.prepare('VACUUM INTO ?').run(backup);
  }
  const upgrade = database.transaction(() => {
    // Another process may have migrated while this one waited for the lock.
    for (const step of migrations.slice(versionOf(database, migrations))) database.exec(step);
    database.pragma(`user_version = ${migrations.length}`);
    database.pragma(`application_id = ${APPLICATION_ID}`);
  });
  upgrade.immediate();
}

function explain(path: string, error: unknown): Error {
  return error instanceof Refusal
    ? error
    : badInput(
        `The database ${path} cannot be used: ${(error as Error).message}. Check the path and its permissions, or restore a backup.`,
      );
}
