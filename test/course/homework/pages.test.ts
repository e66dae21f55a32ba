import { expect, it, vi } from 'vitest';
import { Pages } from '../../../src/course/homework/pages.js';
import { overLimit } from '../../../src/refusal.js';
import { NOW, refused, testBot } from '../../support/course.js';
import { fromDue, sheetIn, strays } from '../../support/hand-ins.js';
import { HEIC, pdf, photograph } from '../../support/scans.js';

const { bot, course } = testBot();
const { store, router } = bot;
const as = 'ada';
const lastAnswer = () => store.column('SELECT max(id) FROM submissions')[0];

async function noticesIn({ ok }, now = NOW) {
  await router.pages.wake();
  return (await ok('/hw list', { as, now })).notices.filter(({ to }) => to === as).map(({ text }) => text);
}

it('shows the student every file as pages, in order, ten at a time, and keeps the originals', async () => {
  const sheet = await sheetIn(course);
  const files = { 'a.heic': HEIC, 'b.pdf': pdf({ pages: 10 }), 'c.jpg': await photograph().jpeg().toBuffer() };
  const receipt = await sheet.handIn(files);
  const first = await sheet.chat(receipt.button('See my pages'), { as });
  const rest = await sheet.chat(first.button('More pages'), { as });
  expect([first.data, first.files.length]).toEqual([{ pages: 12, faults: [] }, 10]);
  expect(rest.files.map(({ name }) => name)).toEqual(['page-11.jpg', 'page-12.jpg']);
  expect((await sheet.chat('/hw show hw1 1', { as })).files.map(({ bytes }) => bytes)).toEqual(Object.values(files));
  expect(await sheet.chat('/hw pages hw1 1', { as: 'bob' })).toMatchObject(refused('input', /no photograph/));
  expect([await noticesIn(sheet), strays(store)]).toEqual([[], []]);

  await sheet.handIn({ 'd.pdf': pdf() }, {}, 'add:true');
  const again = await sheet.chat('/hw pages hw1 1', { as });
  expect([again.data.pages, again.files]).toEqual([13, first.files]);
});

it('tells the student once, unasked, of each faulty file, and the problem goes on saying so', async () => {
  const sheet = await sheetIn(course);
  const files = { 'locked.pdf': pdf({ isLocked: true }), 'good.pdf': pdf(), 'cut.heic': HEIC.subarray(0, -9) };
  await sheet.handIn({ ...files, 'blank.pdf': pdf({ drawing: '' }) });
  const warning =
    /locked\.pdf is locked[\s\S]*cut\.heic is cut short[\s\S]*blank\.pdf is blank[\s\S]*Send your answer again/;
  expect([await noticesIn(sheet), await noticesIn(sheet)]).toEqual([[expect.stringMatching(warning)], []]);
  expect((await sheet.chat('/hw show hw1 1', { as })).text).toMatch(warning);
});

it('says nothing of a file that has been replaced, or long after the close', async () => {
  const [replaced, closed] = [await sheetIn(course), await sheetIn(course)];
  for (const { handIn } of [replaced, closed]) await handIn({ 'blank.pdf': pdf({ drawing: '' }) });
  await router.pages.wake();
  await replaced.handIn({ 'good.pdf': pdf() }, {}, 'add:false');
  expect([await noticesIn(replaced), await noticesIn(closed, fromDue(7200))]).toEqual([[], []]);
});

it('gives the receipt before the pages, and makes them after a crash, once', async () => {
  const sheet = await sheetIn(course);
  const neverStarted = vi.spyOn(router.pages, 'start').mockImplementation(() => {});
  expect((await sheet.handIn({ 'a.pdf': pdf({ pages: 2 }) })).text).toMatch(/received/);
  neverStarted.mockRestore();
  // A second process finds the same queue.
  const other = new Pages(store, router.pages.jobs, () => {});
  await Promise.all([router.pages.wake(), other.wake()]);
  const [file] = store.files.of({ submission: lastAnswer() });
  expect([store.files.of({ original: file.id }).length, strays(store)]).toEqual([2, []]);
});

it('blames no file for a failure of ours, and does not try it for ever', async () => {
  const sheet = await sheetIn(course);
  const broken = vi.spyOn(router.pages.jobs, 'makePages').mockRejectedValue(new Error('The worker died.'));
  await sheet.handIn({ 'a.pdf': pdf() });
  for (let upkeep = 0; upkeep < 5; upkeep++) expect(await noticesIn(sheet)).toEqual([]);
  expect(broken).toHaveBeenCalledTimes(3);
  expect(await router.pages.of(lastAnswer())).toMatchObject({ pages: [], faults: [{ fault: 'not ready' }] });
  broken.mockRestore();
  expect(await router.pages.of(lastAnswer())).toMatchObject({ pages: [{ name: 'page-1.jpg' }], faults: [] });
});

it('reports a file that runs out of time twice', async () => {
  const sheet = await sheetIn(course);
  const slow = vi.spyOn(router.pages.jobs, 'makePages').mockRejectedValue(overLimit('That work', 60, 'seconds'));
  await sheet.handIn({ 'a.pdf': pdf() });
  await router.pages.wake();
  expect(await noticesIn(sheet)).toEqual([expect.stringMatching(/a\.pdf takes too much time/)]);
  slow.mockRestore();
});
