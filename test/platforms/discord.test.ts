import { describe, expect, test } from 'vitest';
import { FakeDiscord } from './fakes/discord.js';
import { discordError } from './fakes/discord-rest.js';
import { until } from './fakes/exchange.js';
import { answer, homework, publish, SELECT } from './fakes/index.js';
import { botOn, connect } from './harness.js';
import { safetyTests } from './safety.js';
import { storyTests } from './story.js';

const discord = new FakeDiscord();
const running = botOn(discord);

describe('the story', () => storyTests(discord, running));
describe('safety', () => safetyTests(discord, running));

describe('Discord’s own features', () => {
  test('every command is registered, for servers alone, with numbers as text', () => {
    const leaves = discord.commands.flatMap((command) =>
      command.options[0]?.type === 1
        ? command.options.map((sub) => ({ ...sub, name: `${command.name} ${sub.name}` }))
        : [command],
    );
    expect(leaves.map(({ name }) => name).sort()).toEqual(running.bot.router.commands.map(({ name }) => name).sort());
    expect(new Set(leaves.flatMap(({ options }) => options.map(({ type }) => type)))).toEqual(new Set([3, 5, 11]));
    for (const command of discord.commands) expect(command).toMatchObject({ contexts: [0], integration_types: [0] });
  });

  test('autocomplete offers drafts to staff alone', async () => {
    const offered = async (user, name, option, typed = '') => {
      const exchange = discord.command(user, name, { [option]: typed }, option);
      return (await until(() => exchange.suggestions)).map(({ value }) => value);
    };
    const upload = await discord.attach('instructor', 'assignment upload', {}, homework(SELECT, 'Long '.repeat(39)));
    const button = await upload.button('Publish');
    expect(await offered('instructor', 'assignment publish', 'id')).toEqual(['hw1']);
    expect(await offered('student1', 'assignment publish', 'id')).toEqual([]);
    expect(await offered('student1', 'hw show', 'assignment')).toEqual([]);
    await discord.press('instructor', button).sees(/New assignment/);
    expect(await offered('student1', 'hw show', 'assignment', 'LONG')).toEqual(['hw1']);
    expect(await offered('student1', 'hw show', 'assignment', 'other')).toEqual([]);
  });

  test.each(['listed at login', 'joined later'])('a role makes staff, in a server %s', async (when) => {
    if (when === 'listed at login') discord.server = discord.listedServer;
    const role = discord.newId();
    await discord.command('instructor', 'course staff', { action: 'add', member: `<@&${role}>` }).sees(/Added/);
    discord.roles.set('assistant2', [role]);
    expect((await discord.command('assistant2', 'course staff').sees(/staff/)).text).toMatch(/The staff/);
    discord.roles.delete('assistant2');
    await discord.command('assistant2', 'course staff').sees(/Only course staff/);
  });

  test('a direct message names no course', async () => {
    discord.server = undefined;
    expect(await discord.command('student1', 'hw list').sees(/course’s server/)).toMatchObject({ isPublic: false });
  });
});

describe('faults', () => {
  test('a dropped gateway resumes without a new login, and what was missed is answered', async () => {
    await publish(discord);
    const { logins } = discord;
    discord.dropConnection();
    const missed = answer(discord, 'student1', '12');
    await until(() => !running.connection.isUp());
    await missed.sees(/Correct/);
    await until(() => running.connection.isUp());
    expect([discord.logins, discord.resumes]).toEqual([logins, 1]);
  });

  test('429 and 5xx are waited out', async () => {
    await publish(discord);
    discord.fail(/callback/, { status: 429, headers: { 'retry-after': '0.05' }, body: { retry_after: 0.05 } });
    discord.fail(/callback/, { status: 502 }, 2);
    await answer(discord, 'student1', '12').sees(/Correct/);
    expect(running.scores()).toMatchObject([{ score: 10, attempts: 1 }]);
  });

  test('an expired token is tried once', async () => {
    discord.fail(/callback/, discordError(404, 10_062), Infinity);
    discord.command('student1', 'hw list');
    await until(() => running.log.includes('10062'));
    expect(discord.callsTo(/callback|webhooks/)).toBe(1);
  });

  test('with uploads forbidden, the text still comes', async () => {
    discord.uploadsForbidden = true;
    const reply = await discord.command('student1', 'matching', { graph: 'a-b' }).sees(/could not be attached/);
    expect(reply.text).toMatch(/perfect/i);
  });

  test('a file past the server’s limit is named, not sent', async () => {
    discord.fileLimit = 100;
    const reply = await discord.command('student1', 'matching', { graph: 'a-b' }).sees(/could not be attached/);
    expect(reply.files).toEqual([]);
  });

  test('a reply that AutoMod blocks gives way to one line', async () => {
    discord.fail(/callback/, discordError(400, 200_000));
    expect((await discord.command('student1', 'prime', { n: '7' }).sees(/./)).text).toMatch(/refused my reply/);
  });

  test('staff are told privately when the announcement is refused', async () => {
    const upload = await discord.attach('instructor', 'assignment upload', {}, homework(SELECT));
    const button = await upload.button('Publish');
    discord.fail(/POST .*webhooks/, discordError(403, 50_013));
    await discord.press('instructor', button).sees(/refused the announcement/);
    expect(discord.channel).toEqual([]);
  });

  test('an expired attachment is reported', async () => {
    discord.fail(/GET \/files/, { status: 404 });
    const upload = await discord.attach('instructor', 'assignment upload', {}, homework(SELECT));
    expect((await upload.sees(/./)).text).toMatch(/could not be downloaded/);
  });

  test.for([
    ['a bad token', { DISCORD_TOKEN: 'wrong' }, undefined, /refused DISCORD_TOKEN/],
    ['close code 4004', {}, 4004, /refused DISCORD_TOKEN/],
    ['close code 4014', {}, 4014, /intents/],
    ['a server that the bot is not in', { DISCORD_GUILD_ID: '1' }, undefined, /Invite the bot/],
  ])('%s is explained at start-up', async ([, settings, code, message], { onTestFinished }) => {
    const other = await new FakeDiscord().start();
    onTestFinished(() => other.stop());
    other.refuseLoginWith = code;
    await expect(connect(running.bot.router, { ...other.environment, ...settings })).rejects.toThrow(message);
    expect(other.logins).toBe(code ? 1 : 0);
  });
});
