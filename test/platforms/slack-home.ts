import { expect, test, vi } from 'vitest';
import { until } from './fakes/exchange.js';
import { answer, HOUR, homework, publish, SELECT } from './fakes/index.js';

export function homeTests(slack) {
  test('shows a student their work, and staff the drafts too', async () => {
    await publish(slack);
    await (
      await slack.attach('instructor', 'assignment upload', {}, homework(SELECT, 'Secret', { id: 'hw2' }))
    ).reply();
    await answer(slack, 'student1', '12').sees(/Correct/);
    const home = await slack.openHome('student1').reply();
    expect(home).toMatchObject({ route: 'home', text: expect.stringMatching(/Homework 1[\s\S]*10 of 10/) });
    expect(home.text).not.toMatch(/Secret|Only course staff/);
    await slack.openHome('instructor').sees(/Secret \(draft\)/);
  });

  test('keeps the problem that is open there, until hours have passed', async () => {
    await publish(slack);
    const press = async (exchange, label) => slack.press('student1', await exchange.button(label));
    await (await press(await press(slack.openHome('student1'), 'Open hw1'), 'Problem 1')).sees(/2nd smallest/);
    const again = slack.openHome('student1');
    await until(() => again.acknowledgedAt);
    await slack.command('student2', 'hw list').reply();
    expect(slack.liveMessages('student1')).toMatchObject([{ text: expect.stringMatching(/2nd smallest/) }]);
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 7 * HOUR);
    await slack.openHome('student1').button('Open hw1');
  });

  test('lets a guest with no slash command answer, and leads back', async () => {
    await publish(slack);
    const press = async (exchange, label) => slack.press('studentguest', await exchange.button(label));
    const problem = await press(await press(slack.openHome('studentguest'), 'Open hw1'), 'Problem 1');
    const result = slack.submit('studentguest', await (await press(problem, 'Answer')).form(), { answer: '12' });
    expect(await result.sees(/Correct/)).toMatchObject({ route: 'home', redraws: true });
    await (await press(result, 'Home')).sees(/10 of 10/);
    expect(slack.liveMessages('studentguest')).toHaveLength(1);
  });
}
