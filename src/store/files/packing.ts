// A backup is one SQLite file: a copy of the database, with the files packed into a table. Opening it unpacks them.
import { createHash } from 'node:crypto';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { badInput } from '../../refusal.js';
import { connect } from '../connect.js';
import { skipNumbers } from '../numbers.js';
import { createPrivately, folderOf, makeFolder, sync, writeSynced } from './disk.js';

const MOST_TRIES = 5;
/** A waiting plan's files are the likeliest to go, so they are packed first. */
const FILES = 'SELECT key, digest FROM files GROUP BY key ORDER BY min(plan IS NULL)';

/**
 * The course as it was at one moment, even while the bot is writing. The name `target` appears only when the copy is
 * whole. Gives the keys of any files that the store has lost or spoilt.
 */
export function writeCopy(database: Sqlite.Database, target: string, at = Date.now()): string[] {
  // A database that cannot be read is not the target's fault.
  database.prepare('SELECT 1 FROM sqlite_schema').get();
  const partial = `${target}.partial`;
  const clear = (): void => {
    for (const path of [partial, `${partial}-journal`]) rmSync(path, { force: true });
  };
  try {
    createPrivately(partial);
    try {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        clear();
        createPrivately(partial);
        database.prepare('VACUUM INTO ?').run(partial);
        const damaged = pack(database, partial, at);
        if (!damaged) continue;
        sync(partial);
        renameSync(partial, target);
        sync(dirname(target));
        return damaged;
      }
      throw new Error('files kept being deleted while it was made');
    } finally {
      clear();
    }
  } catch (error) {
    throw badInput(
      `The backup ${target} could not be written: ${(error as Error).message}. Check that its folder can be written, and has room.`,
    );
  }
}

/** One file at a time. Gives nothing if the bot has deleted a file since the copy was made, which must then be made again. */
function pack(source: Sqlite.Database, path: string, at: number): string[] | undefined {
  const copy = connect(path);
  try {
    if (isBackup(copy)) return [];
    const files = filesIn(copy);
    copy.exec(`PRAGMA synchronous = OFF; BEGIN;
      CREATE TABLE backup (at INTEGER NOT NULL);
      CREATE TABLE packed_files (key TEXT NOT NULL, bytes BLOB NOT NULL)`);
    copy.prepare('INSERT INTO backup VALUES (?)').run(at);
    const damaged: string[] = [];
    for (const { key, digest } of files) {
      const bytes = readIfThere(join(folderOf(source.name), key));
      if (!bytes && !source.prepare('SELECT 1 FROM files WHERE key = ?').get(key)) return undefined;
      if (!bytes || createHash('sha256').update(bytes).digest('hex') !== digest) damaged.push(key);
      if (bytes) copy.prepare('INSERT INTO packed_files VALUES (?, ?)').run(key, bytes);
    }
    copy.exec('COMMIT');
    return damaged;
  } finally {
    copy.close();
  }
}

/** Each file that should be in the database's folder. */
export function filesIn(database: Sqlite.Database): { key: string; digest: string }[] {
  const hasFolder = database.prepare("SELECT 1 FROM pragma_table_info('files') WHERE name = 'key'").get();
  return hasFolder && !isBackup(database) ? database.prepare<[], { key: string; digest: string }>(FILES).all() : [];
}

export function isBackup(database: Sqlite.Database): boolean {
  return database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'backup'").get() !== undefined;
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (Object(error).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Makes a backup the live database. Call it in a transaction: until that commits, the backup is whole. */
export function unpack(database: Sqlite.Database): void {
  const folder = folderOf(database.name);
  makeFolder(folder);
  const packed = database.prepare<[], { key: string; bytes: Buffer }>('SELECT key, bytes FROM packed_files');
  for (const { key, bytes } of packed.iterate()) {
    if (!/^[\w-]+$/.test(key)) throw new Error('the backup is damaged');
    writeSynced(join(folder, key), bytes);
  }
  sync(folder);
  skipNumbers(database, Date.now() - Number(database.prepare('SELECT at FROM backup').pluck().get()));
  database.exec('DROP TABLE packed_files; DROP TABLE backup');
}
