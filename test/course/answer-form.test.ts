import { expect, test } from 'vitest';
import { plainDialect, renderAll } from '../../src/reply/render.js';
import { testBot } from '../support/course.js';

const { course } = testBot();
const SHEET = `id: hw1
due: 2027-01-17T12:00Z
problems:
  - { kind: custom, points: 300, text: Throw a die., answers: { mean: 7/2, variance: 35/12, largest: 6 } }
  - { kind: witness, points: 10, given: { n: 561 } }`;

test.each([
  [1, 'Throw a die', 'mean: …; variance: …'],
  [2, '561', '; value: '],
])('problem %i explains one-line typing where it is shown, but not in its form', async (problem, asked, typing) => {
  const { publish, chat } = course();
  await publish(SHEET);
  const shown = await chat(`/hw show hw1 ${problem}`, { as: 'ada' });
  const { form } = await chat(shown.button('Answer'), { as: 'ada' });
  const inForm = renderAll(form.statement, plainDialect());
  expect(shown.text).toContain(typing);
  expect(inForm).toContain(asked);
  expect(inForm).not.toContain(typing);
});

test('one of three equal fields earns exactly a third, and a rounded value costs no attempt', async () => {
  const { publish, send } = course();
  await publish(SHEET);
  expect(await send('/hw submit hw1 1 3.5; 2.92; 6', { as: 'ada' })).toMatchObject({ error: 'input' });
  const { data } = await send('/hw submit hw1 1 3.5; 4; 5', { as: 'ada' });
  expect(data).toMatchObject({ credit: 0.33, score: 100, attemptsLeft: 2 });
});
