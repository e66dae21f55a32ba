import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { definitions } from '../../src/platforms/discord/definitions.js';
import { discordDialect } from '../../src/platforms/discord/markup.js';
import { FakeDiscord } from './fakes/discord.js';
import { discordError, MAY } from './fakes/discord-rest.js';
import { commandFaults } from './fakes/discord-rules.js';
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
    expect(new Set(leaves.flatMap(({ options }) => options.map(({ type }) => type)))).toEqual(
      new Set([3, 5, 6, 9, 11]),
    );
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
    await discord.press('instructor', button).sees(/published/);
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

  test('examples are clickable commands, with their options by name', async () => {
    const { id } = discord.commands.find(({ name }) => name === 'hw');
    const refusal = await discord.command('student1', 'hw show', { assignment: 'hw1', problem: 'x' }).reply();
    expect(refusal.text).toContain(`</hw show:${id}> \`assignment:hw1 problem:2\``);
  });

  test('every command’s example can be sent as it is shown', () => {
    const dialect = discordDialect(COMMANDS, new Map(discord.commands.map(({ name, id }) => [name, id])));
    for (const command of COMMANDS) {
      const [, name, options = ''] = /^<\/([a-z ]+):\d+>(?: `(.*)`)?$/.exec(dialect.command(command.example));
      expect(name).toBe(command.name);
      expect(options).toMatch(new RegExp(`^(?:$|(?:${Object.keys(command.options).join('|')}):)`));
    }
  });

  test('values typed together into the first option are split', async () => {
    await publish(discord);
    await discord.command('student1', 'hw show', { assignment: 'hw1 1' }).sees(/2nd smallest/);
  });

  test('a suggestion’s label is as good as its value', async () => {
    await publish(discord, homework(SELECT, 'Week one: 2 problems'));
    const asked = discord.command('student1', 'hw submit', { assignment: '' }, 'assignment');
    const [{ name: label }] = await until(() => asked.suggestions);
    expect(label).toMatch(/^hw1: Week one/);
    await discord.command('student1', 'hw submit', { assignment: label, problem: '1', answer: '12' }).sees(/Correct/);
    expect(running.scores()).toMatchObject([{ score: 10 }]);
  });

  test('a group of 25 wordy subcommands still fits, and so does a list of 30 choices', () => {
    const wordy = { description: 'Long '.repeat(20), type: 'text', required: true };
    const kind = { ...wordy, choices: Array.from({ length: 30 }, (_, i) => `kind${i}`) };
    const options = { a: wordy, b: wordy, kind, file: { ...wordy, type: 'file', most: 3 } };
    const commands = Array.from({ length: 25 }, (_, i) => ({ ...wordy, name: `course c${i}`, options }));
    const made = definitions(commands, true);
    expect(commandFaults(made)).toEqual([]);
    expect(made[0].options[0].options.map(({ name }) => name)).toEqual(['a', 'b', 'kind', 'file', 'file2', 'file3']);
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
    discord.forbid(MAY.attach);
    const reply = await discord.command('student1', 'matching', { graph: 'a-b' }).sees(/could not be attached/);
    expect(reply.text).toMatch(/perfect/i);
  });

  test('a file past the server’s limit is named, not sent', async () => {
    discord.fileLimit = 100;
    const reply = await discord.command('student1', 'matching', { graph: 'a-b' }).sees(/could not be attached/);
    expect(reply.files).toEqual([]);
  });

  test('a reply that AutoMod blocks gives way to one line', async () => {
    discord.fail(/callback/, discordError(400, 200_000), 2);
    expect((await discord.command('student1', 'hw list').reply()).text).toMatch(/refused my reply/);
  });

  test('an answer that waited out a reconnection is judged by when it was sent', async () => {
    await publish(discord);
    discord.delayMs = 5000;
    const delayed = answer(discord, 'student1', '12');
    discord.delayMs = -60_000;
    const fromFastClock = answer(discord, 'student2', '12');
    await Promise.all([delayed.sees(/Correct/), fromFastClock.sees(/Correct/)]);
    const timeOf = ({ id }) => running.rows('SELECT received_at AS at FROM submissions WHERE delivery = ?', id)[0].at;
    expect(timeOf(delayed)).toBe(delayed.sentAt);
    expect(timeOf(fromFastClock)).toBeLessThanOrEqual(Date.now());
  });

  test('a defer whose answer was lost counts as acknowledged', async () => {
    discord.loseResponse(/callback/);
    const query = discord.command('student1', 'matching', { graph: 'a-b' });
    discord.expectRepeat(query);
    expect(await query.file(/\.png$/)).toMatchObject({ route: 'edit' });
    expect([discord.callsTo(/callback/), running.connection.isUp()]).toEqual([2, true]);
  });

  test('a refusal is logged by its code and field, and not by its content or token', async () => {
    const _errors = [{ code: 'BASE_TYPE_MAX_LENGTH', message: 'hunter2 is too long' }];
    discord.fail(/callback/, discordError(400, 50_035, { data: { components: { 0: { content: { _errors } } } } }));
    await discord.command('student1', 'hw list').reply();
    expect(running.log).toContain(
      '"call":"POST /interactions/:id/:token/callback","status":400,"code":50035,"fields":["data.components.0.content"]',
    );
    expect(running.log).not.toContain('hunter2');
  });

  test('a second copy with the same token is reported, to the user too, and fails the health check', async () => {
    expect(running.connection.isUp()).toBe(true);
    await discord.answerElsewhere(discord.command('student1', 'hw list')).sees(/Two copies/);
    expect(running.log).toMatch(/"level":50.*Two copies of Witness/);
    expect(running.connection.isUp()).toBe(false);
    await running.restart();
  });

  test('a client that gave up after a 503 does not log in later', async ({ onTestFinished }) => {
    const other = await new FakeDiscord().start();
    onTestFinished(() => other.stop());
    other.socketsAreDown = true;
    await expect(connect(running.bot.router, other.environment)).rejects.toThrow(/503/);
    other.socketsAreDown = false;
    await sleep(1200);
    expect([other.callsTo(/UPGRADE/), other.logins]).toEqual([1, 0]);
  });

  test('an expired attachment is reported', async () => {
    discord.fail(/GET \/files/, { status: 404 }, 3);
    const upload = await discord.attach('instructor', 'assignment upload', {}, homework(SELECT));
    expect((await upload.reply()).text).toMatch(/could not be downloaded/);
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
