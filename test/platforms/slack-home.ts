import { expect, test } from 'vitest';
import { answer, homework, publish, SELECT } from './fakes/index.js';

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
