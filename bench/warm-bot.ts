import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { COMMANDS } from '../commands/index.js';
import { type Bot, openBot } from '../src/chat/bot.js';
import { exchange, type TerminalRequest } from '../src/platforms/terminal/exchange.js';
import type { Timed } from './compare.js';

const FRESH_BOTS = 5;
const EARLY_REQUESTS = 5;

export interface Bench {
  bot: Bot;
  folder: string;
  /** A whole request: read, compute, check, reply. It gives the reply's data. */
  ask(request: TerminalRequest): Promise<Record<string, unknown>>;
}

export async function withBot(use: (bench: Bench) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'witness-bench-'));
  const bot = openBot(
    { commands: COMMANDS, workerFile: pathToFileURL(resolve('dist/bin/worker.js')).href },
    join(folder, 'course.db'),
  );
  const ask = async (request: TerminalRequest): Promise<Record<string, unknown>> => {
    const result = await exchange(bot.router, request);
    if (!result.ok) throw new Error(`${request.text.slice(0, 40)}: ${result.text}`);
    return { ...result.data };
  };
  try {
    await use({ bot, folder, ask });
  } finally {
    await bot.close();
    rmSync(folder, { recursive: true });
  }
}

/**
 * What a user waits before the code is warm: the mean of the second to sixth requests to a new bot, whose workers have
 * compiled nothing. It is the median of several such bots.
 */
export async function timedWhileFresh(request: (ask: Bench['ask']) => Promise<unknown>): Promise<Timed> {
  const bots: Timed[] = [];
  while (bots.length < FRESH_BOTS) {
    await withBot(async ({ ask }) => {
      const answer = await request(ask);
      const start = performance.now();
      for (let i = 0; i < EARLY_REQUESTS; i++) await request(ask);
      bots.push({ ms: (performance.now() - start) / EARLY_REQUESTS, answer });
    });
  }
  return bots.sort((a, b) => a.ms - b.ms)[FRESH_BOTS >> 1];
}
