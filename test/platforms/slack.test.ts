import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { manifest } from '../../src/platforms/slack/manifest.js';
import { until } from './fakes/exchange.js';
import { answer, homework, PAPER, publish, SELECT, WRITTEN } from './fakes/index.js';
import { FakeSlack } from './fakes/slack.js';
import { FIRST_SCOPES, SCOPES, SIGN_IN_PAGE, slackError } from './fakes/slack-api.js';
import { manifestFaults } from './fakes/slack-rules.js';
import { botOn, connect } from './harness.js';
import { safetyTests } from './safety.js';
import { homeTests } from './slack-home.js';
import { storyTests } from './story.js';

const PROBLEM = { assignment: 'hw1', problem: '1' };
const rateLimited = (seconds) => ({ status: 429, headers: { 'retry-after': `${seconds}` } });

test.each([undefined, 'https://witness.example.edu'])('the manifest is valid, with the address %s', (address) => {
  const made = manifest(COMMANDS, '/witness', address);
  expect(manifestFaults(made)).toEqual([]);
  expect(made.oauth_config.scopes.bot).toEqual(SCOPES);
  expect(made.settings.interactivity.request_url).toBe(address && `${address}/slack/events`);
});

describe('Socket Mode', () => {
  const slack = new FakeSlack('socket');
  const running = botOn(slack);
  describe('the story', () => storyTests(slack, running));
  describe('safety', () => safetyTests(slack, running));

  test('Slack’s rewriting of a command is undone', async () => {
    expect((await slack.type('student1', 'prime <tel:2147483647|2147483647>').reply()).text).toMatch(/is prime/);
    expect((await slack.type('student1', 'matching a-&gt;b private:true').reply()).text).not.toMatch(/&amp;/);
  });

  test('a link keeps its address in a written answer and an appeal, and is only its label in a graded answer', async () => {
    await publish(slack, homework([WRITTEN, SELECT]));
    const link = (label) => `<https://example.edu/proof?a=1&amp;b=2|${label}>`;
    const spelt = 'See here (https://example.edu/proof?a=1&b=2), not example.com';
    const typed = `See ${link('here')}, not <http://example.com|example.com>`;
    await slack.type('student1', `hw submit hw1 1 ${typed}`).sees(/received/);
    expect((await slack.command('instructor', 'mark next', { id: 'hw1', problem: '1' }).reply()).text).toContain(spelt);
    await slack.type('student1', `hw submit hw1 2 ${link('12')}`).sees(/Correct/);
    await slack.type('student1', `jacobi ${link('117')} 271`).sees(/−1|-1/);
    await slack.type('student1', `hw appeal hw1 2 ${typed}`).reply();
    expect((await slack.command('instructor', 'assignment appeals').reply()).text).toContain(spelt);
  });

  test('an administrator of another workspace, in a shared channel, is not staff', async () => {
    const upload = await slack.attach('instructor', 'assignment upload', {}, homework(SELECT));
    const refusal = await slack.press('instructorguest', await upload.button('Publish')).reply();
    expect(refusal.text).toMatch(/Only course staff/);
  });

  describe('the Home tab', () => homeTests(slack));

  test('a user group makes staff, for as long as they are in it', async () => {
    const add = () => slack.type('instructor', 'course staff add <!subteam^S123|@assistants>');
    slack.groups.set('S123', [slack.account('assistant2')]);
    slack.scopes = FIRST_SCOPES;
    await add().sees(/needs the usergroups:read scope/);
    slack.scopes = SCOPES;
    await add().sees(/<!subteam\^S123>: instructor/);
    await slack.command('assistant2', 'course staff').sees(/The staff/);
    await slack.command('student1', 'course staff').sees(/Only course staff/);

    slack.groups.set('S123', []);
    const now = performance.now.bind(performance);
    vi.spyOn(performance, 'now').mockImplementation(() => now() + 61_000);
    await until(async () => /Only course staff/.test((await slack.command('assistant2', 'course staff').reply()).text));
  });

  test('a refreshed socket carries on', async () => {
    slack.refresh();
    await until(() => slack.isConnected() && running.connection.isUp());
    expect((await slack.command('student1', 'prime', { n: '7' }).reply()).text).toMatch(/7 is prime/);
  });

  test('a connection that is closed during an outage stops trying', async ({ onTestFinished }) => {
    const other = await new FakeSlack('socket').start();
    onTestFinished(() => other.stop());
    const connection = await connect(running.bot.router, other.environment);
    other.calls = [];
    other.fail(/connections\.open/, { status: 503 }, Infinity);
    other.refresh();
    await until(() => running.log.includes('"status":503'));
    await connection.close();
    const tries = other.callsTo(/connections\.open/);
    await sleep(1600);
    expect(other.callsTo(/connections\.open/)).toBe(tries);
  });

  test('if the socket drops under a form, the result is sent as a message', async () => {
    await publish(slack, homework(WRITTEN));
    const form = await slack.command('student1', 'hw submit', PROBLEM).form();
    const submitted = slack.submit('student1', form, { file: PAPER });
    slack.dropConnection();
    await until(() => !running.connection.isUp());
    expect(await submitted.sees(/received/)).toMatchObject({ route: 'response', isPublic: false });
    await running.restart();
  });

  test.for([
    ['a bad bot token', { SLACK_BOT_TOKEN: 'xoxb-wrong' }, /SLACK_BOT_TOKEN/],
    ['a bad app token', { SLACK_APP_TOKEN: 'xapp-wrong' }, /SLACK_APP_TOKEN/],
    ['an app token without its scope', {}, /connections:write/],
  ])('%s is explained at start-up', async ([, settings, message]) => {
    if (!settings.SLACK_APP_TOKEN) slack.fail(/connections\.open/, slackError('missing_scope'));
    await expect(connect(running.bot.router, { ...slack.environment, ...settings })).rejects.toThrow(message);
  });
});

describe('HTTP', () => {
  const slack = new FakeSlack('http');
  const running = botOn(slack);
  describe('the story', () => storyTests(slack, running));
  describe('safety', () => safetyTests(slack, running));

  describe('the Home tab', () => homeTests(slack));

  test.each([{ secret: 'another' }, { ageSeconds: 360 }])('a request signed with %o does nothing', async (signing) => {
    await publish(slack);
    Object.assign(slack.signing, signing);
    const forged = answer(slack, 'student1', '12');
    expect(await until(() => forged.status)).toBe(401);
    expect([forged.messages, running.scores()]).toEqual([[], []]);
  });

  test('a port in use is explained at start-up', async () => {
    await expect(connect(running.bot.router, slack.environment)).rejects.toThrow(/Set PORT/);
  });

  test('a repeated command is acknowledged, and answered once', async () => {
    const first = slack.command('student1', 'prime', { n: '7' });
    const second = slack.repeat(first);
    await until(() => first.messages[0] && second.acknowledgedAt);
    await slack.command('student1', 'prime', { n: '11' }).sees(/prime/);
    expect(first.messages).toHaveLength(1);
  });

  test('429 and 5xx are waited out', async () => {
    slack.fail(/users\.info/, { status: 503 });
    slack.fail(/respond/, rateLimited(0));
    slack.fail(/getUploadURL/, rateLimited(0));
    slack.fail(/completeUpload/, { status: 500 });
    const grades = slack.command('instructor', 'grades');
    await grades.file(/\.csv$/);
    expect(grades.messages.map(({ route }) => route)).toEqual(['response', 'direct']);
  });

  test('an expired trigger leaves a button that opens the form', async () => {
    await publish(slack);
    slack.fail(/views\.open/, slackError('expired_trigger_id'));
    const button = await slack.command('student1', 'hw submit', PROBLEM).button('Open the form');
    expect((await slack.press('student1', button).form()).fields).toContain('answer');
  });

  test('a rate-limited form gives way to that button at once', async () => {
    await publish(slack);
    const opened = slack.callsTo(/views\.open/);
    slack.fail(/views\.open/, rateLimited(600));
    await slack.command('student1', 'hw submit', PROBLEM).button('Open the form');
    expect(slack.callsTo(/views\.open/)).toBe(opened + 1);
  });

  test('an expired response address gives way to a direct message, then to an ephemeral one', async () => {
    await publish(slack);
    slack.fail(/respond/, { status: 404, body: 'expired_url' }, Infinity);
    expect(await answer(slack, 'student1', '12').sees(/Correct/)).toMatchObject({ route: 'direct' });
    slack.fail(/postMessage/, slackError('messages_tab_disabled'));
    expect(await answer(slack, 'student2', '12').sees(/Correct/)).toMatchObject({ route: 'channel', isPublic: false });
  });

  test.each([
    ['closed direct messages', /conversations\.open/, 'cannot_dm_bot', 'instructor3'],
    ['uploads forbidden', /getUploadURL/, 'file_uploads_disabled', 'instructor4'],
  ])('with %s, short grades come as private text', async (_, method, error, user) => {
    slack.fail(method, slackError(error), Infinity);
    expect((await slack.command(user, 'grades').sees(/here it is as text/)).text).toMatch(/Name/);
    expect(slack.channel).toEqual([]);
  });

  test('that text outlives the response address', async () => {
    slack.fail(/getUploadURL/, slackError('file_uploads_disabled'), Infinity);
    slack.fail(/respond/, { status: 404, body: 'used_url' }, Infinity);
    expect(await slack.command('instructor', 'grades').sees(/here it is as text/)).toMatchObject({ route: 'direct' });
  });

  test('a picture is uploaded once, and shown in the message itself, even where the app is no member', async () => {
    slack.botIsInChannel = false;
    for (const isPublic of [true, false]) {
      const reply = await slack.command('student1', 'matching', { graph: 'a-b', private: !isPublic }).sees(/perfect/i);
      expect(reply).toMatchObject({ route: 'response', isPublic, files: [{ alt: expect.stringMatching(/match/i) }] });
    }
    expect([slack.callsTo(/getUploadURL/), slack.direct]).toEqual([1, []]);
  });

  test('a picture that a message may not show goes by direct message, once, with a caption', async () => {
    Object.assign(slack, { botIsInChannel: false, refusedBlocks: ['image'] });
    for (const _ of [1, 2]) {
      const query = slack.command('student1', 'matching', { graph: 'a-b' });
      await query.sees(/Invite Witness/);
      expect((await query.sees(/perfect/i)).isPublic).toBe(true);
    }
    expect(slack.direct).toMatchObject([{ files: [{ title: expect.stringMatching(/match/i) }] }]);
  });

  test.each([400, 404, 500])(
    'blocks that a response address refuses with %i come there in plain form',
    async (status) => {
      Object.assign(slack, { refusedBlocks: ['rich_text'], addressRefusal: status });
      expect(await slack.command('student1', 'prime', { n: '7' }).sees(/7 is prime/)).toMatchObject({
        route: 'response',
      });
    },
  );

  test('a button works whether or not its & comes back escaped', async () => {
    await publish(slack);
    const button = await slack.command('student1', 'hw show', { assignment: 'hw1' }).button('Problem 1');
    expect(button.key).toContain('&');
    for (slack.escapesValues of [false, true]) await slack.press('student1', button).sees(/2nd smallest/);
  });

  test('a refusal is logged by its code and field, and not by its content', async () => {
    const messages = ['[ERROR] must be less than 3001 characters: hunter2 [json-pointer:/view/blocks/0/text]'];
    slack.fail(/views\.open/, slackError('invalid_arguments', { response_metadata: { messages } }));
    slack.fail(/respond/, { status: 404, body: 'expired_url' });
    await slack.command('instructor', 'assignment upload').button('Open the form');
    expect(running.log).toContain(
      '"call":"views.open","status":200,"code":"invalid_arguments","fields":["/view/blocks/0/text"]',
    );
    expect(running.log).toContain('"call":"response_url","status":404,"code":"expired_url"');
    expect(running.log).not.toContain('hunter2');
  });

  test('a sign-in page is not a file, but a roster saved as a web page is', async () => {
    slack.fail(/GET \/files/, SIGN_IN_PAGE);
    const upload = await slack.attach('instructor', 'assignment upload', {}, homework(SELECT));
    expect((await upload.sees(/sign-in page/)).text).toMatch(/files:read/);
    const content = '<html><table><tr><th>Name<th>Email<tr><td>Ada Example<td>ada@example.edu</table></html>';
    const roster = await slack.attach('instructor', 'course roster', {}, { name: 'roster.xls', content });
    expect((await roster.reply()).text).not.toMatch(/sign-in/);
  });

  test('a download follows a few redirects, within Slack alone', async () => {
    const upload = () => slack.attach('instructor', 'assignment upload', {}, homework(SELECT));
    const redirect = (location, times = 1) => slack.fail(/GET \/files/, { status: 302, headers: { location } }, times);
    redirect('?moved', 3);
    await (await upload()).sees(/draft/);
    redirect('?again', 4);
    await (await upload()).sees(/could not be downloaded/);
    // The same local server under another name stands for another host.
    redirect(`${slack.origin.replace('127.0.0.1', 'localhost')}/files/elsewhere`);
    await (await upload()).sees(/redirected away/);
    expect(slack.callsTo(/elsewhere/)).toBe(0);
  });

  test('a form from someone in another workspace counts in this course', async () => {
    await publish(slack);
    const form = await slack.press('studentguest', { key: 'hw submit?assignment=hw1&problem=1' }).form();
    await slack.submit('studentguest', form, { answer: '12' }).sees(/Correct/);
    expect(running.scores()).toMatchObject([{ account: slack.account('studentguest'), score: 10 }]);
  });

  test('with no roster, grades list real names, from the member list if Slack limits look-ups', async () => {
    await publish(slack);
    await answer(slack, 'student1', '12').sees(/Correct/);
    slack.fail(/users\.info/, rateLimited(60), Infinity);
    await slack.command('student2', 'hw list').reply();
    await until(async () =>
      /Asked by student2 Example/.test((await slack.command('student2', 'prime', { n: '7' }).reply()).text),
    );
    await answer(slack, 'student2', '12').sees(/Correct/);
    const csv = await slack.command('instructor', 'grades').file(/\.csv$/);
    expect(`${csv.bytes}`).toMatch(/student1 Example[\s\S]*student2 Example/);
  });

  test('a message in a conversation with another person is never redrawn', async () => {
    const slot = { isPublic: true, channel: 'DFRIENDS' };
    expect(await slack.press('student1', { key: 'hw list?', slot }).reply()).toMatchObject({ redraws: false });
  });

  test('a button in a modal of the first release is answered in that modal', async () => {
    await publish(slack);
    const { view } = await slack.command('student1', 'hw submit', PROBLEM).form();
    const shown = slack.press('student1', { key: 'hw show?assignment=hw1&problem=1', slot: { view } });
    expect(await shown.sees(/2nd smallest/)).toMatchObject({ route: 'modal' });
    const form = await slack.press('student1', await shown.button('Answer')).form();
    expect(await slack.submit('student1', form, { answer: '12' }).sees(/Correct/)).toMatchObject({ isPublic: false });
  });

  test('when Slack will not say who is an administrator, nobody is let in', async () => {
    slack.fail(/users\.info/, slackError('missing_scope'), Infinity);
    expect((await slack.command('instructor', 'grades').reply()).text).toMatch(/users:read/);
  });

  test('a student answers while uploads are rate-limited', async () => {
    await publish(slack);
    slack.fail(/getUploadURL/, rateLimited(600), Infinity);
    const query = slack.command('student2', 'matching', { graph: 'a-b' });
    await until(() => slack.callsTo(/getUploadURL/));
    const form = await slack.command('student1', 'hw submit', PROBLEM).form();
    await slack.submit('student1', form, { answer: '12' }).sees(/Correct/);
    expect((await query.sees(/would not take the picture/)).isPublic).toBe(false);
  });
});
