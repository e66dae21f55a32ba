import { expect, test } from 'vitest';
import { homework, publish, SELECT } from './fakes/index.js';

const PROBLEM = { assignment: 'hw1', problem: '1' };

/** What must work alike on every platform. */
export function storyTests(platform, running) {
  test('an assignment goes from upload to the gradebook, by buttons and forms', async () => {
    const upload = await platform.attach('instructor', 'assignment upload', {}, homework(SELECT));
    await upload.sees(/saved as a draft/);
    const published = platform.press('instructor', await upload.button('Publish'));
    const announcement = await published.sees(/New assignment: Homework 1/);
    expect(announcement.text).toMatch(/<t:\d+:F>|<!date\^\d+\^.*UTC.*>/);

    const overview = platform.press('student1', announcement.buttons[0]);
    const problem = platform.press('student1', await overview.button('Problem 1'));
    await problem.sees(/2nd smallest/);
    const form = await platform.press('student1', await problem.button('Answer')).form();
    const wrong = platform.submit('student1', form, { answer: '27' });
    await wrong.sees(/Not right/);
    const again = await platform.press('student1', await wrong.button('Try again')).form();
    await platform.submit('student1', again, { answer: '12' }).sees(/Correct/);
    expect(running.scores()).toEqual([{ account: platform.account('student1'), score: 10, attempts: 2 }]);

    const csv = await platform.command('instructor', 'grades').file(/grades-all\.csv/);
    expect(`${csv.bytes}`).toMatch(/student1.*,10\b/);
    const refused = platform.command('student1', 'grades');
    await refused.sees(/Only course staff/);
    expect(refused.messages.flatMap(({ files }) => files)).toEqual([]);
    expect(platform.channel).toEqual([announcement]);
  });

  test('a query answers in the channel, with its picture', async () => {
    const query = platform.command('student1', 'matching', { graph: 'a-b, b-c, c-d' });
    const picture = await query.file(/\.png$/);
    expect(picture.bytes.toString('latin1', 1, 4)).toBe('PNG');
    expect([picture.isPublic, (await query.sees(/perfect/i)).isPublic]).toEqual([true, true]);
  });

  test('a private query and an error stay out of the channel', async () => {
    await platform.command('student1', 'matching', { graph: 'a-b', private: true }).file(/\.png$/);
    await platform.command('student1', 'prime', { n: 'seven and a half' }).sees(/Example/);
    expect(platform.channel).toEqual([]);
  });

  test('a long list overflows to a file', async () => {
    const query = platform.command('student1', 'residues', { m: '9973' });
    const whole = await query.file(/\.txt$/);
    expect([whole.isPublic, `${whole.bytes}`]).toEqual([true, expect.stringMatching(/9972/)]);
  });

  test('an answer can be a file in the form', async () => {
    await publish(platform);
    const form = await platform.command('student1', 'hw submit', PROBLEM).form();
    await platform.submit('student1', form, { file: { name: 'answer.txt', content: '12\n' } }).sees(/Correct/);
    expect(running.scores()).toMatchObject([{ score: 10, attempts: 1 }]);
  });

  test('an empty or unreadable form costs no attempt', async () => {
    await publish(platform);
    const form = await platform.command('student1', 'hw submit', PROBLEM).form();
    await platform.submit('student1', form, {}).sees(/The form is incomplete/);
    await platform.submit('student1', form, { answer: 'twelve or so' }).sees(/cost you no attempt/);
    expect(running.scores()).toMatchObject([{ attempts: 0 }]);
  });

  test('a mentioned person becomes staff', async () => {
    await publish(platform);
    const member = `<@${platform.account('assistant1')}>`;
    await platform.command('instructor', 'course staff', { action: 'add', member }).sees(/Added/);
    expect((await platform.command('assistant1', 'grades').file(/\.csv$/)).isPublic).toBe(false);
  });
}
