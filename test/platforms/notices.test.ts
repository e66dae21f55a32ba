// The outbox's senders, with the real bot and the real libraries.
import { describe, expect, test } from 'vitest';
import { POST_DELETED } from '../../src/course/record/outbox.js';
import { inspectDatabase } from '../../src/store/open.js';
import { discordError } from './fakes/discord-rest.js';
import { until } from './fakes/exchange.js';
import { answer, fromNow, HOUR, homework, PLATFORMS, publish, publishQuietly, SELECT } from './fakes/index.js';
import { FIRST_SCOPES, slackError } from './fakes/slack-api.js';
import { botOn, skipAhead } from './harness.js';

const POST = /POST .*(?:channels\/\d+\/messages|chat\.postMessage)/;
const REFUSALS = {
  Discord: {
    closed: discordError(403, 50_007),
    deleted: discordError(404, 10_003),
    forbidden: discordError(403, 50_013),
  },
  'Slack Socket Mode': {
    closed: slackError('user_disabled'),
    deleted: slackError('channel_not_found'),
    forbidden: slackError('message_limit_exceeded'),
  },
};

describe.each(Object.keys(REFUSALS))('%s', (name) => {
  const platform = PLATFORMS[name]();
  const running = botOn(platform);
  const refusal = REFUSALS[name];
  const isDiscord = name === 'Discord';

  const texts = (messages) => messages.map(({ text }) => text);
  const stuck = () => inspectDatabase(running.database).stuck.filter(({ server }) => server.endsWith(platform.server));
  const optIn = async (user) => {
    await platform.command(user, 'notify', { state: 'on' }).reply();
    platform.direct = platform.direct.filter(({ text }) => !/Notices are on/.test(text));
  };
  const extend = (user, until) =>
    platform
      .command('instructor', 'assignment extend', { id: 'hw1', student: `<@${platform.account(user)}>`, until })
      .reply();
  /** Waits until nothing is due, or about to be tried again. */
  const settled = () => {
    running.bot.router.outbox.wake();
    const soon = "SELECT 1 FROM outbox WHERE state = 'waiting' AND due_at < ?";
    return until(() => running.rows(soon, Date.now() + HOUR / 4).length === 0);
  };

  test('an assignment is announced when it opens, and the channel is reminded a day before it is due', async () => {
    await publishQuietly(platform, homework(SELECT, 'Homework 1', { opens: fromNow(HOUR) }));
    await settled();
    expect(platform.channel).toEqual([]);
    skipAhead(2 * HOUR);
    await settled();
    skipAhead(47 * HOUR);
    await settled();
    expect(texts(platform.channel)).toEqual([
      expect.stringMatching(/New assignment/),
      expect.stringMatching(/due soon/),
    ]);
  });

  test('after a restart, reminders that fell due go once, to those who asked and have not finished', async () => {
    await publish(platform);
    await Promise.all(['student1', 'student2'].map(optIn));
    await answer(platform, 'student2', '12').sees(/Correct/);
    await platform.command('student3', 'hw show', { assignment: 'hw1', problem: '1' }).reply();
    await running.restart(() => skipAhead(49 * HOUR));
    await platform.told('student1', /due soon/);
    await running.restart();
    await settled();
    expect(platform.direct.map(({ to }) => to)).toEqual([platform.account('student1')]);
  });

  test('a bot that was down past a deadline says nothing of it', async () => {
    await publish(platform);
    await optIn('student1');
    await running.restart(() => skipAhead(73 * HOUR));
    await settled();
    expect([platform.channel.length, platform.direct]).toEqual([1, []]);
  });

  test('a notice’s buttons reach its course from the direct message, and redraw it', async () => {
    await publish(platform);
    await optIn('student1');
    await extend('student1', '2 days');
    const [open] = (await platform.told('student1', /deadline/)).buttons;
    await settled();
    const overview = platform.press('student1', open);
    expect(await overview.reply()).toMatchObject({ redraws: true, isPublic: false });
    const problem = platform.press('student1', await overview.button('Problem 1'));
    const form = await platform.press('student1', await problem.button('Answer')).form();
    await platform.submit('student1', form, { answer: '12' }).sees(/Correct/);
    expect(running.scores()).toMatchObject([{ account: platform.account('student1'), score: 10 }]);
  });

  test('staff who asked hear of an appeal and can open it there, and its answer reaches the student unasked', async () => {
    await publish(platform);
    await optIn('instructor');
    await answer(platform, 'student1', '27').reply();
    await platform
      .command('student1', 'hw appeal', { assignment: 'hw1', problem: '1', message: 'I misread it' })
      .reply();
    const [appeals] = (await platform.told('instructor', /1 appeal/)).buttons;
    await platform.press('instructor', appeals).sees(/I misread it/);
    const [{ id }] = running.rows('SELECT max(id) AS id FROM appeals');
    await platform.command('instructor', 'assignment resolve', { appeal: `${id}`, message: 'It stands.' }).reply();
    await platform.told('student1', /It stands/);
  });

  test('closed direct messages are remembered, and not tried again', async () => {
    await publish(platform);
    await optIn('student1');
    platform.calls = [];
    platform.fail(POST, refusal.closed);
    for (const length of ['1 day', '2 days']) {
      await extend('student1', length);
      await settled();
    }
    expect([platform.callsTo(POST), platform.direct]).toEqual([1, []]);
    expect(stuck()).toMatchObject([{ reason: expect.stringMatching(/no direct messages/), count: 1 }]);
  });

  test('a deleted channel is reported, and announcing again posts once', async () => {
    platform.fail(POST, refusal.deleted, Infinity);
    const upload = await platform.attach(
      'instructor',
      'assignment upload',
      {},
      homework(SELECT, 'Homework 1', { opens: fromNow(HOUR) }),
    );
    await platform.press('instructor', await upload.button('Publish')).reply();
    await running.restart(() => skipAhead(2 * HOUR));
    await until(() => stuck().some(({ reason }) => /deleted/.test(reason)));
    if (isDiscord) platform.mend();
    await platform.command('instructor', 'assignment announce', { id: 'hw1' }).reply();
    platform.mend();
    await settled();
    expect(texts(platform.channel)).toEqual([expect.stringMatching(/New assignment/)]);
  });

  test('a notice waits for a missing permission, and then says what is true by then', async () => {
    platform.fail(POST, refusal.forbidden, Infinity);
    await publishQuietly(platform);
    await until(() => stuck()[0]);
    await (await platform.attach('instructor', 'assignment upload', {}, homework(SELECT, 'Renamed'))).reply();
    platform.mend();
    await settled();
    expect(texts(platform.channel)).toEqual([expect.stringMatching(/New assignment: Renamed/)]);
    expect(stuck()).toEqual([]);
  });

  test('a notice that was put off goes out though the clock is then set back, and one for later does not', async () => {
    await publishQuietly(platform, homework(SELECT, 'Later', { id: 'hw2', opens: fromNow(HOUR) }));
    platform.fail(POST, refusal.forbidden, Infinity);
    await publishQuietly(platform);
    await until(() => stuck()[0]);
    skipAhead(-HOUR);
    platform.mend();
    await platform.announced(/Homework 1/);
    await settled();
    expect(platform.channel).toHaveLength(1);
  });

  test('a delivery that is kept up to date edits its post, and fails by name once that is deleted', async () => {
    await publish(platform);
    await settled();
    const { store } = running.bot;
    const [row] = running.rows('SELECT course, assignment FROM outbox ORDER BY id DESC LIMIT 1');
    const [key, delivery] = [`post ${platform.server}`, { ...row, payload: { type: 'opened' }, dueAt: 0 }];
    const update = () => store.write(() => store.deliveries.update(key, delivery)).then(settled);
    await update();
    await update();
    expect(platform.channel.map(({ redraws }) => redraws)).toEqual([false, false, true]);
    platform.deletePost(platform.channel[1]);
    await update();
    expect(store.deliveries.withKey(key)).toMatchObject({ state: 'failed', reason: POST_DELETED });
  });

  test('429 and 5xx are waited out, while replies go on', async () => {
    platform.fail(POST, { status: 429, headers: { 'retry-after': '1' }, body: {} });
    platform.fail(POST, { status: 503 });
    await publishQuietly(platform);
    await answer(platform, 'student1', '12').sees(/Correct/);
    await settled();
    expect([platform.callsTo(POST), platform.channel.length]).toEqual([3, 1]);
  });

  test('a post whose answer is lost is not doubled on Discord, and is on Slack, which cannot tell', async () => {
    platform.loseResponse(POST);
    await publishQuietly(platform);
    await settled();
    expect([platform.callsTo(POST), platform.channel.length]).toEqual([2, isDiscord ? 1 : 2]);
  });

  test.runIf(isDiscord)('someone who has left the server can do nothing from a direct message', async () => {
    await publish(platform);
    await optIn('student1');
    await extend('student1', '2 days');
    const [open] = (await platform.told('student1', /deadline/)).buttons;
    platform.fail(/members/, discordError(404, 10_007));
    await platform.press('student1', open).sees(/no longer in/);
  });

  test.skipIf(isDiscord)('an app of the first manifest announces in a channel that it is not in', async () => {
    Object.assign(platform, { scopes: FIRST_SCOPES, botIsInChannel: false });
    expect(await publish(platform)).toMatchObject({ route: 'response' });
  });

  test.skipIf(isDiscord).each(['restricted_action', 'restricted_action_read_only_channel'])(
    'a channel that answers %s gets its announcement as a reply',
    async (restriction) => {
      platform.restriction = restriction;
      expect(await publish(platform)).toMatchObject({ route: 'response' });
    },
  );

  test.skipIf(isDiscord)('a direct message is opened once, even across a restart', async () => {
    await publish(platform);
    await platform.command('instructor', 'grades').file(/\.csv$/);
    await running.restart();
    await platform.command('instructor', 'grades').file(/\.csv$/);
    expect(platform.callsTo(/conversations\.open/)).toBe(1);
  });
});
