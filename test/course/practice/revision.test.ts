import { expect, it } from 'vitest';
import { gapAfter } from '../../../src/course/practice/spacing.js';
import { assignmentFile, refused, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const as = 'ada';
const later = { as, now: '2027-01-25T00:00:00Z' };
const TOPICS = ['Cuts', 'Primes', 'Sorting', 'Hashing'];
const doubling = (topic) =>
  `kind: custom, points: 1, topic: ${topic}, let: { n: "random(1, 9999)" }, text: For ${topic} double <<n>>., answer: 2 * n`;

/** Ada has answered each problem once, and missed only the one on Sorting. */
async function afterHomework() {
  const server = course();
  await server.publish(assignmentFile(TOPICS.map(doubling)));
  for (const [i, topic] of TOPICS.entries()) {
    const { n } = (await server.ok(`/hw show hw1 ${i + 1}`, { as })).data.given;
    await server.ok(`/hw submit hw1 ${i + 1} ${topic === 'Sorting' ? 1 : 2 * n}`, { as });
  }
  return server;
}

it('deals a student their weak topic most, and less once they get it right', async () => {
  const { ok, score } = await afterHomework();
  async function revise(rounds, weakAt) {
    const dealt = [];
    while (dealt.length < rounds) {
      const { topic, given } = (await ok('/revise next', later)).data;
      dealt.push(topic);
      await ok(`/revise answer ${topic === weakAt ? 1 : 2 * given.n}`, later);
    }
    return {
      first: dealt[0],
      counts: Object.fromEntries(TOPICS.map((name) => [name, dealt.filter((one) => one === name).length])),
    };
  }
  const weak = await revise(24, 'Sorting');
  expect(weak.first).toBe('Sorting');
  expect(weak.counts.Sorting).toBeGreaterThan(12);
  expect(Math.min(...Object.values<number>(weak.counts))).toBeGreaterThan(1);
  expect((await ok('/revise topics', later)).data.topics[0]).toEqual({
    topic: 'Sorting',
    tried: weak.counts.Sorting + 1,
    right: 0,
  });

  const mended = await revise(24, undefined);
  expect(mended.counts.Sorting).toBeLessThan(weak.counts.Sorting - 3);
  expect(await score(as, later)).toBe(3);
}, 60_000);

it('doubles the gap with each right answer, and starts again at a miss', () => {
  const gapOf = (results) =>
    gapAfter([...results].map((mark) => ({ turn: 0, isRevision: true, isRight: { '+': true, '-': false }[mark] })));
  expect(['-', '+', '++', '-+?+', '+++-', '+++-?', '+'.repeat(30)].map(gapOf)).toEqual([1, 2, 4, 4, 1, 1, 64]);
});

it('judges by first attempts, takes giving up as a miss, and passing over as nothing', async () => {
  const { ok } = await afterHomework();
  const { n } = (await ok('/hw practice hw1 1', later)).data.given;
  for (const answer of [1, 2 * n]) await ok(`/hw practice hw1 1 answer:${answer}`, later);
  for (const line of ['/practice jacobi', '/practice jacobi solution:true', '/practice rounds']) await ok(line, later);
  expect((await ok('/revise topics', later)).data.topics).toEqual([
    { topic: 'Sorting', tried: 1, right: 0 },
    { topic: 'Jacobi symbol', tried: 1, right: 0 },
    { topic: 'Cuts', tried: 2, right: 1 },
    { topic: 'Primes', tried: 1, right: 1 },
    { topic: 'Hashing', tried: 1, right: 1 },
  ]);
});

it('takes one press to start, and one for each next problem', async () => {
  const { chat } = await afterHomework();
  const first = await chat((await chat('/hw list', later)).button('Revise'), later);
  expect(first.text).toMatch(/For Sorting double/);
  const { form } = await chat(first.button('Answer'), later);
  const answer = `${2 * Number(/double (\d+)/.exec(first.text)[1])}`;
  const verdict = await chat({ command: form.command, options: { ...form.options, answer } }, later);
  expect(verdict).toMatchObject({ tone: 'right', buttons: [{ label: 'Next problem', style: 'main' }, {}] });
  expect((await chat(verdict.buttons[0], later)).text).toMatch(/^Revision/);

  await chat('/revise next topic:primes', later);
  expect((await chat((await chat('/revise solution', later)).button('Next problem'), later)).text).toMatch(
    /For Primes/,
  );
});

it('names a topic from the problem, its parts’ problem, its pool, the kind or the title', async () => {
  const { ok, publish } = course();
  const fixed = (n) => `kind: custom, text: Say ${n}., answer: ${n}`;
  await publish(
    assignmentFile([
      `topic: Whole, parts: [{ points: 1, ${fixed(2)} }, { points: 1, topic: Own, ${fixed(3)} }]`,
      `topic: Pool, points: 1, from: [{ ${fixed(4)} }, { ${fixed(5)} }]`,
      'kind: jacobi, points: 1',
      `points: 1, ${fixed(6)}`,
    ]),
  );
  await publish(assignmentFile(['kind: jacobi, points: 1'], 'topic: Week two').replace('hw1', 'hw2'));
  for (const place of ['hw1 1a', 'hw1 1b', 'hw1 2', 'hw1 3', 'hw1 4', 'hw2 1'])
    await ok(`/hw submit ${place} 1`, { as });
  const names = (await ok('/revise topics', { as })).data.topics.map(({ topic }) => topic);
  expect(names.sort()).toEqual(['Homework 1', 'Jacobi symbol', 'Own', 'Pool', 'Week two', 'Whole']);
});

it('offers a newcomer the built-in kinds, and names no topic of work that is hidden', async () => {
  const { ok, send, publish } = course();
  await publish(assignmentFile([doubling('Zebras'), 'kind: perfect-hash, points: 1'], 'timeLimit: 1 hour'));
  await ok('/assignment upload', { content: assignmentFile([doubling('Walruses')]).replace('hw1', 'draft') });
  const listed = await ok('/revise topics', { as });
  expect(listed).toMatchObject({ data: { topics: [] }, text: expect.stringContaining('Jacobi symbol') });
  expect(listed.text).toBe((await course().ok('/revise topics', { as })).text);
  const unknown = await send('/revise next topic:Zebra', { as });
  expect(listed.text + unknown.text).not.toMatch(/Zebras|Walruses/);
  expect(await send('/revise answer 1', { as })).toMatchObject(refused('input', /revise next/));
  const kinds = [await ok('/revise next', { as }), await ok('/revise next', { as })].map(({ data }) => data.kind);
  expect(kinds).toEqual(['jacobi', 'residues']);
});

it('shuts a round when an extension opens its problem again', async () => {
  const { ok, send } = await afterHomework();
  await ok('/revise next', later);
  await ok('/assignment extend hw1 bob 4 weeks');
  expect(await send('/revise solution', later)).toMatchObject({ error: 'closed' });
});

it('is hidden from staff, and goes with the student', async () => {
  const { ok } = await afterHomework();
  const inspect = async () => (await ok('/assignment inspect hw1 ada', { now: later.now })).text;
  const [before, rounds] = [await inspect(), bot.store.count('practice_rounds')];
  for (const line of ['/revise next', '/revise solution']) await ok(line, later);
  expect([await inspect(), bot.store.count('practice_rounds')]).toEqual([before, rounds + 1]);
  await ok('/course erase ada confirm:true');
  expect(bot.store.count('practice_rounds')).toBe(rounds);
});
