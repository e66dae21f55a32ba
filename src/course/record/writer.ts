// Writes that grow with the course run on one worker, the writer, with its own connection to the database.

import { Store } from '../../store/store.js';
import type { Order, Verdict } from './carry-out.js';
import { carryOut } from './carry-out.js';
import type { JobTable, Remote } from './jobs.js';
import { jobsOn } from './jobs.js';
import type { Changes } from './transaction.js';

type WriterJobs = JobTable<{
  wake(): void;
  carryOut(path: string, order: Order): Promise<Verdict>;
  scrub(path: string, handle?: number): Promise<ReturnType<Store['scrub']>>;
}>;

export type Writer = Remote<WriterJobs>;

export function writerJobs(changes: Changes): WriterJobs {
  return jobsOn('writer', {
    wake: () => {},
    carryOut: (path, order) => withStore(path, (store) => carryOut(store, changes, order)),
    scrub: (path, handle) => withStore(path, async (store) => store.scrub(handle)),
  });
}

function withStore<T>(path: string, use: (store: Store) => Promise<T>): Promise<T> {
  const store = new Store(path);
  return use(store).finally(() => store.close());
}
