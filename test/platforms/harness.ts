import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { openBot } from '../../src/chat/bot.js';
import { loadSettings } from '../../src/cli/settings.js';
import { connectDiscord } from '../../src/platforms/discord/connect.js';
import { connectSlack } from '../../src/platforms/slack/connect.js';
import { PROGRAM, scratchFolder } from '../support/course.js';
import { rows } from './bot-process.js';

export function connect(router, environment) {
  const { discord, slack } = loadSettings(environment, 'no-such-file');
  return discord ? connectDiscord(router, discord) : connectSlack(router, slack);
}

/** Runs the local platform around a group of tests. A broken rule, or a secret in the log, fails the test. */
export function watch(platform) {
  const watched = { log: '' };
  beforeAll(() => platform.start());
  afterAll(() => platform.stop());
  beforeEach(() => {
    platform.reset();
    watched.log = '';
    vi.spyOn(process.stderr, 'write').mockImplementation((line) => {
      watched.log += line;
      return true;
    });
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(platform.violations).toEqual([]);
    expect(watched.log).not.toMatch(/secret|\/respond\//);
  });
  return watched;
}

/** As `watch`, with a real bot connected through the real library. Each test has a new course. */
export function botOn(platform) {
  const folder = scratchFolder();
  const running = watch(platform);
  const start = async () => {
    running.bot = openBot(PROGRAM, join(folder, 'witness.db'));
    running.connection = await connect(running.bot.router, platform.environment);
  };
  const stop = async () => {
    await running.connection.close();
    await running.bot.close();
    platform.dropConnection();
  };
  beforeAll(start);
  afterAll(stop);
  // On Slack the course is the workspace where the app is installed, which the bot learns as it connects.
  const reinstall = async () => {
    if (!platform.environment.SLACK_BOT_TOKEN) return;
    await running.connection.close();
    platform.dropConnection();
    running.connection = await connect(running.bot.router, platform.environment);
  };
  beforeEach(reinstall);
  // What one test leaves queued would otherwise meet the faults that the next one plans.
  afterEach(async () => {
    const { store } = running.bot;
    const ids = rows(folder, 'SELECT id FROM outbox');
    await store.write(() => ids.map(({ id }) => store.deliveries.cancel(id)));
  });
  return Object.assign(running, {
    moveTo(server) {
      platform.server = server;
      return reinstall();
    },
    restart: (meanwhile = () => {}) => stop().then(meanwhile).then(start),
    database: join(folder, 'witness.db'),
    rows: (sql, ...values) => rows(folder, sql, ...values),
    scores: () =>
      rows(folder, 'SELECT account, score, attempts FROM scores WHERE server LIKE ?', `%${platform.server}`),
  });
}

/** Sets the clock forward, for the bot and the local platform alike. */
export function skipAhead(milliseconds) {
  const startedAt = Date.now() - performance.now();
  vi.spyOn(Date, 'now').mockImplementation(() => Math.round(startedAt + performance.now() + milliseconds));
}
