import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../src/limits.js';
import { assignmentFile, enrolAll, refused, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const rubric = (items) =>
  `kind: written, points: 10, text: Prove it., rubric: [${items.map(([points, words]) => `{ points: ${points}, for: ${words} }`)}]`;
const ITEMS = [
  [6, 'Products'],
  [4, 'Inverses'],
  [-2, 'Assumes too much'],
];
const fileWith = (items) => assignmentFile([rubric(items)], 'late: { penalty: 10%, until: 2027-01-20 }');
const PDF = '%PDF-1.7 zqvx';
const [LATE, CLOSED] = ['2027-01-18T12:00:00Z', '2027-01-25T00:00:00Z'];

async function classroom() {
  const made = course();
  await enrolAll(made);
  await made.ok('/course staff add ta role:assistant');
  await made.publish(fileWith(ITEMS));
  return made;
}

describe('handing in', () => {
  it('keeps text and files, gives them back, and shows a marker neither name', async () => {
    const { chat } = await classroom();
    const files = { '../Ada Example.pdf': PDF, 'ada.txt': 'And so it holds.' };
    expect((await chat('/hw submit hw1 1 The answer: a kernel.', { as: 'ada', files })).text).toMatch(
      /received[\s\S]*Files: Ada-Example.pdf/,
    );
    const shown = await chat('/hw show hw1 1', { as: 'ada' });
    expect([shown.text, `${shown.files[0].bytes}`]).toEqual([
      expect.stringContaining('The answer: a kernel.\n\nAnd so it holds.'),
      PDF,
    ]);
    const next = await chat('/mark next hw1 1', { as: 'ta' });
    const { form } = await chat(next.button('Mark'), { as: 'ta' });
    expect(JSON.stringify([next, form])).not.toMatch(/ada/i);
    expect([next.files, next.text]).toEqual([[], expect.stringMatching(/File 1 is/)]);
    const { files: originals } = await chat(next.button('Original files'), { as: 'ta' });
    expect(originals).toMatchObject([{ name: `answer-${next.data.answer}-file-1.pdf` }]);
  });

  it.each([
    ['too many files', Object.fromEntries([1, 2, 3, 4, 5, 6].map((i) => [`${i}.pdf`, PDF])), 'limit'],
    [
      'too much together',
      Object.fromEntries([1, 2, 3].map((i) => [`${i}.pdf`, PDF.padEnd(LIMITS.fileBytes)])),
      'limit',
    ],
    ['a Word file', { 'proof.docx': 'PK\x03\x04\0\0' }, 'input'],
    ['an empty file', { 'proof.pdf': '' }, 'input'],
  ])('refuses %s before anything is replaced', async (_, files, error) => {
    const { chat } = await classroom();
    await chat('/hw submit hw1 1 First.', { as: 'ada' });
    expect((await chat('/hw submit hw1 1 Second.', { as: 'ada', files })).error).toBe(error);
    expect((await chat('/hw show hw1 1', { as: 'ada' })).text).toContain('First.');
  });

  it('asks before text alone replaces an answer with files, and takes dots for no answer', async () => {
    const { chat } = await classroom();
    await chat('/hw submit hw1 1', { as: 'ada', files: { 'proof.pdf': PDF } });
    expect(await chat('/hw submit hw1 1 See the file.', { as: 'ada' })).toMatchObject(
      refused('input', /will not see proof.pdf/),
    );
    expect((await chat('/hw submit hw1 1 …', { as: 'ada' })).form).toBeDefined();
  });

  it('replaces an on-time answer with a late one only once confirmed, which clears its mark and hides it meanwhile', async () => {
    const { ok, chat } = await classroom();
    await chat('/hw submit hw1 1 First.', { as: 'ada' });
    for (const line of ['/mark next hw1 1', '/mark give rubric:1']) await ok(line);
    expect((await chat('/hw submit hw1 1 First.', { as: 'ada', now: LATE })).error).toBeUndefined();
    const files = { 'big.pdf': PDF.padEnd(2 ** 21) };
    const asked = await chat('/hw submit hw1 1 Second.', { as: 'ada', now: LATE, files });
    expect(asked).toMatchObject({ error: 'input', text: expect.not.stringMatching(/fall|\b6\b/) });
    expect((await ok('/mark status hw1')).data).toMatchObject({ marked: 1, waiting: 0 });
    expect((await chat(asked.button('Replace it'), { as: 'ada', now: LATE })).text).toMatch(/big.pdf[\s\S]*lose 10%/);
    expect((await ok('/mark status hw1')).data).toMatchObject({ marked: 0, waiting: 1 });
    expect((await ok('/assignment inspect hw1 001')).text).toMatch(/First\.[\s\S]*Second\./);
    const kept = () => bot.store.count('files WHERE size = ?', 2 ** 21);
    expect(kept()).toBeGreaterThan(0);
    await ok('/course erase 001 confirm:true');
    expect(kept()).toBe(0);
  });
});

describe('marking', () => {
  it('never gives two markers one answer, and takes back one left for 30 minutes', async () => {
    const { ok, send } = await classroom();
    for (const as of ['ada', 'bob']) await ok(`/hw submit hw1 1 Proof by ${as.length}.`, { as });
    for (const marker of ['first', 'third']) await ok(`/course staff add ${marker}`);
    const take = async (as, now) => (await ok('/mark next hw1 1', { as, now })).data.answer;
    const [mine, theirs, none] = await Promise.all(['first', 'ta', 'third'].map((as) => take(as)));
    expect([mine === theirs, none, await take('ta', '2027-01-12T10:20:00Z')]).toEqual([false, null, theirs]);
    const now = '2027-01-12T10:30:00Z';
    expect(await take('third', now)).toBe(mine);
    expect(await send(`/mark give rubric:1 answer:${mine}`, { now })).toMatchObject(refused('input', /Another marker/));
    expect(await course().send(`/mark give rubric:1 answer:${mine}`)).toMatchObject(
      refused('input', /no written answer/),
    );
    await ok('/hw submit hw1 1 Better.', { as: 'bob' });
    expect(await send('/mark give rubric:1', { as: 'ta' })).toMatchObject(refused('input', /replaced/));
  });

  it('takes one form for each answer in chat, and keeps the points within the problem’s', async () => {
    const { ok, send, chat } = await classroom();
    for (const as of ['ada', 'bob']) await ok('/hw submit hw1 1 A proof.', { as });
    const first = await chat('/mark next hw1 1', { as: 'ta' });
    const { form } = await chat(first.button('Mark'), { as: 'ta' });
    expect(form.fields[0].choices.map(({ label }) => label)).toEqual([
      '+6 Products',
      '+4 Inverses',
      '-2 Assumes too much',
      'None of these',
    ]);
    const second = await chat({ ...form, options: { ...form.options, rubric: '3' } }, { as: 'ta' });
    expect([second.data.points, second.button('Mark').options.answer]).toEqual([0, `${first.data.answer + 1}`]);
    expect(await send('/mark give rubric:4', { as: 'ta' })).toMatchObject(refused('input', /items 1 to 3/));
    expect((await ok('/mark give rubric:1,2 points:3', { as: 'ta' })).data.points).toBe(10);
  });

  it('reads a word and a colon in a comment or a proof as text, and says whose mark it replaces', async () => {
    const { ok, send, chat } = await classroom();
    const proof = 'We can confirm: yes. See my file: none, answer = 1';
    for (const as of ['ada', 'bob']) expect((await ok(`/hw submit hw1 1 ${proof}`, { as })).text).toContain(proof);
    const { answer } = (await ok('/mark next hw1 1')).data;
    await ok('/mark give rubric:1,2');
    await ok('/mark next hw1 1');
    expect((await ok(`/mark give comment:The right answer: ${answer}, points: 3 rubric:2`)).data).toEqual({
      points: 4,
      answer: answer + 1,
    });
    const asked = await chat(`/mark give answer:${answer} rubric:none`, { as: 'ta' });
    expect(asked).toMatchObject(refused('input', /^(?![\s\S]*Ada)[\s\S]*replaces the mark of 10 by instructor/));
    await ok('/course staff add ada role:assistant');
    for (const line of [
      `/mark give answer:${answer} rubric:1`,
      '/assignment override hw1 001 1 10 mine',
      '/assignment extend hw1 001 1 day',
    ])
      expect(await send(line, { as: 'ada' })).toMatchObject(refused('denied', /your own/));
  });

  it('hides marks until release, follows the rubric’s points, and keeps unmarked students out of LMS files', async () => {
    const { ok, send, score, download } = await classroom();
    await ok('/hw submit hw1 1 A proof.', { as: 'ada', now: LATE });
    await ok('/hw submit hw1 1 A proof.', { as: 'bob' });
    for (const line of ['/mark next hw1 1', '/mark give rubric:1 comment:Secret remark']) await ok(line);
    for (const line of ['/hw list', '/hw show hw1', '/hw show hw1 1', '/hw score hw1'])
      expect(JSON.stringify(await ok(line, { as: 'ada' }))).not.toMatch(/Secret|Products|5\.4|½ {2}/);
    const exported = await download('/grades hw1 moodle missing:zero', { now: CLOSED });
    expect([exported.content.match(/^\d+.*/gm), exported.text]).toEqual([
      ['001,ada@example.edu,5.4', '003,cy@example.edu,0'],
      expect.stringMatching(/unmarked.*Bob Sample[\s\S]*not released/),
    ]);

    await ok('/assignment release hw1', { now: CLOSED });
    expect((await ok('/hw score hw1', { as: 'ada' })).text).toMatch(
      /5\.4 of 10[\s\S]*☑ \+6 Products\n☐[\s\S]*Secret remark/,
    );
    expect(await send('/assignment upload', { content: fileWith(ITEMS.toReversed()) })).toMatchObject(
      refused('input', /cannot be moved/),
    );
    await ok('/assignment upload', { content: fileWith([[7, 'Closed under products'], ...ITEMS.slice(1)]) });
    expect(await score('ada')).toBe(6.3);
    await ok('/assignment override hw1 002 1 9 marked on paper');
    expect((await ok('/mark status hw1')).data.waiting).toBe(0);
  });
});
