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

/** Everything but the platforms. It starts by grading whatever the last run left pending. */
export function openBot({ commands, workerFile }: Program, databasePath: string): Bot {
  const store = new Store(databasePath);
  const workers = new Workers(workerFile);
  const router = new Router(commands, store, workers);
  void router.grader.recover();
  const upkeep = setInterval(() => {
    void router.grader.recover();
    // A write that fails is logged, and tried again next time.
    if (store.plans.hasExpired(Date.now())) store.write(() => store.plans.dropExpired(Date.now())).catch(() => {});
  }, UPKEEP_EVERY_MS).unref();
  const close = async (): Promise<void> => {
    clearInterval(upkeep);
    await router.grader.stop();
    // A change may still be with the writer.
    await store.close();
    await workers.close();
  };
  return { router, store, workers, close };
}
