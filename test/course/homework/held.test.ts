import { describe, expect, it } from 'vitest';
import { assignmentFile, enrolAll, NOW, refused, testBot } from '../../support/course.js';

const { course } = testBot();
const as = 'ada';
const [LATE, CLOSED] = ['2027-01-18T12:00:00Z', '2027-01-25T00:00:00Z'];
const minutes = (count) => new Date(Date.parse(NOW) + count * 60_000).toISOString();

const units = (key = 320, points = 10) =>
  `kind: custom, points: ${points}, topic: Totients, text: How many units are there mod 561?, hint: Factor it., answer: { value: ${key}, mistakes: [{ value: 560, says: It is not prime., credit: 0.5 }] }`;
const held = (problems = [units()], extra = '') => assignmentFile(problems, `feedback: held\n${extra}`);
const LATE_WORK = 'late: { penalty: 10%, per: day, until: 2027-01-20 23:59 }';

describe('the same held assignment, played right and wrong', () => {
  const file = (key, points) =>
    held(
      [
        units(key, points),
        'kind: select, points: 10, given: { list: "3131, 1212, 4545, 2727, 888", k: 2 }',
        'kind: custom, points: 4, text: Which never errs?, answer: { options: [Vegas, Carlo], value: 1, shuffle: false }',
        'kind: custom, points: 4, text: Give 1/3 exactly., answer: 1/3',
        'kind: written, points: 5, text: Prove it., rubric: [{ points: 5, for: All of it }]',
      ],
      `attempts: 1\n${LATE_WORK}`,
    );
  const RIGHT = { answers: ['320', '1212', 'Vegas', '1/3'], rounded: '0.333', mark: 5 };
  const WRONG = { answers: ['560', '2727', 'Carlo', '2/7'], rounded: '0.917', mark: 0 };
  const OWN_WORDS =
    /\b(?:320|560|1212|2727|0\.333|0\.917)\b|(?:\([ab]\) )?(?:Vegas|Carlo)|1\/3|2\/7|"chosen":\[.*?\]|"appeal":\d+/g;
  const LOOKS = [
    ...['list', 'show hw1', 'score hw1', 'print hw1', 'extend hw1'].map((rest) => `/hw ${rest}`),
    ...['show', 'history', 'hint', 'solution', 'practice', 'submit', 'appeal'].flatMap((name) =>
      [1, 2, 3, 4, 5].map((label) => `/hw ${name} hw1 ${label}`),
    ),
    ...['/revise topics', '/revise next topic:Totients', '/help', '/select 2 3131, 1212, 4545, 2727, 888 seed:1'],
  ];
  /** These deal at random, or change what the student has asked for. */
  const UNFOLLOWED = ['practice', 'revise next', 'notify'];

  async function play({ answers, rounded, mark }) {
    const { ok, send, chat, publish } = course();
    const seen = [];
    const note = (what, reply) => {
      const shown = JSON.stringify(reply, (key, value) =>
        key === 'bytes' ? Buffer.from(value.data ?? Object.values(value)).toString() : value,
      );
      seen.push(`${what} → ${shown}`.replaceAll('\\n', ' ').replace(OWN_WORDS, '…'));
    };
    const says = async (line, now = NOW) => note(line, await send(line, { as, now }));
    const staff = async (line, options) => note('notices', (await ok(line, options)).notices);
    async function lookAround(now) {
      const queue: (string | object)[] = [...LOOKS];
      const followed = new Set();
      for (const input of queue) {
        const reply = await chat(input, { as, now });
        note(JSON.stringify(input), reply);
        for (const { command, options } of reply.buttons ?? []) {
          const key = JSON.stringify({ command, options });
          if (!followed.has(key) && !UNFOLLOWED.includes(command)) queue.push({ command, options });
          followed.add(key);
        }
      }
    }

    await ok('/course setup slipdays:2');
    await publish(file(320, 10));
    await says('/notify on');
    await says(`/hw submit hw1 4 ${rounded}`);
    for (const [i, answer] of answers.entries()) {
      await says(`/hw check hw1 ${i + 1} ${answer}`);
      await says(`/hw submit hw1 ${i + 1} ${answer}`);
      note('again', await chat(`/hw submit hw1 ${i + 1} ${answer}`, { as }));
    }
    await says('/hw submit hw1 5 By induction.');
    await ok('/mark next hw1 5');
    await staff(`/mark give points:${mark}`);
    await lookAround(NOW);

    await says('/hw submit hw1 2 888', LATE);
    await says(`/hw submit hw1 2 ${answers[1]}`, LATE);
    await says('/hw extend hw1 1', LATE);
    await staff('/assignment upload confirm:true', { content: file(320, 8), now: LATE });
    await staff('/assignment upload confirm:true', { content: file(321, 8), now: LATE });
    await staff('/assignment regrade hw1 apply:true', { now: LATE });
    await staff(`/assignment override hw1 ada 3 ${mark / 5} seen on paper`, { now: LATE });
    await says('/hw appeal hw1 1 Please look again', CLOSED);
    await lookAround(CLOSED);

    await ok('/assignment release hw1', { now: CLOSED });
    return { seen, score: (await ok('/hw score hw1', { as, now: CLOSED })).data.score };
  }

  it('looks the same to the student until the release', async () => {
    const [right, wrong] = [await play(RIGHT), await play(WRONG)];
    expect(right.seen.length).toBeGreaterThan(100);
    expect(right.seen).toEqual(wrong.seen);
    expect([right.score, wrong.score]).toEqual([20, 4]);
  }, 120_000);
});

it('counts the last answer, however many came first, and shows staff at once', async () => {
  const { ok, send, publish, score } = course();
  await publish(held([units()], 'attempts: 1'));
  const plays = { ada: [320, 7], bob: [7, 8, 9, 320], cy: [320, 7, 320], dee: [320, 560] };
  for (const [name, answers] of Object.entries(plays))
    for (const answer of answers) await ok(`/hw submit hw1 1 ${answer}`, { as: name });
  expect(await send('/hw submit hw1 1 ((', { as: 'bob' })).toMatchObject({ error: 'input' });
  expect((await ok('/assignment inspect hw1 dee')).text).toMatch(/5 of 10/);
  expect((await ok('/hw submit hw1 1 320')).data.credit).toBe(1);
  expect((await ok('/assignment check hw1')).data.looseEnds).toEqual([{ kind: 'unreleased', count: 4 }]);

  expect((await ok('/assignment release hw1', { now: CLOSED })).data.looseEnds).toEqual([]);
  expect(await Promise.all(Object.keys(plays).map((name) => score(name, { now: CLOSED })))).toEqual([0, 10, 10, 5]);
  expect((await ok('/hw show hw1', { as, now: CLOSED })).text).toContain('1 ✗');
});

it('charges a late change of mind, but not the same answer sent again', async () => {
  const { ok, publish, score } = course();
  await publish(held([units()], LATE_WORK));
  for (const [name, first] of [
    ['ada', 320],
    ['bob', 560],
  ] as const) {
    await ok(`/hw submit hw1 1 ${first}`, { as: name });
    expect(/late, so it loses 10%/.test((await ok('/hw submit hw1 1 320', { as: name, now: LATE })).text)).toBe(
      name === 'bob',
    );
  }
  await ok('/assignment release hw1', { now: CLOSED });
  expect([await score('ada', { now: CLOSED }), await score('bob', { now: CLOSED })]).toEqual([10, 9]);
});

it('makes an answer final once an early release has shown its verdict', async () => {
  const { ok, send, publish, score } = course();
  await ok('/course setup slipdays:2');
  await publish(held());
  await ok('/hw submit hw1 1 560', { as });
  expect(await send('/assignment release hw1')).toMatchObject(refused('input', /ada.*can still sit hw1/));
  await ok('/assignment release hw1 confirm:true');
  expect(await score(as)).toBe(5);
  expect(await send('/hw submit hw1 1 320', { as })).toMatchObject({ error: 'closed' });
  expect(await send('/hw extend hw1 1', { as })).toMatchObject(refused('input', /results of hw1 are out/));
});

it('asks before last week’s file shows every verdict', async () => {
  const { ok, send, publish } = course();
  await publish(held());
  await ok('/hw submit hw1 1 320', { as });
  expect(await send('/assignment upload', { content: assignmentFile([units()]) })).toMatchObject(
    refused('input', /no longer held/),
  );
});

describe('an exam', () => {
  const exam = (extra = 'timeLimit: 30 minutes') =>
    assignmentFile([units(), 'kind: comparison-chance, points: 5'], `exam: true\n${extra}`);

  it.each([
    ['', /needs a timeLimit/],
    ['timeLimit: 1 hour\nslipDays: 2', /takes no slip days/],
    ['timeLimit: 1 hour\nfeedback: immediate', /holds its feedback/],
    ['timeLimit: 1 hour\ntools: allowed', /allows no tools/],
  ])('is refused with %j', async (extra, cause) =>
    expect(await course().send('/assignment upload', { content: exam(extra) })).toMatchObject(refused('input', cause)),
  );

  it('stops every kind of help for the one whose clock runs, and only while it does', async () => {
    const { ok, send, publish } = course();
    await ok('/course setup slipdays:2');
    await publish(exam());
    await publish(assignmentFile(['kind: jacobi, points: 1']).replace('hw1', 'old').replace('01-17', '01-11'));
    const help = [
      ...[
        '/prime 97',
        '/practice',
        '/practice witness',
        '/practice witness solution:true',
        '/help carmichael',
        '/help terms',
      ],
      ...[
        '/revise topics',
        '/revise next',
        '/revise solution',
        '/hw solution old 1',
        '/hw practice old 1',
        '/hw hint old 1',
      ],
    ];
    await ok('/hw start hw1', { as });
    for (const line of help) {
      expect(await send(line, { as, now: minutes(29) }), line).toMatchObject({ error: 'guarded' });
      await ok(line, { as: 'bob', now: minutes(29) });
      await ok(line, { as, now: minutes(31) });
    }
    await ok('/help hw submit', { as });
    for (const line of ['/hw list', '/help']) expect((await ok(line, { as })).text).not.toMatch(/\[Practise|\[Revise/);
    expect(await send('/hw extend hw1 1', { as })).toMatchObject({ error: 'input' });
    expect((await ok('/hw submit hw1 1 320', { as, now: minutes(10) })).text).toMatch(
      /No answer yet to problem 2\.[\s\S]*20 minutes left/,
    );
  });

  it('is sat after the release as it was before, and its result follows by itself', async () => {
    const server = course();
    const { ok, send, publish, score } = server;
    await enrolAll(server);
    await publish(exam());
    await ok('/notify on', { as: 'bob' });
    await ok('/assignment extend hw1 bob@example.edu 2 weeks');
    const bob = { as: 'bob', now: CLOSED };
    for (const line of ['/hw start hw1', '/hw submit hw1 1 7']) await ok(line, bob);
    const asked = await send('/assignment release hw1', { now: CLOSED });
    expect(asked).toMatchObject(refused('input', /Bob Sample.* can still sit/));
    expect(asked.text).not.toMatch(/Ada|Cy/);
    await ok('/assignment release hw1 confirm:true', { now: CLOSED });
    expect((await ok('/hw submit hw1 1 320', bob)).data).toMatchObject({ credit: null, score: 0 });
    const now = '2027-01-25T00:31:00Z';
    expect((await ok('/hw list', { now })).notices).toEqual([{ to: 'bob', text: expect.stringContaining('10 of 15') }]);
    expect(await score('bob', { now })).toBe(10);
  });

  it('reads back from its download as the same assignment', async () => {
    const { ok, download } = course();
    expect((await ok('/assignment upload quiz')).text).not.toMatch(/warning|Line \d/i);
    const { content } = await download('/assignment download quiz');
    expect(content).toMatch(/exam: true[\s\S]*topic: Error bounds/);
    await ok('/assignment upload', { content });
    expect((await download('/assignment download quiz')).content).toBe(content);
  });
});
