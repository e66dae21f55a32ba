import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.js';
import { until } from './fakes/exchange.js';
import { answer, homework, publish, SELECT } from './fakes/index.js';
import { slackError } from './fakes/slack-api.js';

const PROBLEM = { assignment: 'hw1', problem: '1' };
const HOSTILE = '@everyone <!channel> <@123> ``` *b* _i_ ||s|| [x](https://example.com) <https://example.com|y>';

/** What no platform may let happen. */
export function safetyTests(platform, running) {
  test('hostile text in a title, a note, a label or an answer stays text', async () => {
    const announcement = await publish(platform, homework({ ...SELECT, note: `# ${HOSTILE}\n> ${HOSTILE}` }, HOSTILE));
    const problem = platform.command('student1', 'hw show', PROBLEM);
    const form = await platform.press('student1', await problem.button('Answer')).form();
    const typed = answer(platform, 'student2', HOSTILE);
    const labels = platform.command('student3', 'matching', {
      graph: 'graph { "@everyone" -- "<!channel>"; "*b*" -- "https://example.com" }',
    });
    await Promise.all([typed.sees(/You sent/), labels.file(/\.png$/)]);
    expect(form.statement).toMatch(/everyone/);
    for (const { messages } of [{ messages: [announcement] }, problem, typed, labels]) {
      // Staff's note is Markdown, so its emphasis and its link are meant.
      const isMeant = (mark) => messages === problem.messages && ['*', 'https://example.com'].includes(mark);
      expect(messages.map(({ text }) => text).join()).toMatch(/everyone/);
      expect(messages.flatMap(({ live }) => live).filter((mark) => !isMeant(mark))).toEqual([]);
    }
  });

  test('homework, codes and grades never reach a channel', async () => {
    await publish(platform);
    const roster = { name: 'roster.csv', content: 'Name,Email\nstudent1,student1@example.edu\n' };
    const imported = await platform.attach('instructor', 'course roster', {}, roster);
    const codes = await platform.press('instructor', await imported.button('Get the codes')).file(/codes\.csv/);
    const code = `${codes.bytes}`.trim().split(',').at(-1);
    await platform.command('student1', 'enroll', { code }).sees(/You are enrolled/);
    await platform.command('student1', 'hw show', PROBLEM).sees(/smallest/);
    await answer(platform, 'student1', '12').sees(/Correct/);
    await platform.command('student1', 'hw score', { assignment: 'hw1' }).sees(/10/);
    await platform.command('instructor', 'grades').file(/\.csv$/);
    expect(platform.channel.map(({ text }) => text)).toEqual([expect.stringMatching(/New assignment/)]);
  });

  test('staff buttons and forms refuse a student, and staff of another server', async () => {
    const form = await platform.command('instructor', 'assignment upload').form();
    const button = await platform.submit('instructor', form, { file: homework(SELECT) }).button('Publish');
    const downloads = platform.callsTo(/GET \/files/);
    await platform.press('student1', button).sees(/Only course staff/);
    await platform.submit('student1', form, { file: homework(SELECT, 'Mine') }).sees(/Only course staff/);
    expect(platform.callsTo(/GET \/files/)).toBe(downloads);

    const home = platform.server;
    await running.moveTo(platform.newId());
    await platform.press('instructor2', button).sees(/There is no assignment/);
    await platform.submit('instructor2', form, { file: homework(SELECT, 'Theirs') }).sees(/Theirs/);
    await running.moveTo(home);
    await platform.command('student1', 'hw show', PROBLEM).sees(/There is no assignment/);
    platform.press('instructor', button);
    await platform.announced(/New assignment: Homework 1/);
  });

  test('buttons and forms work after a restart, and a repeated answer counts once', async () => {
    const [button] = (await publish(platform)).buttons;
    const form = await platform.command('student1', 'hw submit', PROBLEM).form();
    await running.restart();
    await platform.press('student2', button).button('Problem 1');
    const submitted = platform.submit('student1', form, { answer: '12' });
    await submitted.sees(/Correct/);
    platform.repeat(submitted);
    await platform.command('student1', 'hw score', { assignment: 'hw1' }).sees(/10/);
    expect(submitted.messages).toHaveLength(1);
    expect(running.scores()).toMatchObject([{ score: 10, attempts: 1 }]);
  });

  test('buttons and forms of the first release still work', async () => {
    await publish(platform, homework(SELECT));
    await platform.press('student1', { key: 'hw show?assignment=hw1&problem=1' }).sees(/2nd smallest/);
    const form = platform.firstReleaseForm('hw submit?assignment=hw1&problem=1', 'answer');
    await platform.submit('student1', form, { answer: '12' }).sees(/Correct/);
    await platform.press('student1', { key: 'practice?kind=witness&difficulty=easy' }).sees(/Practice/);
    await platform.press('student1', { key: 'practice?kind=witness&answer=' }).form();
  });

  test('file:PATH reads nothing', async () => {
    const key = `quicksort?${new URLSearchParams({ file: resolve('package.json') })}`;
    const pressed = platform.press('student1', { key });
    expect((await pressed.form()).fields).toContain('file');
    const typed = platform.command('student1', 'quicksort', { list: `3 1 2 file:${resolve('package.json')}` });
    await until(() => typed.modal ?? typed.messages[0]);
    expect(JSON.stringify([pressed.messages, typed.messages])).not.toMatch(/witness-bot/);
  });

  test('a file is fetched only from the platform, and only up to the limit', async () => {
    const send = (file) =>
      platform.attach('student1', 'quicksort', {}, { name: 'list.txt', content: '3 1 2', ...file });
    // The same local server under another name stands for another host.
    const elsewhere = `${platform.origin.replace('127.0.0.1', 'localhost')}/files/list.txt`;
    await (await send({ url: elsewhere })).sees(/not stored on this platform/);
    await (await send({ size: LIMITS.fileBytes + 1 })).sees(/limit of 10 MiB/);
    expect(platform.callsTo(/GET \/files/)).toBe(0);
    await (await send({ size: 5, content: Buffer.alloc(LIMITS.fileBytes + 1, '1 ') })).sees(/limit of 10 MiB/);
  });

  test('a user past the limit is refused, but not their answers, nor others', async () => {
    await publish(platform);
    for (let i = 0; i < LIMITS.commandsPerMinute; i++) await platform.command('student1', 'hw list').reply();
    const refusal = await platform.command('student1', 'hw list').reply();
    expect(refusal).toMatchObject({ text: expect.stringMatching(/30 commands a minute/), isPublic: false });
    expect((await platform.command('student2', 'hw list').reply()).text).not.toMatch(/limit/);
    await answer(platform, 'student1', '12').sees(/Correct/);
  });

  test('an answer whose reply cannot be delivered is graded, and stays out of the log', async () => {
    await publish(platform);
    platform.fail(/callback|respond/, platform.spentReply, Infinity);
    platform.fail(/conversations|chat\./, slackError('account_inactive'), Infinity);
    answer(platform, 'student1', '11999988 / 999999');
    await until(() => running.log.includes('could not be delivered'));
    expect(running.scores()).toMatchObject([{ score: 10 }]);
    expect(running.log).not.toMatch(/11999988|Correct/);
  });
}
