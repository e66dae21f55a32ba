// Writing that is private, and outlives a power cut.
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  statfsSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';

export const OWNER_ONLY = 0o600;
const OWNER_ONLY_FOLDER = 0o700;

export const FOLDER_SUFFIX = '-files';

/** The folder that holds a database's files. Like its log, it lies beside the file itself, not beside a link to it. */
export function folderOf(database: string): string {
  return (existsSync(database) ? realpathSync(database) : database) + FOLDER_SUFFIX;
}

export function makeFolder(path: string): void {
  if (mkdirSync(path, { recursive: true, mode: OWNER_ONLY_FOLDER })) sync(dirname(path));
}

/** SQLite gives its log the same permissions as the database. */
export function createPrivately(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  closeSync(openSync(path, 'a', OWNER_ONLY));
}

/** Its name is safe only once its folder is synced too. */
export function writeSynced(path: string, bytes: Uint8Array): void {
  const file = openSync(path, 'w', OWNER_ONLY);
  try {
    writeFileSync(file, bytes);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** A file or a folder. Windows can sync no folder, and needs to sync none. */
export function sync(path: string): void {
  if (process.platform === 'win32') return;
  const file = openSync(path, 'r');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

export function nearestExisting(path: string): string {
  let existing = resolve(path);
  while (!existsSync(existing)) existing = dirname(existing);
  return existing;
}

/** In bytes, on the disk that holds this path or would hold it. */
export function roomAt(path: string): number {
  const { bavail, bsize } = statfsSync(nearestExisting(path));
  return bavail * bsize;
}
