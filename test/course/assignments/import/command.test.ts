import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assignmentFile, refused, SELECT, scratchFolder, testBot } from '../../../support/course.js';

const { course } = testBot();
const SHEET = readFileSync('examples/sheet.tex', 'utf8');
const out = scratchFolder();

test('the example goes from a sheet to students by its buttons, with no warning and no solution', async () => {
  const { chat, ok } = course();
  const reply = await chat('/assignment import id:hw1 due:3 days', { files: { 'sheet.tex': SHEET } });
  expect(reply.text).toContain('4 problems, worth 20 points');
  expect(reply.text).toContain('Nothing was left out');
  expect((await ok('/assignment list')).data.assignments).toEqual([]);
  expect((await chat(reply.button('Upload'), { as: 'student1' })).error).toBe('denied');
  const uploaded = await chat(reply.button('Upload'));
  expect(uploaded.text).toContain('saved as a draft');
  expect(uploaded.text).not.toContain('Warning');
  await ok('/assignment publish hw1');
  for (const label of ['1a', '1b', '2', '3', '4'])
    expect((await ok(`/hw show hw1 ${label}`, { as: 'student1' })).text).not.toMatch(
      /\\|linearity|Markov|Chebyshev|Fix every|twice/,
    );
});

test('a question is answered by a button, which needs no second attachment', async () => {
  const { chat } = course();
  const asked = await chat('/assignment import id:hw1', {
    files: { 'a.md': '# A\n1. Add.\n# B\n1. Halve.\n2. Double.' },
  });
  expect(asked).toMatchObject(refused('input', /split:list2/));
  const reply = await chat(asked.buttons.find(({ label }) => label.includes('“B”')));
  expect((await chat(reply.button('Upload'))).text).toMatch(/hw1.*2 problems/s);
});

test('an import warns that its id is taken, and refuses a bad id or time', async () => {
  const { send, ok } = course();
  await ok('/assignment upload', { content: assignmentFile([SELECT]) });
  expect((await ok('/assignment import id:hw1', { content: SHEET })).text).toContain('will replace');
  expect(await send('/assignment import id:a/b', { content: SHEET })).toMatchObject(refused('input', /id:/));
  expect(await send('/assignment import due:soon', { content: SHEET })).toMatchObject(refused('input', /due:/));
});

test('witness import writes a file, and never over another', () => {
  const run = () =>
    execFileSync('node', ['dist/bin/witness.js', 'import', 'examples/sheet.tex', '--out', out, '--json']);
  expect(JSON.parse(`${run()}`)).toMatchObject({ problems: 4, points: 20, leftOut: [] });
  run();
  expect(readdirSync(out).sort()).toEqual(['sheet-2.yaml', 'sheet.yaml']);
});
