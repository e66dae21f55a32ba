// Fetching what a request has attached. The request keeps the time at which it was sent, however long this takes.
import { setTimeout as sleep } from 'node:timers/promises';
import type { SentFiles } from '../course/homework/sent-files.js';
import { LIMITS } from '../limits.js';
import { overLimit, Refusal } from '../refusal.js';
import type { Files, StoredFile } from '../store/files/files.js';
import type { Command, RawOptions } from './command.js';
import type { Upload } from './options.js';
import type { Attachment } from './request.js';

type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const MiB = 2 ** 20;
const RETRY_AFTER_MS = [250, 1500];

/** One that may well not happen again. */
export class DownloadFailure extends Refusal {
  constructor() {
    super('internal', 'The file could not be downloaded, so nothing was done with it. Attach it again.');
  }
}

/** A request's files, which stream into the store when first asked for. */
export class Incoming implements SentFiles {
  readonly count: number;
  private fetching?: Promise<StoredFile[]>;
  private readonly fetched: StoredFile[] = [];

  /** Those of a waiting plan are in the store already. */
  constructor(
    private readonly files: Files,
    private readonly sources: readonly (Attachment | StoredFile)[],
  ) {
    this.count = sources.length;
  }

  fetch(): Promise<StoredFile[]> {
    // Room is taken for all of them at once, so that a hand-in that has started does not queue again.
    const size = this.sources.reduce((sum, source) => sum + ('key' in source ? 0 : source.size), 0);
    this.fetching ??= whenThereIsRoom(size, () => this.fetchEach());
    return this.fetching;
  }

  /** As its command's `file` option takes it: on disk if it takes several, and else in memory. */
  async asOption({ options }: Command): Promise<RawOptions> {
    if (this.count === 0) return {};
    return { file: options.file.most ? this : await this.files.read((await this.fetch())[0]) };
  }

  /** Removes any that the request has left with no owner. */
  release(): Promise<void> {
    return this.files.release(this.fetched);
  }

  private async fetchEach(): Promise<StoredFile[]> {
    for (const source of this.sources) {
      const put = (pieces: AsyncIterable<Uint8Array>): Promise<StoredFile> => this.files.put(source.name, pieces);
      this.fetched.push('key' in source ? source : await fetchInto(put, source));
      checkSizes(this.fetched);
    }
    return this.fetched;
  }
}

/** For a query, which stores nothing. */
export async function fetchIntoMemory(attachment: Attachment): Promise<Upload> {
  return { name: attachment.name, bytes: await whenThereIsRoom(attachment.size, () => fetchInto(joined, attachment)) };
}

/** In memory of their own, unlike a small Buffer's, so that it can be handed to a worker. */
async function joined(pieces: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const piece of pieces) all.push(piece);
  const bytes = new Uint8Array(all.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of all) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** The sizes that a platform declares are checked before anything is fetched, and the true ones after. */
export function checkSizes(files: readonly { size: number }[]): void {
  if (files.some(({ size }) => size > LIMITS.fileBytes)) throw overLimit('The file', LIMITS.fileBytes / MiB, 'MiB');
  if (files.reduce((sum, { size }) => sum + size, 0) > LIMITS.writtenBytes)
    throw overLimit('The size of those files together', LIMITS.writtenBytes / MiB, 'MiB');
}

export async function* withinFileLimit(pieces: Pieces): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const piece of pieces) {
    size += piece.length;
    checkSizes([{ size }]);
    yield piece;
  }
}

async function* piecesOf(attachment: Attachment): AsyncGenerator<Uint8Array> {
  try {
    const content = await attachment.read();
    yield* withinFileLimit(content instanceof Uint8Array ? [content] : content);
  } catch (error) {
    throw error instanceof Refusal ? error : new DownloadFailure();
  }
}

async function fetchInto<T>(
  take: (pieces: AsyncIterable<Uint8Array>) => Promise<T>,
  attachment: Attachment,
): Promise<T> {
  const attempt = (): Promise<T> => take(piecesOf(attachment));
  for (const wait of RETRY_AFTER_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof DownloadFailure)) throw error;
      await sleep(wait);
    }
  }
  return attempt();
}

let bytesInFlight = 0;
const waiting = new Set<{ size: number; start(): void }>();

/** In order of arrival, except that a small file does not wait behind a large one. */
async function whenThereIsRoom<T>(size: number, work: () => Promise<T>): Promise<T> {
  await new Promise<void>((start) => {
    waiting.add({ size, start });
    startThoseThatFit();
  });
  try {
    return await work();
  } finally {
    bytesInFlight -= size;
    startThoseThatFit();
  }
}

function startThoseThatFit(): void {
  for (const next of waiting) {
    if (bytesInFlight + next.size > LIMITS.downloadingBytes) continue;
    waiting.delete(next);
    bytesInFlight += next.size;
    next.start();
  }
}
