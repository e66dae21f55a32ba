import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../../src/limits.js';
import { enrolAll, refused, SELECT, testBot } from '../../support/course.js';
import { failingFile, fromDue, PROOF, SUBMIT, sheetIn, slowFile, strays } from '../../support/hand-ins.js';
import { pdf } from '../../support/scans.js';

const { bot, course, folder } = testBot();
const { store } = bot;
await bot.router.pages.stop();
const scan = (words) => pdf({ extra: `(${words})` });
const [one, two] = [scan('one'), scan('two')];
const as = 'ada';

const limits = { ...LIMITS };
afterEach(() => Object.assign(LIMITS, limits));

describe('a second hand-in', () => {
  it.each([
    ['Add to it', ['one.pdf', 'two.pdf']],
    ['Replace it', ['two.pdf']],
  ])('asks in chat, and “%s” keeps the time at which it was sent', async (label, names) => {
    const { handIn, shown, chat } = await sheetIn(course);
    await handIn({ 'one.pdf': one });
    const asked = await handIn({ 'two.pdf': two }, { now: fromDue(-10) });
    expect([asked.text, await shown()]).toEqual([expect.stringMatching(/will not see one\.pdf/), ['one.pdf']]);
    await store.files.sweep();
    const receipt = await chat(asked.button(label), { as, now: fromDue(20) });
    expect([receipt.data.received, await shown(), strays(store)]).toEqual([fromDue(-10), names, []]);
  });

  it('replaces for a script, with a warning, unless it says add:true; and adds nothing twice', async () => {
    const { ok } = await sheetIn(course);
    await ok(`${SUBMIT} First.`, { as, content: one });
    for (let again = 0; again < 2; again++)
      expect(await ok(`${SUBMIT} Second. add:true`, { as, content: two })).toMatchObject({
        data: { files: 2 },
        text: expect.stringMatching(/First\.\s+Second\.\s+Files/),
      });
    expect((await ok('/assignment inspect hw1 @ada')).text.match(/handed in/g)).toHaveLength(2);
    expect(await ok(SUBMIT, { as, content: scan('three') })).toMatchObject({
      data: { files: 1 },
      text: expect.stringMatching(/Warning: .*will not see upload.*the text that you typed/),
    });
  });

  it('cannot be added past the limit, and can then only replace', async () => {
    const { handIn } = await sheetIn(course);
    LIMITS.answerFiles = 1;
    await handIn({ 'one.pdf': one });
    expect(await handIn({ 'two.pdf': two }, {}, 'add:true')).toMatchObject(refused('limit', /1 files/));
    expect((await handIn({ 'two.pdf': two })).buttons.map(({ label }) => label)).toEqual(['Confirm']);
  });

  it('asks before it clears a released mark, and says nothing of one that is held back', async () => {
    const { ok, handIn } = await sheetIn(course);
    const mark = async () => ok(`/mark give answer:${(await ok('/mark next hw1 1')).data.answer} points:4`);
    await handIn({}, {}, 'First.');
    await mark();
    expect((await handIn({}, {}, 'Second.')).text).toMatch(/^Your answer is received/);
    await mark();
    await ok('/assignment release hw1 confirm:true');
    expect(await handIn({}, {}, 'Third.')).toMatchObject(refused('input', /has been marked/));
    expect((await ok(`${SUBMIT} Third.`, { as })).text).toMatch(/Warning: .*has been marked/);
  });

  it('leaves the replaced files for inspect, as many as fit and the rest by number', async () => {
    const { handIn, chat } = await sheetIn(course);
    await handIn({ 'one.pdf': one });
    await handIn({ 'two.pdf': two }, {}, 'add:false');
    const inspect = (rest = '') => chat(`/assignment inspect hw1 @ada ${rest}`);
    expect((await inspect()).files).toEqual([
      { name: 'two.pdf', bytes: two },
      { name: expect.stringMatching(/^replaced-\d+-one\.pdf$/), bytes: one },
    ]);
    LIMITS.answerBytes = two.length;
    const [, number] = /For the files of #(\d+)/.exec((await inspect()).text);
    expect((await inspect(`answer:${number}`)).files.map(({ bytes }) => bytes)).toEqual([one]);
    await handIn({ 'bob.pdf': one }, { as: 'bob' });
    expect(await chat(`/assignment inspect hw1 @bob answer:${number}`)).toMatchObject(refused('input', /no answer/));
  });
});

describe('a slow hand-in', () => {
  async function slowThenQuick(rest) {
    const sheet = await sheetIn(course);
    const file = slowFile(one);
    const slow = sheet.handIn({ 'one.pdf': file }, { now: fromDue(-20) });
    await file.started;
    return { ...sheet, file, slow, quick: sheet.handIn({ 'two.pdf': two }, { now: fromDue(-10) }, rest) };
  }

  it('gives way to a quick one that was sent later, and both receipts say so', async () => {
    const { file, slow, quick, shown } = await slowThenQuick('');
    expect((await quick).data.stands).toBe(true);
    await store.files.sweep();
    file.finish();
    expect(await slow).toMatchObject({ data: { stands: false }, text: expect.stringMatching(/23:59:50, is the one/) });
    expect([(await slow).text, await shown()]).toEqual([expect.not.stringMatching(/replaces|will mark/), ['two.pdf']]);
  });

  it('is waited for by a page that is added to it', async () => {
    const { file, slow, quick, shown } = await slowThenQuick('add:true');
    await vi.waitUntil(() => strays(store).length === 4, 20_000);
    file.finish();
    await Promise.all([slow, quick]);
    expect(await shown()).toEqual(['one.pdf', 'two.pdf']);
  });

  it('waits its turn past the cap on bytes in flight, while a small file goes ahead', async () => {
    const { handIn } = await sheetIn(course, [PROOF]);
    LIMITS.downloadingBytes = one.length + 10;
    const [first, second] = [slowFile(one), slowFile(two)];
    const started = vi.fn();
    second.started.then(started);
    const receipts = [handIn({ 'one.pdf': first })];
    await first.started;
    receipts.push(handIn({ 'two.pdf': second }, { as: 'bob', now: fromDue(-1) }));
    expect((await handIn({ 'proof.txt': 'Clear.' }, { as: 'cy' })).text).toMatch(/received/);
    expect(started).not.toHaveBeenCalled();
    for (const file of [first, second]) file.finish();
    expect((await Promise.all(receipts))[1].data.received).toBe(fromDue(-1));
  });

  it.each([false, true])('does not bring back a student who is erased meanwhile (roster: %s)', async (hasRoster) => {
    const sheet = await sheetIn(course);
    if (hasRoster) await enrolAll(sheet);
    const file = slowFile(one);
    const slow = sheet.handIn({ 'one.pdf': file });
    await file.started;
    await sheet.ok('/course erase @ada confirm:true');
    file.finish();
    expect(await slow).toMatchObject(refused('input'));
    expect([store.students.byAccount(store.courses.current(sheet.server).id, as), strays(store)]).toEqual([
      undefined,
      [],
    ]);
  });
});

describe.concurrent('a download that fails', () => {
  const lastSecond = { now: fromDue(-1) };

  it('is tried again, and keeps its time', async () => {
    const { handIn, chat } = await sheetIn(course);
    expect((await handIn({ 'one.pdf': failingFile(one, 1) }, lastSecond)).data.received).toBe(fromDue(-1));
    expect((await chat('/hw show hw1 1', { as })).files[0].bytes).toEqual(one);
  });

  it('is logged, and gives that student ten minutes for one answer, while the solution waits', async () => {
    const { handIn, ok, send } = await sheetIn(course);
    expect(await handIn({ 'one.pdf': failingFile(one) }, lastSecond)).toMatchObject(refused('internal', /10 minutes/));
    const inTime = { now: fromDue(590) };
    expect(await handIn({ 'one.pdf': one }, { ...inTime, as: 'bob' })).toMatchObject(refused('closed'));
    expect(await send('/hw solution hw1 1', { ...inTime, as: 'bob' })).toMatchObject(refused('closed'));
    expect((await handIn({ 'one.pdf': one }, inTime)).data.received).toBe(fromDue(-1));
    expect(await handIn({ 'two.pdf': two }, inTime, 'add:false')).toMatchObject(refused('closed'));
    expect((await ok('/assignment inspect hw1 @ada')).text).toMatch(
      /could not be downloaded[\s\S]*00:09:50\s+ada: sent/,
    );
    await ok('/hw solution hw1 1', { now: fromDue(700), as: 'bob' });
  });

  it('gives no more time for failing again', async () => {
    const { handIn } = await sheetIn(course);
    await handIn({ 'one.pdf': failingFile(one) }, lastSecond);
    expect(await handIn({ 'one.pdf': failingFile(one) }, { now: fromDue(500) })).toMatchObject(
      refused('internal', /23:59:59/),
    );
    expect(await handIn({ 'one.pdf': one }, { now: fromDue(700) })).toMatchObject(refused('closed'));
  });

  it('does the same for a graded answer in a file, and spares it the late penalty', async () => {
    const { handIn } = await sheetIn(course, [SELECT], 'late: { until: 2027-01-20 23:59, penalty: 10% }');
    await handIn({ 'answer.txt': failingFile(Buffer.from('12')) }, lastSecond);
    expect((await handIn({ 'answer.txt': '12' }, { now: fromDue(60) })).data.score).toBe(10);
  });
});

it('makes room from the oldest replaced and unmarked files, and never refuses the newest', async () => {
  const { ok, handIn, chat } = await sheetIn(course);
  const replace = (name) => handIn({ [`${name}.pdf`]: scan(name) }, {}, 'add:false');
  const kept = async () => (await chat('/assignment inspect hw1 @ada')).files.map(({ name }) => name.at(-5)).join('');
  LIMITS.keptBytes = 3 * scan('a').length;
  await replace('a');
  await ok(`/mark give answer:${store.column('SELECT max(id) FROM submissions')[0]} points:4`);
  for (const name of 'bc') await replace(name);
  expect(await kept()).toBe('cba');
  await replace('d');
  expect(await kept()).toBe('dca');
  expect((await ok('/assignment inspect hw1 @ada')).text).toMatch(/b\.pdf, of replaced answer #\d+, was removed/);
  LIMITS.keptBytes = 1;
  await handIn({ 'e.pdf': scan('e') }, {}, 'add:true');
  expect([await kept(), strays(store)]).toEqual(['dea', []]);
});

it('keeps only the latest few of one person’s waiting files', async () => {
  const { handIn, server } = await sheetIn(course);
  await handIn({ 'one.pdf': one });
  for (let i = 0; i < 8; i++) await handIn({ 'two.pdf': scan(i) });
  expect([store.count('plans WHERE course = ?', store.courses.current(server).id), strays(store)]).toEqual([10, []]);
});

it('erases a student’s files, their pages and their waiting files from both places, and nobody else’s', async () => {
  const { handIn, ok, chat } = await sheetIn(course);
  const secret = () => scan(`only-hers-${Math.random()}`);
  await handIn({ 'only-hers.pdf': secret(), 'same.pdf': one });
  await handIn({ 'same.pdf': one }, { as: 'bob' });
  await chat('/hw pages hw1 1', { as });
  expect((await handIn({ 'only-hers-2.pdf': secret() })).waiting).toBeDefined();
  const holders = () =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.parentPath.endsWith('-files'))
      .filter((entry) => readFileSync(join(entry.parentPath, entry.name)).includes('only-hers'));
  expect([holders().length, store.count('files WHERE original IS NOT NULL')]).toEqual([2, 2]);
  await ok('/course erase @ada confirm:true');
  expect([holders(), store.count('files WHERE original IS NOT NULL'), strays(store)]).toEqual([[], 0, []]);
  expect(store.database.serialize().includes('only-hers')).toBe(false);
  expect((await chat('/hw show hw1 1', { as: 'bob' })).files[0].bytes).toEqual(one);
});
