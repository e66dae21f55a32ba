import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { assignmentFile, refused, SELECT, scratchFolder, testBot } from '../../../support/course.js';
import { latex, zipOf } from './support.js';

const { course } = testBot();
const SHEET = readFileSync('examples/sheet.tex', 'utf8');
const out = scratchFolder();

async function zipWithFigure() {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  return zipOf({ 'main.tex': latex(String.raw`\question Cut this. \includegraphics{cut}`), 'cut.png': png });
}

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

test('an archived assignment is set again, with its figure', async () => {
  const { chat, ok, send } = course();
  expect(await send('/assignment upload copy:hw1')).toMatchObject(refused('input', /No earlier term/));
  await chat((await chat('/assignment import id:hw1', { files: { 'a.zip': await zipWithFigure() } })).button('Upload'));
  await ok('/course archive confirm:true');
  expect((await ok('/assignment list')).data.archived).toMatchObject([{ id: 'hw1' }]);
  await ok('/assignment upload copy:hw1 due:2027-09-10');
  await ok('/assignment publish hw1');
  expect((await chat('/hw show hw1 1', { as: 'student1' })).files).toMatchObject([{ name: 'cut.png' }]);
  expect(await send('/assignment upload copy:hw1')).toMatchObject(refused('input', /already/));
});

test('a copy’s dates move together, its rulings stay behind, and an older term’s can be named', async () => {
  const { ok, download } = course();
  const dates = 'opens: 2027-01-10\nlate: { penalty: 10%, until: 2027-01-19 23:59 }';
  await ok('/assignment upload', { content: assignmentFile([`${SELECT}, fullCredit: true`], dates) });
  await ok('/course archive confirm:true');
  await ok('/assignment upload', { content: assignmentFile([SELECT, SELECT]) });
  await ok('/course archive confirm:true');
  expect((await ok('/assignment list')).text).toContain('hw1/2');
  expect((await ok('/assignment upload copy:hw1/2 due:2027-02-17')).data.problems).toBe(1);
  const { content } = await download('/assignment download hw1');
  expect(content).toMatch(/opens: 2027-02-10 00:00.*due: 2027-02-17 23:59.*until: 2027-02-19 23:59/s);
  expect(content).not.toContain('fullCredit');
});
