import sharp from 'sharp';
import { expect, test } from 'vitest';
import { assignmentFile, refused, SELECT, testBot } from '../../support/course.js';
import { latex, zipOf } from './import/support.js';

const { course } = testBot();

async function zipWithFigure() {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  return zipOf({ 'main.tex': latex(String.raw`\question Cut this. \includegraphics{cut}`), 'cut.png': png });
}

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
