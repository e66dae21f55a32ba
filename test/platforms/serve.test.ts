// The built program, in a process of its own.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/course.js';
import { BotProcess, rows } from './bot-process.js';
import { APPLICATION } from './fakes/discord-gateway.js';
import { discordError } from './fakes/discord-rest.js';
import { until } from './fakes/exchange.js';
import { answer, homework, PAPER, PLATFORMS, publish, publishQuietly, WRITTEN } from './fakes/index.js';
import { freePort } from './fakes/platform.js';
import { FIRST_SCOPES, slackError } from './fakes/slack-api.js';
import { crashRepeatedly } from './load.js';

const scratch = scratchFolder();

/** Discord and one kind of Slack, a folder, and a way to start the bot on them. */
async function setUp({ onTestFinished }, slackName = 'Slack Socket Mode') {
  const folder = mkdtempSync(join(scratch, 'run-'));
  const [discord, slack] = await Promise.all([PLATFORMS.Discord().start(), PLATFORMS[slackName]().start()]);
  const bots = [];
  onTestFinished(async () => {
    await Promise.all(bots.map((bot) => bot.stop('SIGKILL')));
    await Promise.all([discord.stop(), slack.stop()]);
    expect([...discord.violations, ...slack.violations]).toEqual([]);
    expect(bots.map(({ output }) => output).join()).not.toMatch(/secret-|-secret/);
  });
  const start = (settings = {}, subcommand = 'serve') => {
    bots.push(new BotProcess(folder, { ...discord.environment, ...slack.environment, ...settings }, subcommand));
    return bots.at(-1);
  };
  return { folder, discord, slack, start };
}

async function health(port) {
  const response = await fetch(`http://127.0.0.1:${port}/`);
  return { status: response.status, ...(await response.json()) };
}

describe.concurrent('witness serve', () => {
  test('one platform fails and returns while the other serves, and the health endpoint says so', async (context) => {
    const { discord, slack, start } = await setUp(context);
    const port = await freePort();
    const bot = await start({ HEALTH_PORT: `${port}` }).connected(2);
    expect(await health(port)).toEqual({ status: 200, ok: true, database: true, discord: true, slack: true });

    slack.dropConnection();
    await until(async () => (await health(port)).status === 503);
    await discord.command('student1', 'prime', { n: '7' }).sees(/7 is prime/);
    await until(async () => slack.isConnected() && (await health(port)).ok);

    discord.closeWith(4004);
    await bot.says(/refused DISCORD_TOKEN/);
    expect(await health(port)).toMatchObject({ status: 503, discord: false, slack: true });
    await slack.command('student1', 'prime', { n: '7' }).sees(/7 is prime/);

    slack.fail(/connections\.open/, slackError('token_revoked'));
    slack.refresh();
    expect(await bot.exited).toBe(1);
    expect(bot.output).toMatch(/refused SLACK_APP_TOKEN/);
  });

  test('an outage at start-up is retried, and a bad token on the other platform is not', async (context) => {
    const { discord, slack, start } = await setUp(context);
    discord.fail(/gateway\/bot/, { status: 503 }, 4);
    const bot = await start({ SLACK_BOT_TOKEN: 'xoxb-wrong-secret' }).connected();
    expect(bot.output).toMatch(/trying again/);
    expect(bot.output).toMatch(/refused SLACK_BOT_TOKEN/);
    await discord.command('student1', 'hw list').reply();
    expect([discord.logins, slack.callsTo(/auth\.test/)]).toEqual([1, 1]);
  });

  test.for(['Slack Socket Mode', 'Slack HTTP'])(
    'SIGTERM finishes the work in hand on Discord and %s',
    async (name, context) => {
      const { folder, discord, slack, start } = await setUp(context, name);
      const bot = await start().connected(2);
      await Promise.all([publish(discord), publish(slack)]);
      const inHand = [discord, slack].map((platform) => {
        platform.fail(/callback|respond/, { status: 429, headers: { 'retry-after': '1' }, body: {} });
        platform.calls = [];
        return answer(platform, 'student1', '12');
      });
      await until(() => discord.callsTo(/callback/) && slack.callsTo(/respond/));
      expect(await bot.stop()).toBe(0);
      for (const { result } of inHand) expect(result.text).toMatch(/Correct/);
      expect(rows(folder, 'SELECT score FROM scores')).toEqual([{ score: 10 }, { score: 10 }]);
    },
  );

  test('SIGKILL just after “received” loses no file', async (context) => {
    const { discord, slack, start } = await setUp(context);
    const platforms = [discord, slack];
    const problem = { assignment: 'hw1', problem: '1' };
    const bot = await start().connected(2);
    await Promise.all(platforms.map((platform) => publish(platform, homework(WRITTEN))));
    const handIn = async (platform) =>
      (await platform.attach('student1', 'hw submit', problem, PAPER)).sees(/received/);
    await Promise.all(platforms.map(handIn));
    await bot.stop('SIGKILL');

    for (const platform of platforms) platform.dropConnection();
    await start().connected(2);
    for (const platform of platforms) {
      platform.fail(/GET \/files/, { status: 404 }, Infinity);
      const { buttons } = await platform
        .command('instructor', 'mark next', { id: 'hw1', problem: '1' })
        .sees(/Their answer/);
      const originals = buttons.find(({ label }) => label === 'Original files');
      const { bytes } = await platform.press('instructor', originals).file(/\.pdf$/);
      expect(`${bytes}`).toBe(PAPER.content);
    }
  });

  test('SIGKILL under load loses nothing that was acknowledged', async (context) => {
    const { folder, discord, slack } = await setUp(context);
    const found = await crashRepeatedly(folder, [discord, slack], 2, 100);
    expect(found).toMatchObject({ lost: 0, doubled: 0, ungraded: 0, restamped: 0, damaged: 0 });
    expect(found.acknowledged).toBeGreaterThanOrEqual(6);
  });
});

describe.concurrent('witness doctor', () => {
  test('passes a good set-up and prints the invite link, without logging in', async (context) => {
    const { discord, start } = await setUp(context);
    discord.application.bot_public = true;
    const doctor = start({ DISCORD_GUILD_ID: discord.listedServer }, 'doctor');
    expect(await doctor.exited).toBe(0);
    expect(doctor.output).toMatch(new RegExp(`ok +Discord: .*oauth2/authorize\\?client_id=${APPLICATION}`));
    expect(doctor.output).toMatch(/ok +Slack: .*every scope.*Socket Mode/);
    expect(doctor.output).toMatch(/Public Bot is on/);
    expect(doctor.output).not.toMatch(/reinstall/);
    expect(discord.logins).toBe(0);
  });

  test('names a damaged database, an endpoint address and a missing scope', async (context) => {
    const { folder, discord, slack, start } = await setUp(context);
    writeFileSync(join(folder, 'witness.db'), 'Not a database. '.repeat(100));
    discord.application.interactions_endpoint_url = 'https://example.com';
    slack.scopes = slack.scopes.filter((scope) => scope !== 'files:read');
    const doctor = start({}, 'doctor');
    expect(await doctor.exited).toBe(1);
    expect(doctor.output).toMatch(/FAIL +Database.*\nFAIL +Discord: .*Endpoint URL.*\nFAIL +Slack: .*files:read/);
  });

  test('passes an app of the first manifest, saying what a reinstall would add and what is stuck', async (context) => {
    const { discord, slack, start } = await setUp(context);
    Object.assign(slack, { scopes: FIRST_SCOPES, hasHome: false });
    const bot = await start().connected(2);
    discord.fail(/channels/, discordError(404, 10_003));
    await publishQuietly(discord);
    await bot.says(/A notice was not sent/);
    await bot.stop();
    const doctor = start({}, 'doctor');
    expect(await doctor.exited).toBe(0);
    expect(doctor.output).toMatch(/ok +Slack: .*A reinstall would add the Home tab.*chat:write\.public/);
    expect(doctor.output).toMatch(/warn +Notices: 1 notice is stuck in discord:\d+: The channel is deleted/);
  });

  test('has Slack itself judge the messages and forms', async (context) => {
    const { slack, start } = await setUp(context);
    const errors = [{ code: 'failed_constraint', pointer: '/blocks/4/element/type' }];
    slack.fail(/blocks\.validate/, slackError('invalid_view', { errors }));
    const doctor = start({}, 'doctor');
    expect(await doctor.exited).toBe(1);
    expect(doctor.output).toMatch(/FAIL +Slack: .*\/blocks\/4\/element\/type/);
  });

  test('names bad tokens', async (context) => {
    const { start } = await setUp(context);
    const doctor = start({ DISCORD_TOKEN: 'wrong-secret', SLACK_APP_TOKEN: 'xapp-wrong-secret' }, 'doctor');
    expect(await doctor.exited).toBe(1);
    expect(doctor.output).toMatch(/refused DISCORD_TOKEN.*refused SLACK_APP_TOKEN/s);
  });
});
