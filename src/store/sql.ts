import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import type Sqlite from 'better-sqlite3';
import { LIMITS } from '../limits.js';
import { describeError, log } from '../log.js';
import { Refusal } from '../refusal.js';
import { Watch } from './connect.js';
import { folderOf, roomAt } from './files/disk.js';
import { asLongWrite, isLongWriteElsewhere } from './long-write.js';
import { type Scrubbed, scrub } from './scrub.js';

interface Write {
  work(): unknown;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  /** Set once it has found the database locked. */
  giveUpAt?: number;
  /** It works through another connection, so it runs between transactions. */
  isOutside?: boolean;
}

const LOCK_WAIT_MS = 2000;
const LARGEST_BATCH = 200;

/** Cached statements, and writes that share one sync to disk. */
export class Sql {
  /** False from a failed write until the next one that succeeds. */
  isWritable = true;
  private readonly statements = new Map<string, Sqlite.Statement>();
  private waiting: Write[] = [];
  private flushing?: Promise<void>;
  private readonly watch?: Watch;

  constructor(readonly database: Sqlite.Database) {
    // A worker writes only while the main thread stands aside, and that one watches.
    if (isMainThread && !database.memory) this.watch = new Watch(database.name);
  }

  /** Whether the file has been deleted or replaced under us. No write is then taken. */
  get isReplaced(): boolean {
    return this.watch?.isReplaced ?? false;
  }

  /** Whether a hand-in could be saved just now. */
  get isHealthy(): boolean {
    return this.isWritable && !this.isReplaced && roomAt(folderOf(this.path)) >= LIMITS.fileBytes;
  }

  get path(): string {
    return this.database.name;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepared(sql).all(...values) as Row[];
  }

  /** The first column of each row. */
  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.prepared(sql)
      .pluck()
      .all(...values) as Value[];
  }

  /** `rows` is what would follow FROM. */
  count(rows: string, ...values: unknown[]): number {
    return this.column<number>(`SELECT count(*) FROM ${rows}`, ...values)[0];
  }

  /** Gives the id of an inserted row. Call it only inside `write`. */
  run(sql: string, ...values: unknown[]): number {
    return Number(this.prepared(sql).run(...values).lastInsertRowid);
  }

  /** Runs `work` all or nothing, and resolves only once it is on disk. */
  write<T>(work: () => T): Promise<T> {
    return this.enqueue(work, false);
  }

  /** Lets another connection of ours write. Later writes wait their turn, however long that takes; reads go on. */
  standAside<T>(work: () => Promise<T>): Promise<T> {
    return this.enqueue(async () => {
      this.checkInPlace();
      const value = await asLongWrite(this.path, work);
      this.checkInPlace();
      return value;
    }, true);
  }

  /** A handle on the file, which any thread of this process may use and none may close. */
  get handle(): number | undefined {
    return this.watch?.file;
  }

  scrub(handle = this.handle): Scrubbed {
    this.database.pragma(`busy_timeout = ${LOCK_WAIT_MS}`);
    const outcome = scrub(this.database, handle);
    this.database.pragma('busy_timeout = 0');
    return outcome;
  }

  async close(): Promise<void> {
    await this.flushing;
    if (this.watch && this.database.open) this.watch.close(this.database);
    else this.database.close();
  }

  checkInPlace(): void {
    if (this.isReplaced)
      throw new Refusal(
        'internal',
        'Nothing was saved, because the bot’s database has been replaced while it was running. Tell the course staff to restart the bot, and then send this again.',
      );
  }

  private enqueue<T>(work: () => T | Promise<T>, isOutside: boolean): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ work, resolve: (value) => resolve(value as T), reject, isOutside });
      this.flushing ??= this.flush();
    });
  }

  private async flush(): Promise<void> {
    while (this.waiting.length > 0) {
      await new Promise(setImmediate);
      const outside = this.waiting.findIndex((write) => write.isOutside);
      if (outside === 0) {
        const [{ work, resolve, reject }] = this.waiting.splice(0, 1);
        await Promise.resolve().then(work).then(resolve, reject);
      } else
        await this.commitOrWait(this.waiting.splice(0, outside < 0 ? LARGEST_BATCH : Math.min(outside, LARGEST_BATCH)));
    }
    this.flushing = undefined;
  }

  private async commitOrWait(batch: Write[]): Promise<void> {
    try {
      for (const settle of this.commit(batch)) settle();
      this.isWritable = true;
    } catch (error) {
      const locked = isStorageError(error, 'BUSY|LOCKED');
      const isWorthWaiting = locked && isLongWriteElsewhere(this.path);
      for (const write of batch)
        if (isWorthWaiting || write.giveUpAt === undefined) write.giveUpAt = performance.now() + LOCK_WAIT_MS;
      const patient = batch.filter(({ giveUpAt = 0 }) => locked && performance.now() < giveUpAt);
      this.isWritable = patient.length === batch.length;
      if (!this.isWritable) log('error', 'A write failed', describeError(error));
      for (const write of batch) if (!patient.includes(write)) write.reject(notSaved(error));
      this.waiting = [...patient, ...this.waiting];
      if (locked) await sleep(20);
    }
  }

  private commit(batch: Write[]): (() => void)[] {
    try {
      this.checkInPlace();
      this.run('BEGIN IMMEDIATE');
      const outcomes = batch.map((write) => this.attempt(write, batch.length > 1));
      if (this.database.inTransaction) this.run('COMMIT');
      this.checkInPlace();
      return outcomes;
    } finally {
      if (this.database.open && this.database.inTransaction) this.run('ROLLBACK');
    }
  }

  /**
   * One write's failure undoes that write alone, unless the storage itself has failed. A lone write needs no savepoint,
   * under which a large one would take quadratic time.
   */
  private attempt({ work, resolve, reject }: Write, isShared: boolean): () => void {
    if (isShared) this.run('SAVEPOINT one');
    try {
      const value = work();
      if (isShared) this.run('RELEASE one');
      return () => resolve(value);
    } catch (error) {
      if (!this.database.inTransaction || isStorageError(error, 'FULL|IOERR|BUSY|READONLY')) throw error;
      this.database.exec(isShared ? 'ROLLBACK TO one; RELEASE one' : 'ROLLBACK');
      return () => reject(error);
    }
  }

  private prepared(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

function isStorageError(error: unknown, codes: string): boolean {
  return new RegExp(`^SQLITE_(?:${codes})`).test(Object(error).code);
}

export function notSaved(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const cause =
    isStorageError(error, 'FULL') || /^(?:ENOSPC|EDQUOT)$/.test(Object(error).code)
      ? 'disk is full'
      : isStorageError(error, 'BUSY|LOCKED')
        ? 'database is locked'
        : 'database cannot be written';
  return new Refusal(
    'internal',
    `This was not saved, because the bot’s ${cause}. Send it again in a moment, and tell the course staff if it goes on.`,
  );
}
