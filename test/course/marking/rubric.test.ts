import { expect, it } from 'vitest';
import { LIMITS } from '../../../src/limits.js';
import { assignmentFile, refused, testBot } from '../../support/course.js';

const { course } = testBot();
const [PRODUCTS, INVERSES, IDENTITY] = ['6 Closed under products', '4 Closed under inverses', '1 Names the identity'];
const item = (line) => line.replace(/(\S+) (.*)/, '{ points: $1, for: $2 }');
const fileWith = (items) => ({
  content: assignmentFile([`kind: written, points: 10, text: Prove it., rubric: [${items.map(item)}]`]),
});

/** An assistant has added an item, and ada's mark has that and the inverses. */
async function classroom({ isMarked = true } = {}) {
  const made = course();
  const { ok } = made;
  await ok('/course staff add ta role:assistant');
  await made.publish(fileWith([PRODUCTS, INVERSES]).content);
  await ok('/hw submit hw1 1 A proof.', { as: 'ada' });
  await ok('/mark rubric hw1 1 add:Names the identity points:1', { as: 'ta' });
  if (isMarked) for (const line of ['/mark next hw1 1', '/mark give rubric:2,3']) await ok(line);
  const rubric = async () => (await ok('/mark rubric hw1 1')).data.items.map(({ points, text }) => `${points} ${text}`);
  return { ...made, rubric };
}

it.for([
  ['the old file', [PRODUCTS, INVERSES], [PRODUCTS, INVERSES, IDENTITY]],
  ['the added item', [PRODUCTS, INVERSES, IDENTITY]],
  ['the added item first', [IDENTITY, PRODUCTS, INVERSES], [PRODUCTS, INVERSES, IDENTITY]],
  ['the added item, changed', [PRODUCTS, INVERSES, '2 Names the identity element']],
  ['an item of its own in that place', [PRODUCTS, INVERSES, '2 Neat'], [PRODUCTS, INVERSES, IDENTITY, '2 Neat']],
  ['one item wholly changed', [PRODUCTS, '5 Undoes things'], [PRODUCTS, '5 Undoes things', IDENTITY]],
  ['both reworded in place', ['7 A product lies', '3 An inverse lies', IDENTITY]],
  ['both in new words, with their points', ['6 Step one', '4 Step two', IDENTITY]],
])('an upload with %s leaves every tick on its item', async ([, uploaded, expected = uploaded]) => {
  const { ok, rubric } = await classroom();
  for (const _ of ['once', 'again']) {
    await ok('/assignment upload confirm:true', fileWith(uploaded));
    expect(await rubric()).toEqual(expected);
  }
});

it.for([
  ['removes an item', [PRODUCTS]],
  ['swaps two', [INVERSES, PRODUCTS]],
  ['swaps and rewords two', ['4 An inverse lies', '6 A product lies']],
  ['swaps their words, but not their points', ['6 An inverse lies', '4 A product lies']],
  ['swaps their points under new words', ['4 Step two', '6 Step one']],
  ['pushes them along, reworded', ['1 Legible', '6 A product lies', '4 An inverse lies']],
  ['moves one to the end, reworded', [PRODUCTS, '1 Legible', '4 An inverse lies']],
])('an upload that %s is refused once there are marks', async ([, uploaded]) => {
  const [marked, unmarked] = [await classroom(), await classroom({ isMarked: false })];
  expect(await marked.send('/assignment upload confirm:true', fileWith(uploaded))).toMatchObject(
    refused('input', /cannot be moved/),
  );
  await unmarked.ok('/assignment upload', fileWith(uploaded));
  expect(await unmarked.rubric()).toEqual([...uploaded, IDENTITY]);
});

it('changes an item through a plan, keeps that through the old file, and downloads it', async () => {
  const { ok, send, chat, download, rubric } = await classroom();
  const line = '/mark rubric hw1 1 item:2 points:3 text:Has inverses';
  expect([(await send(line, { as: 'ta' })).error, (await send(line)).error]).toEqual(['denied', 'input']);
  const asked = await chat(line);
  expect(asked.text).toMatch(/1 mark has it[\s\S]*ada +5 +4/);
  expect(await rubric()).toEqual([PRODUCTS, INVERSES, IDENTITY]);
  await ok('/assignment release hw1');
  await chat((await chat(line)).button('Confirm'));
  expect((await ok('/hw score hw1', { as: 'ada' })).text).toMatch(/a rubric item changed/);
  const again = await ok('/assignment upload', fileWith([PRODUCTS, INVERSES]));
  expect([again.text, again.data.plan.scores]).toEqual([expect.stringMatching(/keeps “Has inverses”.*identity/), []]);

  const { content } = await download('/assignment download hw1');
  await ok('/assignment upload', { content });
  expect(await rubric()).toEqual([PRODUCTS, '3 Has inverses', IDENTITY]);
  await ok('/assignment upload', fileWith([PRODUCTS, INVERSES]));
  expect(await rubric()).toEqual([PRODUCTS, INVERSES, IDENTITY]);
});

it('adds an item once, and refuses one that could not be told apart or does not fit', async () => {
  const { ok, send, rubric } = await classroom();
  expect((await ok('/mark rubric hw1 1 add:Names the identity points:1')).data.item).toBe(3);
  for (const [options, fault] of [
    ['add:names the identity points:2', /Item 3 has those words/],
    ['add:Neat points:60', /worth 10/],
    ['add:Neat', /both add: and points:/],
    ['item:4 points:1', /items 1 to 3/],
    ['item:1', /what item 1 becomes/],
  ])
    expect(await send(`/mark rubric hw1 1 ${options}`)).toMatchObject(refused('input', fault));
  for (let i = 4; i <= LIMITS.rubricItems; i++) await ok(`/mark rubric hw1 1 add:Item ${i} points:0`);
  expect((await send('/mark rubric hw1 1 add:More points:0')).error).toBe('limit');
  expect((await send('/assignment upload', fileWith([PRODUCTS, INVERSES, '0 More']))).error).toBe('limit');
  expect(await rubric()).toHaveLength(LIMITS.rubricItems);
});
