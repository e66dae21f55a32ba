import { describeError, log } from '../log.js';
import { Store } from '../store/store.js';
import type { Command } from './command.js';
import { Router } from './router.js';
import { Workers } from './workers/workers.js';

/** What `bin/` supplies: the commands, and the worker file that holds the same ones. */
export interface Program {
  commands: readonly Command[];
  workerFile: string;
}

export interface Bot {
  router: Router;
  store: Store;
  workers: Workers;
  /** Finishes the grading in hand, then lets go of the workers and the database. */
  close(): Promise<void>;
}

const UPKEEP_EVERY_MS = 5000;
/** Orphans are rare: a crash leaves them, or a plan that expires. */
const UPKEEPS_PER_SWEEP = 600;

/** Everything but the platforms. It starts by grading whatever the last run left pending. */
export function openBot({ commands, workerFile }: Program, databasePath: string): Bot {
  const store = new Store(databasePath);
  const workers = new Workers(workerFile);
  const router = new Router(commands, store, workers);
  void router.grader.recover();
  let [upkeeps, sweeping] = [0, Promise.resolve()];
  const upkeep = setInterval(() => {
    if (store.isReplaced) return;
    void router.grader.recover();
    void router.pages.wake();
    if (upkeeps++ % UPKEEPS_PER_SWEEP === 0)
      sweeping = store.files.sweep().catch((error) => log('error', 'Files could not be swept', describeError(error)));
    // A write that fails is logged, and tried again next time.
    if (store.plans.hasExpired(Date.now())) store.write(() => store.plans.dropExpired(Date.now())).catch(() => {});
  }, UPKEEP_EVERY_MS).unref();
  const close = async (): Promise<void> => {
    clearInterval(upkeep);
    await Promise.all([router.grader.stop(), router.pages.stop(), sweeping]);
    // A change may still be with the writer.
    await store.close();
    await workers.close();
  };
  return { router, store, workers, close };
}
