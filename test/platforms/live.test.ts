// A question in the lecture, with the real bot and the real libraries.
import { describe, expect, test } from 'vitest';
import { until } from './fakes/exchange.js';
import { deck, PLATFORMS, publishQuietly } from './fakes/index.js';
import { botOn, skipAhead } from './harness.js';

const CHOICE = { kind: 'custom', text: 'Which never errs?', answer: { options: ['Karger', 'Quickselect'], value: 2 } };
const TYPED = { kind: 'custom', text: 'What is 3 × 4?', answer: 12 };

describe.each(['Discord', 'Slack Socket Mode'])('%s', (name) => {
  const platform = PLATFORMS[name]();
  const running = botOn(platform);
  const post = (pattern) =>
    until(
      () => platform.standing.findLast(({ text }) => pattern.test(text)),
      () => `${pattern} in ${JSON.stringify(platform.standing.map(({ text }) => text))}`,
    );
  const button = ({ buttons }, label) => buttons.find((one) => one.label.includes(label));
  const tap = (user, message, label) => platform.press(user, button(message, label)).reply();

  test('two rounds, with a restart, a deleted post and an answer just after the close', {
    timeout: 120_000,
  }, async () => {
    await publishQuietly(platform, deck([CHOICE], { participation: '50%' }));
    let panel = await platform.command('instructor', 'live ask', { id: 'lec' }).reply();
    const first = await post(/0 have answered/);
    expect(await tap('student1', first, 'Karger')).toMatchObject({ isPublic: false, redraws: false });
    await tap('student2', first, 'Quickselect');
    await running.restart();
    await platform.command('student3', 'live answer', { answer: 'a' }).sees(/saved/);
    expect((await post(/3 have answered/)).id).toBe(first.id);

    panel = await tap('instructor', panel, 'Close');
    expect(panel).toMatchObject({ isPublic: false, text: expect.stringMatching(/3 answered, and 1 /) });
    expect((await tap('student4', first, 'Quickselect')).text).toMatch(/closed/);
    expect((await post(/Closed\\?\. 3 answered/)).buttons).toEqual([]);

    panel = await tap('instructor', panel, 'Vote again');
    const second = await post(/round 2/);
    platform.deletePost(second);
    await tap('student1', second, 'Quickselect');
    await until(() => running.rows("SELECT 1 FROM outbox WHERE state = 'failed'").length);
    panel = await tap('instructor', panel, 'Post it again');
    await tap('student2', await post(/round 2[\s\S]*1 has answered/), 'Quickselect');
    panel = await tap('instructor', panel, 'Close');
    expect(platform.channel.filter(({ text }) => /right|✓|student/.test(text))).toEqual([]);

    await tap('instructor', panel, 'Reveal');
    const results = await post(/A right answer/);
    expect(results.text).toMatch(/Karger\D+2\D+0\b[\s\S]*Quickselect\D+1\D+2\b/);
    expect(results.files.map((file) => file.name)).toEqual(['tally.png']);
    expect((await tap('student3', results, 'My result')).text).toMatch(/Not right/);
    const scores = new Map(running.scores().map(({ account, score }) => [account, score]));
    expect([1, 2, 3, 4].map((n) => scores.get(platform.account(`student${n}`)))).toEqual([10, 10, 5, null]);
    expect(platform.liveMessages('instructor').filter(({ text }) => /Question 1/.test(text))).toHaveLength(1);
  });

  test('a form takes a typed answer, and the timer outlasts a restart', { timeout: 120_000 }, async () => {
    await publishQuietly(platform, deck([TYPED]));
    await platform.command('instructor', 'live ask', { id: 'lec', for: '10 minutes' }).reply();
    const form = await platform.press('student1', button(await post(/It closes/), 'Answer')).form();
    await platform.submit('student1', form, { answer: '12' }).sees(/saved/);
    await post(/1 has answered/);
    await running.restart(() => skipAhead(11 * 60_000));
    expect((await post(/Closed\\?\. 1 answered/)).buttons).toEqual([]);
    await platform.command('student2', 'live answer', { answer: '12' }).sees(/No question is open/);
  });
});
