// Connections to a database file, and what keeps them safe when someone copies a backup over that file.
import { closeSync, existsSync, fstatSync, openSync, readSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import type Sqlite from 'better-sqlite3';

const Database: typeof Sqlite = createRequire(import.meta.url)('better-sqlite3');
/** The header's byte that says whether the file has a write-ahead log. A live database has one, and a backup has not. */
const [MODE_AT, WITHOUT_LOG] = [18, 1];

export function connect(path: string, options?: Sqlite.Options): Sqlite.Database {
  return new Database(path, options);
}

function modeOf(file: number): number {
  const mode = Buffer.alloc(1);
  readSync(file, mode, 0, 1, MODE_AT);
  return mode[0];
}

/**
 * A log beside a backup is that of the database that it replaced, and SQLite would replay it into the backup.
 * Closing any handle on a file gives up the whole process's locks on it, so only the first to open it may look.
 */
export function dropStaleLog(path: string): void {
  if (!isMainThread || watched.has(path) || !existsSync(`${path}-wal`)) return;
  const file = openSync(path, 'r');
  const isStale = modeOf(file) === WITHOUT_LOG;
  closeSync(file);
  if (isStale) for (const suffix of ['-wal', '-shm']) rmSync(path + suffix, { force: true });
}

const watched = new Set<string>();

/** Notices when the database's file is deleted, replaced or overwritten. SQLite itself would go on writing. */
export class Watch {
  /** Open for as long as the database is. */
  readonly file: number;
  private readonly original: string;
  private hasChanged = false;

  constructor(private readonly path: string) {
    this.file = openSync(path, 'r+');
    this.original = this.identity();
    watched.add(path);
  }

  /** Once true, it stays so. */
  get isReplaced(): boolean {
    this.hasChanged ||= this.identity() !== this.original;
    return this.hasChanged;
  }

  /** The last connection to close writes its log into the file. So if that is now a backup, a reader closes last. */
  close(database: Sqlite.Database): void {
    const reader = this.isReplaced && this.isSameFile() ? holdOpen(this.path) : undefined;
    database.close();
    reader?.close();
    closeSync(this.file);
    watched.delete(this.path);
  }

  private isSameFile(): boolean {
    return inodeOf(this.path) === fstatSync(this.file).ino;
  }

  private identity(): string {
    return `${inodeOf(this.path)} ${inodeOf(`${this.path}-wal`)} ${modeOf(this.file)}`;
  }
}

function inodeOf(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.ino;
}

function holdOpen(path: string): Sqlite.Database {
  const reader = connect(path, { readonly: true });
  try {
    reader.pragma('user_version');
  } catch {
    // What it reads may be nonsense. Its lock is what counts.
  }
  return reader;
}
