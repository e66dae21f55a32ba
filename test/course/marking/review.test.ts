import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../../src/limits.js';
import { toModal } from '../../../src/platforms/discord/modals.js';
import { plainDialect } from '../../../src/reply/render.js';
import { assignmentFile, refused, testBot } from '../../support/course.js';
import { paper, pdf, photograph } from '../../support/scans.js';

const { course } = testBot();
const PROOF =
  'kind: written, points: 10, let: { n: "random(100, 999)" }, text: Prove it for <<n>>., solution: Take <<n + 1>>., rubric: [{ points: 6, for: Products }, { points: 4, for: Inverses }]';
const SUM = 'kind: custom, points: 5, text: Add 5 and 7., answer: 12';
const day = (number) => `2027-01-${number}T12:00:00Z`;

async function classroom(students = ['ada', 'bob', 'cy'], extra = '') {
  const made = course();
  await made.ok('/course staff add ta role:assistant');
  await made.publish(assignmentFile([PROOF, SUM], extra));
  for (const as of students) await made.ok('/hw submit hw1 1 A proof.', { as });
  const take = async (as, more = '') => (await made.ok(`/mark next hw1 1 ${more}`, { as })).data.answer;
  const mark = async (line, as) => {
    await take(as);
    return (await made.ok(`/mark give ${line}`, { as })).data.answer;
  };
  const marks = async (filter = '') => (await made.ok(`/mark list hw1 1 ${filter}`)).data.answers;
  return { ...made, take, mark, marks };
}

describe('looking back', () => {
  it('shows the solution in the student’s numbers', async () => {
    const { ok } = await classroom(['ada']);
    const { n } = (await ok('/hw show hw1 1', { as: 'ada' })).data.given;
    expect((await ok('/mark next hw1 1')).text).toMatch(
      new RegExp(`for ${n}\\.\\nThe solution:\\nTake ${Number(n) + 1}\\.`),
    );
  });

  it('lists and averages the marks that stand, by marker and by item', async () => {
    const { ok, send, mark, marks } = await classroom();
    const [first, second, third] = [
      await mark('rubric:1', 'ta'),
      await mark('rubric:1,2 points:-1', 'ta'),
      await mark('rubric:2'),
    ];
    const numbers = async (filter) => (await marks(filter)).map(({ answer }) => answer);
    expect([await numbers('marker:TA'), await numbers('item:2'), await numbers('marker:@ta item:2')]).toEqual([
      [first, second],
      [second, third],
      [second],
    ]);
    expect(await send('/mark list hw1 1 marker:tb')).toMatchObject(refused('input', /Its markers: ta/));
    expect(await send('/mark list hw1 1 item:3')).toMatchObject(refused('input', /items 1 to 2/));
    expect((await ok('/mark status hw1')).data.problems).toMatchObject([
      {
        markers: [
          { marker: 'ta', count: 2, mean: 7.5 },
          { marker: 'instructor', count: 1, mean: 4 },
        ],
        items: [{ count: 2 }, { count: 2 }],
      },
    ]);
    await ok(`/mark give answer:${first} rubric:2`);
    await ok('/hw submit hw1 1 Better.', { as: 'cy' });
    expect(await marks()).toMatchObject([{ points: 4, marker: 'instructor', rubric: [2] }, { points: 9 }]);
  });

  it('takes a shown answer in hand, keeps the one put down, and locks no marked answer', async () => {
    const { ok, send, take, mark } = await classroom();
    const marked = await mark('rubric:1', 'ta');
    const putDown = await take('ta');
    for (const as of ['instructor', 'ta']) await ok(`/mark show ${marked}`, { as });
    expect((await ok('/mark give rubric:2', { as: 'ta' })).data.answer).toBe(marked);
    expect([await take('instructor'), await take('ta')]).toEqual([putDown + 1, putDown]);
    // The instructor's own answer in hand must not get a mark that was meant for this one.
    expect((await ok(`/mark show ${putDown}`)).text).toMatch(/Another marker has/);
    expect(await send('/mark give rubric:1')).toMatchObject(refused('input', /Another marker/));
  });

  it('holds one answer ahead for a script, and no more', async () => {
    const { ok, chat, take } = await classroom();
    const first = await take('ta');
    expect([await take('ta', 'ahead:true'), await take('ta', 'ahead:true'), await take()]).toEqual([
      first + 1,
      first + 1,
      first + 2,
    ]);
    expect((await ok('/mark give rubric:1', { as: 'ta' })).data.answer).toBe(first);
    expect(await take('ta')).toBe(first + 1);
    expect((await chat('/mark next hw1 1 ahead:true')).error).toBe('input');
  });

  it('confirms the answer that was asked about, whatever is in hand by then', async () => {
    const { ok, chat, take, mark, marks } = await classroom();
    const answer = await mark('rubric:1', 'ta');
    await ok(`/mark show ${answer}`);
    const asked = await chat('/mark give rubric:2');
    await take();
    expect((await chat(asked.button('Confirm'))).text).toContain(`Answer ${answer} has 4`);
    expect(await marks()).toMatchObject([{ answer, points: 4 }]);
  });

  it('offers comments again, commonest first, under ids that keep their meaning', async () => {
    const { ok, send, chat, mark, marks } = await classroom(['ada', 'bob', 'cy', 'dee']);
    const first = await mark('rubric:1 comment:Why finite?');
    await mark('rubric:1 comment:Inverses?\nNeat.');
    await mark('rubric:1 comment:Neat.');
    const next = await chat('/mark next hw1 1');
    const { form } = await chat(next.button('Mark'));
    const { choices } = form.fields.at(-1);
    expect(choices.map(({ label }) => label)).toEqual(['Neat.', 'Inverses?', 'Why finite?']);
    await ok(`/mark give answer:${first} rubric:1 comment:Never mind.`);
    const reuse = `${choices[0].value},${choices[2].value}`;
    await chat({ ...form, options: { ...form.options, rubric: '1', reuse, comment: 'And more.' } });
    expect((await marks()).at(-1).comment).toBe('Neat.\nWhy finite?\nAnd more.');
    const other = await classroom(['ada']);
    await other.take();
    expect(await other.send(`/mark give rubric:1 reuse:${reuse}`)).toMatchObject(refused('input', /no comment/));
    expect(await send(`/mark give answer:${first} rubric:1 reuse:neat`)).toMatchObject(refused('input', /ids/));
  });

  it('has a form that fits Discord, with comments to offer and a rubric of any length', async () => {
    const { ok, chat, mark } = await classroom(['ada']);
    const answer = await mark('rubric:1 comment:Why?');
    for (let items = 3; items <= LIMITS.rubricItems; items++) {
      await ok(`/mark rubric hw1 1 add:Item ${items} points:0`);
      const { form } = await chat(`/mark give answer:${answer}`);
      expect(
        toModal(form, (field) => field, { dialect: plainDialect() }),
        `${items} items`,
      ).toBeDefined();
    }
  });

  it('tells the marker of an override, without its reason', async () => {
    const { ok } = await classroom([]);
    await ok('/assignment override hw1 ada 1 2 Ada was away');
    await ok('/hw submit hw1 1 A proof.', { as: 'ada', now: day(13) });
    expect((await ok('/mark next hw1 1')).text).toMatch(/^(?![\s\S]*Ada)[\s\S]*overridden, to 2/);
  });
});

describe('pages', () => {
  it('come a message at a time, and as zips that together hold each once', async () => {
    const { chat } = await classroom([]);
    await chat('/hw submit hw1 1 See the file.', { as: 'ada', files: { 'Ada.pdf': pdf({ pages: 7, page: '' }) } });
    await chat('/hw submit hw1 1', { as: 'bob', files: { 'bob.jpg': await photograph().jpeg().toBuffer() } });
    const next = await chat('/mark next hw1 1');
    const rest = await chat(next.button('More pages'));
    const { answer } = next.data;
    const names = Array.from({ length: 7 }, (_, i) => `answer-${answer}-${i + 1}.jpg`);
    expect([...next.files, ...rest.files].map(({ name }) => name)).toEqual(names);

    const most = 4 * next.files[0].bytes.length;
    vi.spyOn(LIMITS, 'fileBytes', 'get').mockReturnValue(most);
    const zips = [await chat('/mark download hw1 1')];
    while (zips.at(-1).button('The next zip')) zips.push(await chat(zips.at(-1).button('The next zip')));
    vi.restoreAllMocks();
    expect(zips.flatMap(({ files }) => Object.keys(unzipSync(files[0].bytes)))).toEqual([
      `answer-${answer}.txt`,
      ...names,
      `answer-${answer + 1}-1.jpg`,
    ]);
    expect(Math.max(...zips.map(({ files }) => files[0].bytes.length))).toBeLessThan(most);
  });

  it('reach the student with their pins, only after the release', async () => {
    const { ok, send, chat, take, marks } = await classroom([]);
    await chat('/hw submit hw1 1', { as: 'ada', files: { 'proof.png': await paper(900, 1200).png().toBuffer() } });
    const answer = await take();
    for (const pins of ['2@50,50 Why?', '1@101,50 Why?', '1@50,50', '0@1,1 Why?'])
      expect((await send(`/mark give rubric:1 pins:${pins}`)).error).toBe('input');
    expect((await send(`/mark give rubric:1 pins:${'1@5,5 Why?\n'.repeat(LIMITS.pins + 1)}`)).error).toBe('limit');
    await ok('/mark give rubric:1 pins:1@75,80 Why so?\n1@100,0 In the corner');
    await ok(`/mark give answer:${answer} rubric:2`);
    const seen = async (line) => {
      const { text, files = [] } = await chat(line, { as: 'ada' });
      const spot = { left: 678, top: 954, width: 1, height: 1 };
      const [red, green] = files[0] ? await sharp(files[0].bytes).extract(spot).raw().toBuffer() : [];
      return [/Pin 1, on page 1: Why so\?/.test(text), red > green + 100];
    };
    const lines = ['/hw score hw1', '/hw show hw1 1', '/hw pages hw1 1'];
    for (const line of lines) expect(await seen(line)).toEqual([false, false]);
    await ok('/assignment release hw1');
    for (const line of lines) expect(await seen(line), line).toEqual([true, true]);
    await ok(`/mark give answer:${answer} rubric:2 pins:none`);
    expect((await marks())[0].pins).toEqual([]);
  });
});

describe('an appeal', () => {
  it('opens with the problem, the answer, the mark and the marker, and is settled with a new mark', async () => {
    const { ok, chat, mark, marks, score } = await classroom(['ada', 'bob']);
    for (const as of ['ada', 'bob']) {
      await mark('rubric:1 comment:Inverses?', 'ta');
      await ok('/hw appeal hw1 1 See the back.', { as });
    }
    await ok('/assignment release hw1');
    const settle = async (rubric) => {
      const opened = await chat((await chat('/assignment appeals')).buttons[0]);
      expect(opened.text).toMatch(
        /See the back[\s\S]*Marked 6 of 10 by ta[\s\S]*Inverses\?[\s\S]*Prove it[\s\S]*A proof/,
      );
      const { form } = await chat(opened.buttons[0]);
      expect(form.fields[1].chosen).toEqual(['1']);
      return chat({ ...form, options: { ...form.options, message: 'Looked again.', rubric } });
    };
    expect((await settle('3')).error).toBe('input');
    expect([(await settle('1,2')).text, (await settle('1')).text]).toEqual([
      expect.stringContaining('is now 10'),
      expect.stringContaining('no score'),
    ]);
    expect([await score('ada'), await score('bob')]).toEqual([10, 6]);
    expect(await marks()).toMatchObject([{ marker: 'instructor', comment: 'Inverses?' }, { marker: 'ta' }]);
  });

  it('takes no mark for graded work, or for an answer replaced since it was read', async () => {
    const { ok, send, take } = await classroom(['ada']);
    await ok('/hw submit hw1 2 13', { as: 'ada' });
    const [written, graded] = [
      await ok('/hw appeal hw1 1 Look.', { as: 'ada' }),
      await ok('/hw appeal hw1 2 Look.', { as: 'ada' }),
    ].map(({ data }) => data.appeal);
    expect((await send(`/assignment resolve ${graded}`)).text).toMatch(/Add 5 and 7[\s\S]*0% by the bot[\s\S]*13/);
    expect(await send(`/assignment resolve ${graded} Fine. points:5`)).toMatchObject(refused('input', /override/));
    const answer = await take();
    await ok('/hw submit hw1 1 Better.', { as: 'ada' });
    expect(await send(`/assignment resolve ${written} Fine. rubric:1 answer:${answer}`)).toMatchObject(
      refused('input', /replaced/),
    );
    expect((await ok(`/assignment resolve ${written} It has points: 3`)).text).toMatch(/no score/);
  });

  it('closes after the first release, or after the student’s own close', async () => {
    const { ok, send, download } = await classroom(['ada', 'bob', 'cy'], 'appeals: 2 days');
    await ok('/assignment extend hw1 bob 3 days');
    const appeal = async (as, problem, date) =>
      (await send(`/hw appeal hw1 ${problem} Look.`, { as, now: day(date) })).error;
    expect([await appeal('ada', 2, 20), await appeal('bob', 2, 22), await appeal('cy', 1, 24)]).toEqual([
      'closed',
      undefined,
      undefined,
    ]);
    for (const date of [25, 27]) await ok('/assignment release hw1', { now: day(date) });
    expect([await appeal('ada', 1, 27), await appeal('bob', 1, 28), await appeal('cy', 1, 28)]).toEqual([
      undefined,
      'closed',
      undefined,
    ]);
    const offers = async (date) =>
      (await ok('/hw show hw1 1', { as: 'bob', now: day(date) })).text.includes('[Appeal]');
    expect([await offers(26), await offers(28)]).toEqual([true, false]);
    expect((await download('/assignment download hw1')).content).toMatch(/^appeals: 2 days$/m);
  });
});
