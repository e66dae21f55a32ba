import { randomUUID } from 'node:crypto';
import { open, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describeError, log } from '../../log.js';
import { Refusal } from '../../refusal.js';
import { notSaved, type Sql } from '../sql.js';
import { folderOf, roomAt } from './disk.js';
import { type Content, Folder, type StoredFile } from './folder.js';

export type { StoredFile };

/** The row that a file goes with. A page belongs to the file that it was made from, its `original`. */
export type Owner = { submission: number } | { original: number } | { assignment: number } | { plan: string };

export type KeptFile = StoredFile & { id: number };

export interface LoadedFile {
  name: string;
  bytes: Uint8Array;
}

const SLICE = 200;

/**
 * Every file, under one rule: it is on disk before any row names it, and is removed once none does. Deleting an owner
 * deletes its rows, so backup and erasure need to know of no owner.
 */
export class Files {
  private readonly folder: Folder;

  constructor(private readonly sql: Sql) {
    this.folder = new Folder(sql.database.memory ? join(tmpdir(), `witness-${randomUUID()}`) : folderOf(sql.path));
  }

  /** Writes a file that has no owner yet. `keep` it in a write, and `release` it whether or not that succeeds. */
  async put(name: string, content: Content): Promise<StoredFile> {
    try {
      return await this.folder.write(name, content);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      log('error', 'A file could not be written', describeError(error));
      throw notSaved(error);
    }
  }

  /** Puts these, and releases them after `use`. */
  async with<T>(loaded: readonly LoadedFile[], use: (files: StoredFile[]) => Promise<T>): Promise<T> {
    const files: StoredFile[] = [];
    try {
      for (const { name, bytes } of loaded) files.push(await this.put(name, bytes));
      return await use(files);
    } finally {
      await this.release(files);
    }
  }

  /** Several owners may keep one file. Gives the row's id. */
  keep(owner: Owner, { name, key, size, digest }: StoredFile): number {
    if (!this.folder.has(key))
      throw new Refusal('internal', `The file ${name} is no longer here, so nothing was done. Send it again.`);
    const [[column, id]] = Object.entries(owner);
    const insert = `INSERT INTO files (${column}, name, key, size, digest) VALUES (?, ?, ?, ?, ?)`;
    return this.sql.run(insert, id, name, key, size, digest);
  }

  /** In the order kept. */
  of(owner: Owner): KeptFile[] {
    const [[column, id]] = Object.entries(owner);
    return this.sql.all(`SELECT id, name, key, size, digest FROM files WHERE ${column} = ? ORDER BY id`, id);
  }

  /** A file with this content that some assignment keeps. */
  ofAssignments(digest: string): StoredFile | undefined {
    const select = 'SELECT name, key, size, digest FROM files WHERE assignment IS NOT NULL AND digest = ? LIMIT 1';
    return this.sql.all<StoredFile>(select, digest)[0];
  }

  /** Their bytes go at the next sweep, or sooner if they are released. */
  drop(owner: Owner): void {
    const [[column, id]] = Object.entries(owner);
    this.sql.run(`DELETE FROM files WHERE ${column} = ?`, id);
  }

  dropOne(id: number): void {
    this.sql.run('DELETE FROM files WHERE id = ?', id);
  }

  /** For a worker or a stream to read. */
  pathOf({ key }: StoredFile): string {
    return this.folder.pathOf(key);
  }

  /** Off the main thread. */
  async read(file: StoredFile): Promise<LoadedFile> {
    return { name: file.name, bytes: await readFile(this.pathOf(file)).catch((error) => lost(file, error)) };
  }

  async readStart(file: StoredFile, length: number): Promise<Uint8Array> {
    const handle = await open(this.pathOf(file)).catch((error) => lost(file, error));
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length)).finally(() => handle.close());
    return buffer.subarray(0, bytesRead);
  }

  /** Removes those of them that nothing keeps. It never rejects: what it cannot remove waits for a sweep. */
  async release(files: readonly StoredFile[]): Promise<void> {
    await Promise.allSettled(files.map(({ key }) => this.folder.letGo(key)));
    await this.removeOrphans(files.map(({ key }) => key)).catch(() => {});
  }

  /** Removes every orphan, in slices. Call it on the main thread, which knows what this process holds. */
  async sweep(): Promise<void> {
    const keys = await this.folder.survey();
    for (let from = 0; from < keys.length; from += SLICE) {
      await this.removeOrphans(keys.slice(from, from + SLICE));
      await nextTurn();
    }
  }

  /** In bytes. */
  get room(): number {
    return roomAt(this.folder.path);
  }

  /** A database in memory takes its files with it. */
  async close(): Promise<void> {
    if (this.sql.database.memory) await rm(this.folder.path, { recursive: true, force: true });
  }

  /**
   * An orphan is judged twice: first on what is committed, since a deletion that shares the write may yet be undone;
   * and then under the lock, so that nobody keeps it meanwhile.
   */
  private async removeOrphans(keys: string[]): Promise<void> {
    const isOrphan = (key: string): boolean =>
      this.sql.count('files WHERE key = ?', key) === 0 && !this.folder.isHeld(key);
    const suspects = keys.filter(isOrphan);
    if (suspects.length === 0) return;
    const orphans = await this.sql.write(() => {
      const confirmed = suspects.filter(isOrphan);
      for (const key of confirmed) this.folder.withdraw(key);
      return confirmed;
    });
    for (const key of orphans) await this.folder.destroy(key);
  }
}

function lost({ key }: StoredFile, error: unknown): never {
  log('error', 'A stored file could not be read', { key, ...describeError(error) });
  throw new Refusal('internal', 'A stored file could not be read. Ask whoever runs the bot to run witness doctor.');
}

/** Every stored file that a piece of plain data mentions. */
export function filesWithin(value: unknown): StoredFile[] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  if ('key' in value && 'digest' in value) return [value as StoredFile];
  return (value instanceof Map ? [...value.values()] : Object.values(value)).flatMap(filesWithin);
}
