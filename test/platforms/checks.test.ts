// The bot finds its own set-up faults, with the real libraries.
import { describe, expect, test } from 'vitest';
import { serveWeb } from '../../src/platforms/web/server.js';
import { discordError, MAY } from './fakes/discord-rest.js';
import { until } from './fakes/exchange.js';
import { homework, PAPER, PLATFORMS, publish, publishQuietly, SELECT } from './fakes/index.js';
import { slackError } from './fakes/slack-api.js';
import { botOn } from './harness.js';

describe.each(['Discord', 'Slack Socket Mode'])('%s', (name) => {
  const platform = PLATFORMS[name]();
  const running = botOn(platform);
  const isDiscord = name === 'Discord';
  const REPORT = /tried works|mending/;
  const check = async () => (await platform.command('instructor', 'course check').sees(REPORT)).text;
  const forbidPosts = () =>
    isDiscord ? platform.forbid(MAY.send) : Object.assign(platform, { restriction: 'restricted_action' });
  const closeInbox = () =>
    isDiscord
      ? platform.fail(/POST .*channels\/9\d+\/messages/, discordError(403, 50_007))
      : platform.fail(/postMessage/, slackError('user_disabled'));
  const SETTING = isDiscord ? 'Send Messages' : 'Posting permissions';

  describe('/course check', () => {
    test('is offered by the set-up, tries everything, and removes what it posted', async () => {
      const offer = await platform.command('instructor', 'course setup').button('Check the set-up');
      const checked = platform.press('instructor', offer);
      const { text } = await checked.sees(REPORT);
      for (const line of ['post', 'edit', 'picture', 'direct message', 'clock', 'disk'])
        expect(text).toContain(`✓ ${line}`);
      expect(text).toMatch(/Not tried: a form with a file.*the desk, which is off/);
      expect(platform.channel.map(({ files }) => files.length)).toEqual([0, 0, 1]);
      expect([platform.direct.length, platform.standing]).toEqual([1, []]);

      const form = await platform.press('instructor', await checked.button(/Try a form/)).form();
      await platform.submit('instructor', form, { file: PAPER }).sees(/✓ file/);
    });

    test('names the setting that keeps it from posting', async () => {
      forbidPosts();
      expect(await check()).toMatch(new RegExp(`1 thing needs mending[^✓]*✗ post: .*${SETTING}`));
    });

    test('finds forbidden pictures and a wrong clock', async () => {
      if (isDiscord) platform.forbid(MAY.attach);
      else platform.refusedBlocks = ['image'];
      platform.clockAheadMs = 90_000;
      expect(await check()).toMatch(
        /✓ edit\n✗ picture: .*(?:Attach Files|upload files)[\s\S]*✗ clock: .*\d\d seconds slow/,
      );
      expect(platform.standing).toEqual([]);
    });

    test.runIf(isDiscord)('reaches the desk, and says so when its address leads elsewhere or nowhere', async () => {
      const { router } = running.bot;
      const { webAddress } = router;
      const web = await serveWeb(running.bot, { port: 0, host: '127.0.0.1' });
      expect(await check()).toMatch(/✓ desk/);
      router.webAddress = async () => `${web.address}/other`;
      expect(await check()).toMatch(/✗ desk: Something else answers.*PUBLIC/);
      await web.close();
      expect(await check()).toMatch(/✗ desk: Nothing answers/);
      router.webAddress = webAddress;
    });
  });

  test('publishing and announcing warn where the bot cannot post, and only there', async () => {
    expect((await publishQuietly(platform, homework(SELECT, 'First', { id: 'hw0' }))).text).not.toMatch(/cannot post/);
    if (!isDiscord) await until(() => platform.callsTo(/deleteScheduled/) === 1 && platform.scheduled.size === 0);
    forbidPosts();
    expect((await publishQuietly(platform)).text).toMatch(new RegExp(`cannot post.*${SETTING}`));
    await platform.command('instructor', 'assignment announce', { id: 'hw1' }).sees(/cannot post/);
  });

  test.runIf(isDiscord)('a thread needs a permission of its own, and not the channel’s', async () => {
    platform.channelIsThread = true;
    platform.forbid(MAY.send);
    await publish(platform);
    platform.forbid(MAY.sendInThreads);
    await platform.command('instructor', 'assignment announce', { id: 'hw1' }).sees(/Send Messages in Threads/);
  });

  test('/notify on tries a direct message, and says at once if the inbox is closed', async () => {
    const notify = async (values) => (await platform.command('student1', 'notify', values).reply()).text;
    closeInbox();
    expect(await notify({ state: 'on' })).toMatch(/could not send you a direct message/);
    expect(await notify({})).toMatch(/were closed/);
    expect(await notify({ state: 'on' })).not.toMatch(/closed|could not/);
    expect(platform.inbox('student1')).toMatchObject([{ text: expect.stringMatching(/Notices are on/) }]);
  });
});
