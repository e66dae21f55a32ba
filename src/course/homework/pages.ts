// A marker sees pages, not files. They are made after the receipt, one file at a time, from a queue in the database.
import { readFileSync } from 'node:fs';
import { type EventLoopUtilization, performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, log } from '../../log.js';
import { Refusal } from '../../refusal.js';
import type { FileFault } from '../../reply/pictures/file-faults.js';
import type { Conversion } from '../../reply/pictures/upright.js';
import type { KeptFile, StoredFile } from '../../store/files/files.js';
import type { Store } from '../../store/store.js';
import type { Context } from '../record/context.js';
import { jobsOn, type Remote } from '../record/jobs.js';

export const PAGE_JOBS = jobsOn('pages', {
  async makePages(path: string): Promise<Conversion> {
    return (await import('../../reply/pictures/upright.js')).toUprightImages(readFileSync(path));
  },
});

export interface PagesContext extends Context {
  pages: Pages;
}

export interface FaultyFile {
  /** Its name may say who sent it, and its position, from 1, does not. */
  file: StoredFile;
  position: number;
  fault: FileFault;
}

export interface AnswerPages {
  /** JPEGs, named page-1.jpg and so on. */
  pages: StoredFile[];
  faults: FaultyFile[];
}

/** A file that brings the bot down must not do so at every start. It is then tried only when someone asks. */
const MOST_TRIES = 3;
/** The share of its time for which the main thread works in a rush. */
const BUSY = 0.3;
const [PAUSE_MS, MOST_PAUSES] = [250, 20];

export class Pages {
  private readonly converting = new Map<number, Promise<void>>();
  private draining?: Promise<void>;
  private stopped = false;
  /** The answers that this process has taken, until the queue is empty. */
  private readonly taken = new Set<number>();

  constructor(
    private readonly store: Store,
    private readonly jobs: Remote<typeof PAGE_JOBS>,
    private readonly onNotice: () => void,
  ) {}

  /** Any that are not made yet are made now, ahead of the queue. */
  async of(submission: number): Promise<AnswerPages> {
    const { files, conversions } = this.store;
    const failed: FaultyFile[] = [];
    for (const [i, file] of files.of({ submission }).entries()) {
      if (conversions.of(file.id)?.done) continue;
      await this.convert(file, submission).catch((error) => {
        reportFailure(error);
        failed.push({ file, position: i + 1, fault: 'not ready' });
      });
    }
    const pages = files.of({ submission }).flatMap(({ id }) => files.of({ original: id }));
    return {
      pages: pages.map((page, i) => ({ ...page, name: `page-${i + 1}.jpg` })),
      faults: [...faultsOf(this.store, submission), ...failed],
    };
  }

  /** For an answer that has just been handed in. */
  start(submission: number): void {
    if (this.store.files.of({ submission }).length === 0) return;
    this.taken.add(submission);
    void this.wake();
  }

  /** Works through the queue, which holds whatever a crash or an upgrade left too. It never rejects. */
  wake(): Promise<void> {
    const next = (): (KeptFile & { submission: number }) | undefined =>
      this.stopped ? undefined : this.store.conversions.next(MOST_TRIES);
    const drain = async (): Promise<void> => {
      for (let file = next(); file; file = next()) {
        const before = performance.eventLoopUtilization();
        await this.convert(file, file.submission);
        if (next()) await this.giveWay(before);
      }
      if (!this.stopped) this.taken.clear();
    };
    this.draining ??= drain()
      .catch(reportFailure)
      .finally(() => {
        this.draining = undefined;
      });
    return this.draining;
  }

  /** For a script that is about to exit: it makes the pages of its own hand-ins, and leaves any backlog to the bot. */
  async finish(): Promise<void> {
    this.stopped = true;
    for (const submission of [...this.taken]) await this.of(submission);
  }

  /** Finishes the file in hand. */
  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.allSettled([this.draining, ...this.converting.values()]);
  }

  /** Decoding runs on threads whose priority cannot be lowered. So in a rush the queue pauses between files, for a while. */
  private async giveWay(since: EventLoopUtilization): Promise<void> {
    for (let pauses = 0, from = since; pauses < MOST_PAUSES && !this.stopped; pauses++) {
      if (performance.eventLoopUtilization(from).utilization < BUSY) return;
      from = performance.eventLoopUtilization();
      await sleep(PAUSE_MS);
    }
  }

  private convert(file: KeptFile, submission: number): Promise<void> {
    const work =
      this.converting.get(file.id) ?? this.make(file, submission).finally(() => this.converting.delete(file.id));
    this.converting.set(file.id, work);
    return work;
  }

  private async make(file: KeptFile, submission: number): Promise<void> {
    const { store } = this;
    const started = await store.write(() => store.conversions.start(file.id));
    if (!started || started.done) return;
    const { images, fault } = await this.jobs.makePages(store.files.pathOf(file)).catch((error): Conversion => {
      const isGone = !store.conversions.of(file.id);
      // A first time may be the fault of a busy machine.
      const isTooSlow = error instanceof Refusal && error.kind === 'limit' && started.tries > 1;
      if (isGone || isTooSlow) return { images: [], fault: 'too slow' };
      throw error;
    });
    const loaded = images.map(({ bytes }) => ({ name: 'page.jpg', bytes }));
    await store.files.with(loaded, (pages) =>
      store.write(() => {
        // It may have been erased meanwhile, or done by another process.
        if (store.conversions.of(file.id)?.done !== 0) return;
        for (const page of pages) store.files.keep({ original: file.id }, page);
        store.conversions.finish(file.id, fault ?? null);
        reportFaults(store, submission);
      }),
    );
    if (faultsOf(store, submission).length > 0) this.onNotice();
  }
}

function reportFailure(error: unknown): void {
  log('error', 'Pages could not be made', describeError(error));
}

/** As far as its files have been converted. */
export function faultsOf(store: Store, submission: number): FaultyFile[] {
  return store.files.of({ submission }).flatMap((file, i) => {
    const fault = store.conversions.of(file.id)?.fault;
    return fault ? [{ file, position: i + 1, fault }] : [];
  });
}

/** One notice for the whole answer, once its last file is done. */
function reportFaults(store: Store, id: number): void {
  const isDone = store.files.of({ submission: id }).every((file) => store.conversions.of(file.id)?.done);
  const submission = store.submissions.byId(id);
  if (!submission || !isDone || faultsOf(store, id).length === 0) return;
  const { assignment, account, at } = submission;
  const { course } = store.assignments.byKey(assignment);
  store.deliveries.add({ course, assignment, account, payload: { type: 'faulty files', submission: id }, dueAt: at });
}
