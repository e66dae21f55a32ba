import { describe, expect, test, vi } from 'vitest';
import { mayShowProgress } from '../../src/platforms/connection.js';
import { text } from '../../src/reply/blocks.js';
import { until } from './fakes/exchange.js';
import { PLATFORMS } from './fakes/index.js';
import { asking, DONE, FORM, standInOn } from './stand-in.js';

test('progress reports are rationed across all requests', () => {
  const clock = vi.spyOn(performance, 'now');
  const shownAt = (time) => {
    clock.mockReturnValue(time);
    return Array.from({ length: 2000 }).filter(mayShowProgress).length;
  };
  const counts = [1000, 1500, 2000].map(shownAt);
  clock.mockRestore();
  expect(counts).toEqual([10, 0, 10]);
});

describe.each(['Discord', 'Slack Socket Mode'])('%s', (name) => {
  const platform = PLATFORMS[name]();
  const { answered, opened, shown, slow } = standInOn(platform);

  test('slow work is acknowledged first, shows some progress, and keeps its audience', async () => {
    const exchanges = [
      platform.command('student1', 'factor', { n: '15' }),
      platform.command('student2', 'factor', { n: '0' }),
      platform.command('student3', 'hw list'),
    ];
    const [query, failure, homework] = await Promise.all(exchanges.map(slow));
    await until(() => {
      query.onProgress('sieving');
      return query.messages[0];
    });
    const now = performance.now();
    const clock = vi.spyOn(performance, 'now');
    for (let second = 1; second <= 20; second++) {
      clock.mockReturnValue(now + 1000 * second);
      query.onProgress('sieving');
    }
    clock.mockRestore();
    query.finish(DONE);
    failure.finish({ error: 'limit', reply: { blocks: [text('Out of time')] } });
    homework.finish(DONE);
    const endings = await Promise.all([query.sees(/Done/), failure.sees(/Out of time/), homework.sees(/Done/)]);
    expect(endings.map(({ isPublic }) => isPublic)).toEqual([true, false, false]);
    expect(query.messages.at(-1)).toBe(endings[0]);
    expect(query.messages.length).toBeLessThanOrEqual(8);
  });

  test('a slow answer to a press redraws its message, and a slow refusal leaves it alone', async () => {
    const button = await shown({ ...DONE.reply, buttons: [{ command: 'hw list', options: {}, label: 'Go' }] }).button(
      'Go',
    );
    const [refused, done] = await Promise.all([1, 2].map(() => slow(platform.press('student1', button))));
    refused.finish({ error: 'limit', reply: { blocks: [text('Out of time')] } });
    expect(await refused.reply()).toMatchObject({ redraws: false, isPublic: false });
    done.finish(DONE);
    expect(await done.reply()).toMatchObject({ redraws: true, isPublic: false });
  });

  test('one student’s receipts come in order, though the later answer is graded first, and hold up nobody else', async () => {
    const submit = (user) => platform.command(user, 'hw submit', { assignment: 'hw1', problem: '1', answer: '1' });
    const first = await slow(submit('student1'));
    const second = answered(submit('student1'), DONE);
    await until(() => second.acknowledgedAt);
    await answered(submit('student2'), DONE).reply();
    await opened(FORM);
    expect(second.result).toBeUndefined();
    first.finish(DONE);
    await second.reply();
    expect(first.result).toBeDefined();
  });

  test('a slow refusal of a form offers the form again, with what was typed', async () => {
    const submission = await slow(platform.submit('student1', await opened(FORM), { answer: 'twelve' }));
    submission.finish({ error: 'input', reply: { blocks: [text('That is no number.')] } });
    const again = answered(platform.press('student1', await submission.button('Open the form')), asking(FORM));
    expect((await again.form()).initial).toEqual({ answer: 'twelve' });
    expect(platform.channel).toEqual([]);
  });
});
