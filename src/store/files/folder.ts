import { createHash, randomBytes } from 'node:crypto';
import { existsSync, renameSync, statSync } from 'node:fs';
import { open, readdir, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { makeFolder, OWNER_ONLY } from './disk.js';

/** A file's bytes never change. It is plain data, so it can go to a worker or into a plan. */
export interface StoredFile {
  /** As users see it. */
  name: string;
  /** Its name on disk, which says nothing of it or its owner. */
  key: string;
  size: number;
  /** SHA-256, by which two files are the same. */
  digest: string;
}

/** Whole, or in pieces. */
export type Content = Uint8Array | AsyncIterable<Uint8Array>;

const [HELD, GONE] = ['.held', '.gone'];
const ENTRY = /^((?:\d+|old)-[\da-f]+)(?:\.held|\.gone)?$/;
/** Past this, a process with the holder's id is some other one. */
const LONGEST_HOLD_MS = 3_600_000;
/** A process id means nothing in another container. */
const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const WRITE_BYTES = 2 ** 19;
const heldHere = new Set<string>();

/**
 * The bytes of the files. A new one has no row yet, so it is held: its key starts with its writer's process and host, and a
 * sign beside it tells another process's sweep to leave it while that process lives.
 */
export class Folder {
  constructor(readonly path: string) {}

  pathOf(key: string): string {
    return join(this.path, key);
  }

  has(key: string): boolean {
    return existsSync(this.pathOf(key));
  }

  /** Resolves once the file and its name are on disk. It is then held. If it fails, nothing is left. */
  async write(name: string, content: Content): Promise<StoredFile> {
    const key = `${process.pid}-${HOST}${randomBytes(12).toString('hex')}`;
    const hash = createHash('sha256');
    let size = 0;
    heldHere.add(key);
    try {
      makeFolder(this.path);
      await writeFile(this.pathOf(key + HELD), '', { mode: OWNER_ONLY });
      const file = await open(this.pathOf(key), 'wx', OWNER_ONLY);
      try {
        for await (const piece of content instanceof Uint8Array ? [content] : inLargePieces(content)) {
          hash.update(piece);
          size += piece.length;
          await file.writeFile(piece);
        }
        await file.sync();
      } finally {
        await file.close();
      }
      await this.syncNames();
      return { name, key, size, digest: hash.digest('hex') };
    } catch (error) {
      await Promise.allSettled([rm(this.pathOf(key)), this.letGo(key)]);
      throw error;
    }
  }

  async letGo(key: string): Promise<void> {
    if (heldHere.delete(key)) await rm(this.pathOf(key + HELD), { force: true });
  }

  isHeld(key: string): boolean {
    const [writer, isLocal] = [Number.parseInt(key, 10), key.includes(`-${HOST}`)];
    if (isLocal && writer === process.pid) return heldHere.has(key);
    const sign = statSync(this.pathOf(key + HELD), { throwIfNoEntry: false });
    return sign !== undefined && Date.now() - sign.mtimeMs < LONGEST_HOLD_MS && (!isLocal || isRunning(writer));
  }

  /** Each key that has anything on disk. What is not ours is left out, and so left alone. Stale signs go. */
  async survey(): Promise<string[]> {
    const entries = existsSync(this.path) ? await readdir(this.path) : [];
    for (const sign of entries.filter((entry) => entry.endsWith(HELD)))
      if (!this.isHeld(sign.slice(0, -HELD.length))) await rm(join(this.path, sign), { force: true });
    return [...new Set(entries.flatMap((entry) => ENTRY.exec(entry)?.[1] ?? []))];
  }

  /** Takes a file out of use at once. Freeing its room is slower, and is left to `destroy`. */
  withdraw(key: string): void {
    if (this.has(key)) renameSync(this.pathOf(key), this.pathOf(key + GONE));
  }

  async destroy(key: string): Promise<void> {
    await rm(this.pathOf(key + GONE), { force: true });
  }

  private async syncNames(): Promise<void> {
    if (process.platform === 'win32') return;
    const folder = await open(this.path, 'r');
    await folder.sync().finally(() => folder.close());
  }
}

/** Each write is a trip to another thread, and a download's pieces are small. Each piece given is overwritten by the next. */
async function* inLargePieces(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const large = Buffer.allocUnsafe(WRITE_BYTES);
  let filled = 0;
  for await (const piece of pieces)
    for (let from = 0; from < piece.length; ) {
      const part = piece.subarray(from, from + WRITE_BYTES - filled);
      large.set(part, filled);
      from += part.length;
      filled = (filled + part.length) % WRITE_BYTES;
      if (filled === 0) yield large;
    }
  yield large.subarray(0, filled);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return Object(error).code === 'EPERM';
  }
}
