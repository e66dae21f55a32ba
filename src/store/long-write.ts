// SQLite does not say who holds its lock. So a process that holds it for long keeps a file fresh beside the database,
// and another, such as the running bot beside a script, waits for that where it would soon give up on a stranger.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';

const RENEWAL_MS = 500;
const STALE_MS = 5000;

function signPath(database: string): string {
  return `${database}-busy`;
}

export async function asLongWrite<T>(database: string, work: () => Promise<T>): Promise<T> {
  const renew = (): unknown => ifPossible(() => writeFileSync(signPath(database), `${process.pid}`, { mode: 0o600 }));
  renew();
  const renewing = setInterval(renew, RENEWAL_MS);
  try {
    return await work();
  } finally {
    clearInterval(renewing);
    ifPossible(() => rmSync(signPath(database)));
  }
}

/** A sign that a killed process left behind goes stale. */
export function isLongWriteElsewhere(database: string): boolean {
  const isFresh = (): boolean => Date.now() - statSync(signPath(database)).mtimeMs < STALE_MS;
  const isOurs = (): boolean => readFileSync(signPath(database), 'utf8') === `${process.pid}`;
  return ifPossible(() => isFresh() && !isOurs()) ?? false;
}

/** The sign is a courtesy, so a full disk or a missing file must not stop a write. */
function ifPossible<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
