import { beforeAll, describe, expect, it } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { decodeInvocation, encodeInvocation, filledForm } from '../../src/chat/invocation.js';
import { assignmentFile, NOW, SELECT, testBot } from '../support/course.js';

const { bot, course } = testBot();
const [home, elsewhere, spare] = [course(), course(), course()];
/** Written out, so that a declaration cannot grant more by mistake. Every other staff command is for instructors. */
const FOR_ASSISTANTS = [
  ...['codes', 'link', 'slipdays'].map((name) => `course ${name}`),
  ...[
    'list',
    'preview',
    'progress',
    'stats',
    'inspect',
    'extend',
    'attempts',
    'clock',
    'partners',
    'check',
    'excuse',
    'override',
    'appeals',
    'resolve',
  ].map((name) => `assignment ${name}`),
  ...['next', 'give', 'show', 'list', 'rubric', 'status', 'download', 'page'].map((name) => `mark ${name}`),
  ...['ask', 'close', 'again', 'reveal'].map((name) => `live ${name}`),
];
const STAFF_COMMANDS = COMMANDS.filter(({ name }) =>
  /^(?:assignment|course|grades|live (?!answer)|lms|mark)/.test(name),
);
const VALUES = {
  id: 'hw1',
  assignment: 'hw1',
  student: '007',
  problem: '1',
  until: '2 days',
  points: '3',
  reason: 'why',
  appeal: '1',
  message: 'no',
  account: 'intruder',
  action: 'add',
  member: 'intruder',
  confirm: 'true',
  apply: 'true',
  count: '1',
  answer: '1',
};
const dump = () =>
  ['staff', 'courses', 'students', 'assignments', 'events', 'appeals', 'standings', 'holds', 'outbox'].map((table) =>
    bot.store.all(`SELECT * FROM ${table}`),
  );

beforeAll(async () => {
  await home.publish(assignmentFile([SELECT]).replace('Homework 1', 'Secret title'));
  await home.ok('/course roster', { content: 'Name,Student ID\nSecret Name,007\n' });
  await home.ok('/course link 007 student1');
  await home.ok('/hw submit hw1 1 12', { as: 'student1' });
  await home.ok('/hw appeal hw1 1 Secret plea', { as: 'student1' });
  await home.ok('/course staff add helper role:assistant');
  await elsewhere.ok('/course staff add outsider');
});

function ask(input, id, server) {
  const file = { name: 'file', size: 1, read: () => expect.unreachable('a refused file is never fetched') };
  const can = { open: () => [], draw: 'never', confirm: false, data: true, mention: false, share: false };
  return bot.router.handle({
    input,
    server,
    at: Date.parse(NOW),
    user: { id, name: id, isAdmin: () => false },
    can,
    files: server === home.server ? [file] : [],
  });
}

describe.each(STAFF_COMMANDS)('$name', ({ name, options, example }) => {
  const key = encodeInvocation({
    command: name,
    options: Object.fromEntries(Object.entries(VALUES).filter(([option]) => option in options)),
  });
  const inputs = {
    typed: { line: example },
    bare: { line: name },
    button: decodeInvocation(key),
    form: filledForm(key, [['message', 'hello']]),
    confirmation: { command: name, options: { plan: 'token' } },
  };

  it(
    FOR_ASSISTANTS.includes(name) ? 'is open to an assistant' : 'is refused to an assistant by every route',
    async () => {
      const before = dump();
      // Where it is allowed, the stray file stops it before it acts.
      const errors = await Promise.all(
        Object.values(inputs).map(async (input) => (await ask(input, 'helper', home.server).outcome).error),
      );
      expect(new Set(errors)).toEqual(new Set([FOR_ASSISTANTS.includes(name) ? 'input' : 'denied']));
      expect(dump()).toEqual(before);
    },
  );

  it('is open to an instructor by every route', async () => {
    await spare.ok('/course staff add colleague');
    for (const input of Object.values(inputs))
      expect([undefined, 'input']).toContain((await ask(input, 'colleague', spare.server).outcome).error);
  });

  it.each(['student1', 'outsider'])(
    'is refused to %s by every route, with nothing revealed or changed',
    async (user) => {
      const before = dump();
      for (const input of Object.values(inputs)) {
        const { isPublic, outcome } = ask(input, user, home.server);
        expect([isPublic, await outcome]).toEqual([
          false,
          { error: 'denied', reply: { blocks: [{ type: 'text', parts: ['Only course staff can do that.'] }] } },
        ]);
      }
      expect(dump()).toEqual(before);
    },
  );

  it('shows staff of another server nothing of this one, from their own', async () => {
    const { reply } = await ask(inputs.button, 'outsider', elsewhere.server).outcome;
    expect(JSON.stringify([reply.blocks, reply.data, reply.files?.map(({ bytes }) => `${bytes}`)])).not.toContain(
      'Secret',
    );
    expect((await home.ok('/hw score hw1', { as: 'student1' })).data.score).toBe(10);
  });
});

it('answers in the channel for queries alone', async () => {
  const handlings = COMMANDS.map(({ name }) => ask({ command: name, options: {} }, 'student1', 'unused'));
  expect(COMMANDS.filter((_, i) => handlings[i].isPublic)).toEqual(COMMANDS.filter((command) => 'run' in command));
  const asked = ask({ line: 'prime 7 private:true' }, 'student1', 'unused');
  expect(asked.isPublic).toBe(false);
  await Promise.all([asked, ...handlings].map(({ outcome }) => outcome));
});

it('refuses a student none of the other commands', async () => {
  const others = COMMANDS.filter((command) => !STAFF_COMMANDS.includes(command));
  const outcomes = await Promise.all(
    others.map(({ name }) => ask({ command: name, options: {} }, 'student1', 'unused').outcome),
  );
  expect(outcomes.filter(({ error }) => error === 'denied')).toEqual([]);
});

it('suggests students, appeals and drafts to staff alone', async () => {
  await home.ok('/assignment upload', { content: assignmentFile([SELECT]).replace('hw1', 'draft') });
  const suggest = async (id, command, option) => {
    const request = {
      input: { command, options: {} },
      server: home.server,
      user: { id, name: id, isAdmin: () => false },
    };
    return (await bot.router.suggest(request, command, option)).map(({ name }) => name).join();
  };
  for (const [command, option, secret] of [
    ['assignment inspect', 'student', 'Secret Name'],
    ['assignment resolve', 'appeal', 'Secret plea'],
    ['assignment preview', 'id', 'draft'],
  ]) {
    expect(await suggest('helper', command, option)).toContain(secret);
    expect(await suggest('student1', command, option)).toBe('');
  }
  expect(await suggest('student1', 'hw show', 'assignment')).toBe('hw1: Secret title');
});
