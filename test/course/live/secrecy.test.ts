// Two courses differ only in whether Ada is right. Until the reveal, all that she can see must be the same in both.
import { expect, it } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { encodeInvocation } from '../../../src/chat/invocation.js';
import { suggestionsFor } from '../../../src/chat/suggestions.js';
import { enrolAll, NOW, refused, testBot } from '../../support/course.js';
import { CHOICE, deckFile, HERDS, vote } from './support.js';

const { bot, course } = testBot();
const FOR_STUDENTS = COMMANDS.filter((command) => 'handle' in command && command.access === 'anyone');
/** These deal at random, or have an answer that is a number of the bot's own. */
const UNREPEATABLE = ['practice', 'revise next', 'revise answer', 'revise solution'];
const keyed = (key) => deckFile([HERDS.replace('value: 12', `value: ${key}`), CHOICE]);

/** Every student's command on both questions, and every button that those lead to. */
async function allThatAdaSees({ chat }) {
  const waiting = FOR_STUDENTS.flatMap(({ name, options }) =>
    ['1', '2', undefined].map((problem) => {
      const values = Object.entries({ assignment: 'lec', problem }).filter(([key, value]) => value && key in options);
      return { command: name, options: Object.fromEntries(values) };
    }),
  );
  const seen = new Map();
  for (const input of waiting) {
    const key = encodeInvocation(input);
    if (seen.has(key) || UNREPEATABLE.includes(input.command) || input.command === 'notify') continue;
    const { text, data, tone, error, form, buttons = [], menus, files = [] } = await chat(input, { as: 'ada' });
    expect(error, key).not.toBe('internal');
    const contents = files.map(({ bytes }) => Buffer.from(bytes).toString());
    seen.set(key, { text, data, tone, error, form, buttons, menus, contents });
    waiting.push(...buttons.filter(({ command }) => command !== 'help'));
  }
  return Object.fromEntries(seen);
}

async function play(key) {
  const room = course();
  const seen = [];
  const step = async (line, options) => {
    const { text, data, notices } = await room.ok(line, options);
    seen.push({ notices, own: options?.as && { text, data } });
  };
  const look = async () => {
    const exported = await room.download('/grades lec canvas');
    const view = bot.store.all(
      'SELECT number, score FROM (SELECT student_number AS number, * FROM scores) WHERE server = ?',
      room.server,
    );
    seen.push(await allThatAdaSees(room), exported.content, view);
  };
  await enrolAll(room);
  await room.publish(keyed(13));
  await step('/notify on', { as: 'ada' });
  await step('/live ask lec');
  await step('/live answer 12', { as: 'ada' });
  await step('/assignment upload', { content: keyed(key) });
  await step('/assignment regrade lec apply:true');
  await look();
  await step('/live close');
  await step('/live again');
  await step('/hw submit lec 1 12', { as: 'ada' });
  await step('/live close');
  await look();
  await room.ok('/live reveal');
  return { seen, revealed: await room.ok('/hw history lec 1', { as: 'ada' }) };
}

it('before the reveal, no command, button, export or notice tells who is right, or shows what is not yet asked', async () => {
  const [right, wrong] = [await play(12), await play(13)];
  expect(right.seen).toEqual(wrong.seen);
  expect(JSON.stringify(right.seen)).toContain('Zebras');
  expect(JSON.stringify(right.seen)).not.toMatch(/Walrus|Quickselect|dozen|Multiply/);
  expect([right.revealed.text, wrong.revealed.text]).toEqual([
    expect.stringContaining('Correct.'),
    expect.stringContaining('Not right.'),
  ]);
}, 60_000);

it('offers only asked questions in autocomplete, and only revealed ones for revision', async () => {
  const room = course();
  await room.publish(deckFile([`${HERDS}, topic: herds`, `${CHOICE}, topic: walruses`]));
  const show = COMMANDS.find(({ name }) => name === 'hw show');
  const offered = () =>
    suggestionsFor(bot.store, bot.store.courses.current(room.server), show, 'problem', { assignment: 'lec' });
  const topics = async () => (await room.ok('/revise topics', { as: 'ada' })).text.match(/herds|walruses/g) ?? [];
  expect(offered()).toEqual([]);
  await room.ok('/live ask lec');
  await vote(room, { ada: 7 });
  expect([offered().length, await topics()]).toEqual([1, []]);
  await room.ok('/live reveal');
  expect(new Set(await topics())).toEqual(new Set(['herds']));
  expect((await room.ok('/hw practice lec 1', { as: 'ada' })).text).toContain('Zebras');
});

it('guards a question from its asking to its reveal, or until it lapses', async () => {
  const room = course();
  await room.publish(deckFile([1093, 3511].map((n) => `kind: pratt, points: 1, given: { n: ${n} }`)));
  const query = (n, now = NOW) => room.send(`/prove ${n}`, { as: 'ada', now });
  await room.ok('/live ask lec');
  await room.ok('/live close');
  expect(await query(1093)).toMatchObject(refused('guarded'));
  expect((await query(3511)).ok).toBe(true);
  expect((await query(1093, '2027-01-13T10:00:00Z')).ok).toBe(true);
  await room.ok('/live ask lec');
  await room.ok('/live reveal lec 1');
  expect((await query(1093)).ok).toBe(true);
  expect(await query(3511)).toMatchObject(refused('guarded'));
  await room.ok('/hw solution lec 1', { as: 'ada' });
});
