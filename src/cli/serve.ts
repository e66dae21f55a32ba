import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Bot, openBot, type Program } from '../chat/bot.js';
import { ifReadyWithin } from '../chat/timing.js';
import { describeError, log } from '../log.js';
import type { Connection } from '../platforms/connection.js';
import { serveLmsLinks } from '../platforms/lms.js';
import { badInput, Refusal } from '../refusal.js';
import type { Settings } from './settings.js';

const LONGEST_WAIT_MS = 5 * 60_000;
/** Answers are on disk long before this; only a queued query or a rate-limited upload can still be waiting. */
const LONGEST_STOP_MS = 45_000;

/** Runs every configured platform until a signal comes, or all have refused the bot. One that fails leaves the other running. */
export async function serve(program: Program, { database, discord, slack, web, lms, health }: Settings): Promise<void> {
  if (!discord && !slack && !web)
    throw badInput('No platform is set up. Put DISCORD_TOKEN or the Slack tokens in .env; see .env.example.');
  const bot = openBot(program, database);
  bot.router.services.lmsSettings = async () => lms;
  bot.workers.warmUp();
  const stopLmsLinks = serveLmsLinks(bot.router.services);
  process.on('unhandledRejection', (error) => log('error', 'A background task failed', describeError(error)));
  const stopping = new AbortController();
  const stopped = new Promise((resolve) => stopping.signal.addEventListener('abort', resolve));
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stopping.abort());

  const connectors = {
    ...(discord && {
      discord: async () => (await import('../platforms/discord/connect.js')).connectDiscord(bot.router, discord),
    }),
    ...(slack && {
      slack: async () => (await import('../platforms/slack/connect.js')).connectSlack(bot.router, slack),
    }),
    ...(web && { web: async () => (await import('../platforms/web/server.js')).serveWeb(bot, web) }),
  };
  const connections = new Map<string, Connection | undefined>(Object.keys(connectors).map((name) => [name, undefined]));
  if (health) serveHealth(health, bot, connections);
  const lives = Object.entries(connectors).map(async ([platform, connect]) => {
    const connection = await connectPatiently(platform, connect, stopping.signal);
    connections.set(platform, connection);
    if (connection) log('error', await connection.lost, { platform });
  });

  // The web server comes last. It must not keep alive a bot that every chat platform has refused.
  await Promise.race([stopped, Promise.all(web && lives.length > 1 ? lives.slice(0, -1) : lives)]);
  const failed = !stopping.signal.aborted;
  log('info', failed ? 'Stopping, since no platform is left' : 'Stopping, after the work in hand');
  const closed = Promise.allSettled([
    stopLmsLinks(),
    ...[...connections.values()].map((connection) => connection?.close()),
  ]);
  await ifReadyWithin(LONGEST_STOP_MS, closed);
  await bot.close();
  // A library may still hold a timer for a retry.
  process.exit(failed ? 1 : 0);
}

/** Retries an outage with growing waits. A refusal, such as a bad token, is final. */
async function connectPatiently(
  platform: string,
  connect: () => Promise<Connection>,
  signal: AbortSignal,
): Promise<Connection | undefined> {
  for (let wait = 2000; !signal.aborted; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
    try {
      const connection = await connect();
      log('info', 'Connected', { platform });
      return connection;
    } catch (error) {
      if (error instanceof Refusal) return void log('error', error.message, { platform });
      log('warn', 'Could not connect; trying again', { platform, seconds: wait / 1000, ...describeError(error) });
      await sleep(wait, undefined, { signal }).catch(() => {});
    }
  }
  return undefined;
}

function serveHealth(
  { port, host }: { port: number; host?: string },
  { store }: Bot,
  connections: Map<string, Connection | undefined>,
): void {
  const server = createServer((_, response) => {
    const status = {
      database: store.isHealthy,
      ...Object.fromEntries([...connections].map(([name, connection]) => [name, connection?.isUp() ?? false])),
    };
    const ok = Object.values(status).every(Boolean);
    response.writeHead(ok ? 200 : 503, { 'content-type': 'application/json' }).end(JSON.stringify({ ok, ...status }));
  });
  server
    .on('error', (error) =>
      log('error', 'The health endpoint could not start; check HEALTH_PORT', describeError(error)),
    )
    .listen(port, host);
}
