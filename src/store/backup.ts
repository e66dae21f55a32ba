import { existsSync, renameSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { badInput } from '../refusal.js';
import { connect } from './connect.js';
import { sync } from './files/disk.js';
import { writeCopy } from './files/packing.js';
import { setAside } from './old-copies.js';
import { openDatabase, reading, versionOf } from './open.js';

/** Gives the keys of any files that the store has lost or spoilt. */
export function backUp(path: string, target: string): string[] {
  if (existsSync(target))
    throw badInput(`${target} already exists. Choose another name, so that no backup is overwritten.`);
  return reading(path, (database) => writeCopy(database, target));
}

export interface Restored {
  /** Where what was there has gone. */
  replaced?: string;
  damaged: string[];
}

/** Nothing at `path` is touched until a sound copy of the backup stands beside it. */
export function restore(backup: string, path: string): Restored {
  if (!existsSync(backup)) throw badInput(`There is no backup at ${backup}. Check the path.`);
  if (resolve(backup) === resolve(path)) throw badInput(`${backup} is the database itself. Name a backup.`);
  refuseIfInUse(path);
  const ready = `${path}.restoring`;
  const damaged = reading(backup, (database) => {
    if (versionOf(database) === 0 || database.pragma('quick_check', { simple: true }) !== 'ok')
      throw badInput(`${backup} is empty or damaged, so nothing was restored. Try an earlier backup.`);
    return writeCopy(database, ready, Math.floor(statSync(backup).mtimeMs));
  });
  refuseIfInUse(path);
  const replaced = setAside(path);
  renameSync(ready, path);
  sync(dirname(path));
  openDatabase(path).close();
  return { replaced, damaged };
}

function refuseIfInUse(path: string): void {
  if (!existsSync(path)) return;
  const database = connect(path, { timeout: 500 });
  try {
    database.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT');
  } catch (error) {
    // Any other failure is of a damaged database, which is a good reason to restore.
    if (/^SQLITE_(?:BUSY|LOCKED)/.test(Object(error).code))
      throw badInput(`${path} is in use, so nothing was restored. Stop the bot, and try again.`);
  } finally {
    database.close();
  }
}
