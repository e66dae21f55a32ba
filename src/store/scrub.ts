// SQLite zeroes what it deletes, but not the copies that it left behind when it moved a row from one page to another.
// Those lie in the pages' unused space. Zeroing just that takes one read of the file, where VACUUM writes it all three times.
// The layout is that of sqlite.org/fileformat2.html, for b-tree pages.
import { fsyncSync, readSync, statSync, writeSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';
import { describeError, log } from '../log.js';

type Span = [from: number, to: number];

const PAGES_AT_ONCE = 256;
/** By its first byte, the length of a tree page's header. */
const HEADER_LENGTHS: Record<number, number> = { 2: 12, 5: 12, 10: 8, 13: 8 };
/** Any other page is zeros, or starts with a page's number, whose first byte is 0 or 1 below this. */
const MOST_PAGES = 2 ** 25;

export type Scrubbed = 'done' | 'disk full' | 'in use' | 'failed';

/** Leaves nothing that was deleted in the file or its log. It blocks its thread. */
export function scrub(database: Sqlite.Database, file?: number): Scrubbed {
  try {
    const owesRewrite = database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'rewrite_owed'").get();
    if (!owesRewrite && file !== undefined && zeroUnusedSpace(database, file)) return 'done';
  } catch (error) {
    log('warn', 'Unused space could not be zeroed, so the database is rewritten', describeError(error));
  }
  return rewrite(database);
}

/** For a transaction that deletes without zeroing: from its commit, only a rewrite is enough. */
export function oweRewrite(database: Sqlite.Database): void {
  database.exec('CREATE TABLE IF NOT EXISTS rewrite_owed (nothing_yet)');
}

function rewrite(database: Sqlite.Database): Scrubbed {
  try {
    // VACUUM builds a whole second copy in temporary storage, which must not be memory.
    database.exec('PRAGMA temp_store = FILE; VACUUM; DROP TABLE IF EXISTS rewrite_owed');
    return database.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0 ? 'done' : 'in use';
  } catch (error) {
    log('error', 'The database could not be rewritten', describeError(error));
    if (Object(error).code === 'SQLITE_FULL') return 'disk full';
    return /^SQLITE_(?:BUSY|LOCKED)/.test(Object(error).code) ? 'in use' : 'failed';
  } finally {
    database.pragma('temp_store = MEMORY');
  }
}

/**
 * Zeroes only bytes that SQLite does not use, and so changes nothing that it can read, even if this is interrupted.
 * It holds the write lock, with the log empty, so nothing else touches the file. Gives false if it could not get there.
 * `file` is a handle that stays open, since closing one would give up the process's locks.
 */
function zeroUnusedSpace(database: Sqlite.Database, file: number): boolean {
  const setting = (name: string): number => Number(database.pragma(name, { simple: true }));
  if (setting('wal_checkpoint(TRUNCATE)') !== 0) return false;
  const zero = database.transaction((): boolean => {
    const [size, count] = [setting('page_size'), setting('page_count')];
    if (statSync(`${database.name}-wal`).size > 0 || count >= MOST_PAGES || setting('auto_vacuum') !== 0) return false;
    zeroPages(file, size, count);
    // A write makes every connection drop the pages that it has cached, which it could otherwise write back as they were.
    database.pragma(`user_version = ${setting('user_version')}`);
    return true;
  });
  const isZeroed = zero.immediate();
  database.pragma('shrink_memory');
  return isZeroed;
}

function zeroPages(file: number, size: number, count: number): void {
  const [batch, zeros] = [Buffer.alloc(PAGES_AT_ONCE * size), Buffer.alloc(size)];
  // Page 1 holds only the schema.
  for (let first = 2; first <= count; first += PAGES_AT_ONCE) {
    const read = readSync(file, batch, 0, batch.length, (first - 1) * size);
    for (let i = 0; (i + 1) * size <= read && first + i <= count; i++) {
      const page = batch.subarray(i * size, (i + 1) * size);
      for (const [from, to] of unusedIn(page))
        if (page.compare(zeros, from, to, from, to) !== 0)
          writeSync(file, zeros, 0, to - from, (first + i - 1) * size + from);
    }
  }
  fsyncSync(file);
}

/** The gap between a tree page's pointers and its cells, and the inside of each free block among those. */
function unusedIn(page: Buffer): Span[] {
  const header = HEADER_LENGTHS[page[0]];
  if (!header) return [];
  const spans: Span[] = [[header + 2 * page.readUInt16BE(3), page.readUInt16BE(5) || page.length]];
  for (let block = page.readUInt16BE(1); block >= spans[spans.length - 1][1]; block = page.readUInt16BE(block))
    spans.push([block + 4, block + Math.max(4, page.readUInt16BE(block + 2))]);
  return spans;
}
