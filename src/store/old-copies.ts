// What a migration or a restore leaves beside the database. Nothing deletes these, and erasure does not reach them.
import { existsSync, readdirSync, renameSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { FOLDER_SUFFIX } from './files/disk.js';

const SUFFIX = /^\.(?:v\d+\.bak|replaced-[\dT-]+Z)/;

export function beforeMigration(path: string, version: number): string {
  return `${path}.v${version}.bak`;
}

/** Moves a database, its log and its files to a new name, under which they still open. Gives that, if there were any. */
export function setAside(path: string): string | undefined {
  const aside = `${path}.replaced-${new Date().toISOString().replace(/[:.]/g, '-')}`;
  const parts = ['', '-wal', '-shm', '-journal', FOLDER_SUFFIX].filter((suffix) => existsSync(path + suffix));
  for (const suffix of parts) renameSync(path + suffix, aside + suffix);
  return parts.length > 0 ? aside : undefined;
}

export function oldCopies(path: string): string[] {
  const name = basename(path);
  const entries = readdirSync(dirname(path)).filter((entry) => entry.startsWith(name));
  const suffixes = entries.flatMap((entry) => SUFFIX.exec(entry.slice(name.length)) ?? []);
  return [...new Set(suffixes)].map((suffix) => path + suffix);
}
