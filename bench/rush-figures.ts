// What is measured in a rush.
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { rows } from '../test/platforms/bot-process.js';
import type { Exchange } from '../test/platforms/fakes/exchange.js';

export interface Figures {
  'ack p99 ms': number;
  'last result ms': number;
  'peak MiB': number | undefined;
  graded: number;
  'told busy': number;
  /** Not acknowledged within three seconds, so the platform showed its own error. */
  'timed out': number;
  /** Acknowledged, but then not answered or never graded. */
  silent: number;
  /** How many students had their reminder by the time of the last result. */
  reminded?: number;
  /** Above 0 if pages were being made throughout. */
  'pages to go'?: number;
  holds: boolean;
}

export const GOALS = { acknowledgeMs: 250, lastResultMs: 3000, mebibytes: 600 };
const QUIET_MS = 4000;

/** Until everyone has a reply, or replies have stopped coming. */
export async function untilQuiet(exchanges: Exchange[]): Promise<void> {
  let [answered, changedAt] = [0, Date.now()];
  while (answered < exchanges.length && Date.now() - changedAt < QUIET_MS) {
    await sleep(100);
    const count = exchanges.filter(({ result }) => result).length;
    if (count > answered) [answered, changedAt] = [count, Date.now()];
  }
}

export function measure(
  exchanges: Exchange[],
  presses: Exchange[],
  folder: string,
  mebibytes: number | undefined,
): Figures {
  const stored = new Set(
    rows(folder, "SELECT delivery FROM submissions WHERE state = 'graded'").map(
      ({ delivery }: { delivery: string }) => delivery,
    ),
  );
  const acknowledged = exchanges.filter(({ acknowledgedAt }) => acknowledgedAt);
  const told = (pattern: RegExp): Exchange[] =>
    acknowledged.filter((exchange) => pattern.test(exchange.result?.text ?? ''));
  const graded = told(/Correct/).filter(({ id }) => stored.has(id)).length;
  const busy = told(/busy/).filter(({ id }) => stored.has(id)).length;
  const p99 = acknowledgeP99([...exchanges, ...presses]);
  const lastAt = exchanges.reduce((latest, exchange) => Math.max(latest, exchange.result?.at ?? 0), 0);
  const lastResult = lastAt - exchanges[exchanges.length - 1].sentAt;
  return {
    'ack p99 ms': p99,
    'last result ms': lastResult,
    'peak MiB': mebibytes,
    graded,
    'told busy': busy,
    'timed out': exchanges.length - acknowledged.length,
    silent: acknowledged.length - graded - busy,
    holds:
      graded === exchanges.length &&
      p99 <= GOALS.acknowledgeMs &&
      lastResult <= GOALS.lastResultMs &&
      (mebibytes ?? 0) < GOALS.mebibytes,
  };
}

export function acknowledgeP99(exchanges: Exchange[]): number {
  const waits = exchanges.map(({ sentAt, acknowledgedAt = Infinity }) => acknowledgedAt - sentAt).sort((a, b) => a - b);
  return waits[Math.ceil(0.99 * waits.length) - 1];
}

/** Only Linux keeps this figure. */
export function peakMebibytes(pid: number | undefined): number | undefined {
  const path = `/proc/${pid}/status`;
  return existsSync(path)
    ? Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(path, 'utf8'))?.[1]) / 1024)
    : undefined;
}
