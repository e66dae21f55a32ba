import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BotProcess, rows } from '../test/platforms/bot-process.js';
import type { Exchange } from '../test/platforms/fakes/exchange.js';
import { answer, PLATFORMS, publish } from '../test/platforms/fakes/index.js';
import { allGraded, atRate, OWN_LIST } from '../test/platforms/load.js';

type Name = keyof typeof PLATFORMS;
type Platform = ReturnType<(typeof PLATFORMS)[Name]>;

interface Figures {
  'a second': number;
  'ack p99 ms': number;
  'last result ms': number;
  'peak MiB': number | undefined;
  graded: number;
  'told busy': number;
  /** Not acknowledged within three seconds, so the platform showed its own error. */
  'timed out': number;
  /** Acknowledged, but then not answered or never graded. */
  silent: number;
  holds: boolean;
}

const SECONDS = 10;
const RATES = [200, 400, 800, 1200, 1600, 2400];
const FLOOD = 2400;
const GOALS = { acknowledgeMs: 250, lastResultMs: 3000, mebibytes: 600 };
const SLOW_QUERIES = 12;
/** RSA-100, which outlasts the time limit. */
const HARD = '1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139';
const QUIET_MS = 4000;

/** The first row is the deadline rush. The rate then rises until a goal is missed, and last comes a flood. */
export async function rush(): Promise<void> {
  console.log(
    `\nRush: each student submits once within ${SECONDS} s, on their own instance, while slow queries fill the pool.`,
    `\nGoals: acknowledgement p99 ${GOALS.acknowledgeMs} ms, last result ${GOALS.lastResultMs} ms after the last submission, ${GOALS.mebibytes} MiB.`,
  );
  for (const name of Object.keys(PLATFORMS) as Name[]) {
    const table: Figures[] = [];
    for (const rate of RATES) {
      table.push(await wave(name, rate));
      if (!table.at(-1)?.holds) break;
    }
    const highest = table.findLast(({ holds }) => holds)?.['a second'] ?? 0;
    table.push(await wave(name, Math.max(FLOOD, 2 * highest)));
    console.log(`\n${name}: the highest rate that holds is ${highest} a second.`);
    console.table(table);
    if (table.some(({ silent }) => silent > 0)) process.exitCode = 1;
  }
}

/** A new bot and a new class, for one rate. */
export async function wave(name: Name, rate: number): Promise<Figures> {
  const folder = mkdtempSync(join(tmpdir(), 'witness-rush-'));
  const platform = await PLATFORMS[name]().start();
  const bot = new BotProcess(folder, platform.environment);
  try {
    await bot.connected();
    await publish(platform, OWN_LIST);
    await openProblems(platform, rate * SECONDS);
    const answers = rightAnswers(folder);
    platform.acknowledgeWithinMs = 3000;
    for (let i = 0; i < SLOW_QUERIES; i++) platform.command(`visitor${i}`, 'factor', { n: HARD });
    const exchanges = await atRate(rate, SECONDS, (i: number) =>
      answer(platform, `student${i}`, answers.get(platform.account(`student${i}`))),
    );
    await untilQuiet(exchanges);
    // Whatever is still pending after this counts as silent.
    await allGraded(folder).catch(() => {});
    if (platform.violations.length > 0) throw new Error(`${name}: ${platform.violations[0]}`);
    return measure(rate, exchanges, folder, peakMebibytes(bot.child.pid));
  } finally {
    await bot.stop('SIGKILL');
    await platform.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Students read their problem before they answer it. This part is not timed. */
async function openProblems(platform: Platform, students: number): Promise<void> {
  let next = 0;
  const reader = async (): Promise<void> => {
    while (next < students)
      await platform.command(`student${next++}`, 'hw show', { assignment: 'hw1', problem: '1' }).sees(/smallest/);
  };
  await Promise.all(Array.from({ length: 50 }, reader));
}

function rightAnswers(folder: string): Map<string, string> {
  const instances: { account: string; exercise: string }[] = rows(folder, 'SELECT account, exercise FROM instances');
  return new Map(
    instances.map(({ account, exercise }) => {
      const { list, k }: Record<string, string> = JSON.parse(exercise).given;
      return [
        account,
        `${
          list
            .split(',')
            .map(Number)
            .sort((a, b) => a - b)[Number(k) - 1]
        }`,
      ];
    }),
  );
}

function resultOf({ messages }: Exchange): { text: string; at: number } | undefined {
  return messages.find(({ text }) => !text.startsWith('Working'));
}

/** Until everyone has a reply, or replies have stopped coming. */
async function untilQuiet(exchanges: Exchange[]): Promise<void> {
  let [answered, changedAt] = [0, Date.now()];
  while (answered < exchanges.length && Date.now() - changedAt < QUIET_MS) {
    await sleep(100);
    const count = exchanges.filter(resultOf).length;
    if (count > answered) [answered, changedAt] = [count, Date.now()];
  }
}

function measure(rate: number, exchanges: Exchange[], folder: string, mebibytes: number | undefined): Figures {
  const stored = new Set(
    rows(folder, "SELECT delivery FROM submissions WHERE state = 'graded'").map(
      ({ delivery }: { delivery: string }) => delivery,
    ),
  );
  const acknowledged = exchanges.filter(({ acknowledgedAt }) => acknowledgedAt);
  const told = (pattern: RegExp): Exchange[] =>
    acknowledged.filter((exchange) => pattern.test(resultOf(exchange)?.text ?? ''));
  const graded = told(/Correct/).filter(({ id }) => stored.has(id)).length;
  const busy = told(/busy/).filter(({ id }) => stored.has(id)).length;
  const waits = exchanges.map(({ sentAt, acknowledgedAt = Infinity }) => acknowledgedAt - sentAt).sort((a, b) => a - b);
  const p99 = waits[Math.ceil(0.99 * waits.length) - 1];
  const lastAt = exchanges.reduce((latest, exchange) => Math.max(latest, resultOf(exchange)?.at ?? 0), 0);
  const lastResult = lastAt - exchanges[exchanges.length - 1].sentAt;
  return {
    'a second': rate,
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

/** Only Linux keeps this figure. */
function peakMebibytes(pid: number | undefined): number | undefined {
  const path = `/proc/${pid}/status`;
  return existsSync(path)
    ? Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(path, 'utf8'))?.[1]) / 1024)
    : undefined;
}
