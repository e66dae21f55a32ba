import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { CHAT_ABILITIES } from '../../src/chat/request.js';
import { keyOf } from '../../src/notation/text/clean.js';
import { KIND_NAMES } from '../../src/problems/index.js';
import { TERMS, termNamed } from '../../src/reply/glossary/index.js';
import { assignmentFile, NOW, SELECT, testBot } from '../support/course.js';

const { bot, course } = testBot();

/** As on a chat platform, where the menus and buttons count, but with no limit on the pace. */
async function inChat(server, line, id = 'ada') {
  const { isPublic, outcome } = bot.router.handle({
    input: typeof line === 'string' ? { line } : line,
    server,
    user: { id, name: id, isAdmin: () => id === 'instructor' },
    at: Date.parse(NOW),
    can: { ...CHAT_ABILITIES, share: false },
  });
  const { reply, error } = await outcome;
  return { isPublic, error, ...reply, main: reply.buttons?.find(({ style }) => style === 'main') };
}

describe('the terms', () => {
  const { ok } = course();

  it.each(TERMS)('$names.0 has a query that runs', async ({ names, definition, query }) => {
    const { text } = await ok(`/help ${names[0]}`, { as: 'ada' });
    expect(text).toContain(definition);
    expect(text).toContain(`/${query}`);
    await ok(query.startsWith('experiment') && !query.includes('trials:') ? `${query} trials:20` : query);
  });

  it('have no name in common, and cover every kind of problem', () => {
    const keys = TERMS.flatMap(({ names }) => names.map(keyOf));
    expect(keys.filter((key, i) => keys.indexOf(key) < i)).toEqual([]);
    expect(KIND_NAMES.filter((name) => !termNamed(name))).toEqual([]);
  });
});

it.each([
  ['/help Carmichael numbers', /Korselt/],
  ['/help witness', /fails a primality test/],
  ['/help jacobi', /Legendre symbols[\s\S]*Example: \/jacobi 117 271/],
  ['/help /witness hw  submit', /Example: \/hw submit/],
  ['/help marking', /Mark, and answer[\s\S]*\/mark next hw1[\s\S]*\/assignment release/],
  ['/help hw', /\/hw list[\s\S]*\/hw submit/],
  ['/help prime private:true', /• bases/],
  ['/help assignment publish', /for course staff/],
])('%s', async (line, says) => expect((await course().ok(line, { as: 'ada' })).text).toMatch(says));

it.each([
  ['carmicheal', /Did you mean Carmichael/],
  ['hw sumbit', /Did you mean hw submit/],
  ['zzzzzz', /\/help terms/],
])('points the way from %s', async (topic, says) =>
  expect(await course().send(`/help ${topic}`)).toMatchObject({ error: 'input', text: expect.stringMatching(says) }),
);

it('takes a student from enrolling to their assignments, in private, with no word of staff commands', async () => {
  const { server, ok } = course();
  expect(await inChat(server, '/help')).toMatchObject({ isPublic: false, main: { command: 'hw list' } });
  await ok('/course roster', { content: 'Name,Student ID\nAda Example,1001\n' });
  expect((await inChat(server, '/help')).main).toMatchObject({ command: 'enroll', options: {} });
  await ok('/course link 1001 ada');
  const { main, ...rest } = await inChat(server, '/help');
  expect(main.command).toBe('hw list');
  expect(JSON.stringify(rest)).not.toMatch(/staff|Slack|Discord/);
});

it('gives staff a checklist until something is published', async () => {
  const { ok } = course();
  const marks = async () => (await ok('/help')).text.match(/^[✓○]/gm)?.join('');
  expect(await marks()).toBe('○○○○');
  await ok('/course setup Algorithms timezone:UTC');
  await ok('/assignment upload', { content: assignmentFile([SELECT]) });
  expect(await marks()).toBe('✓○✓○');
  expect((await ok('/help')).text).toContain('/assignment publish hw1');
  await ok('/assignment publish hw1');
  expect(await marks()).toBeUndefined();
});

it('leads by menus to every command and term, and suggests only topics that exist', async () => {
  const { server } = course();
  const { suggests } = COMMANDS.find(({ name }) => name === 'help').options.command;
  const reached = new Set<string>();
  const visit = async (options) => {
    const { error, menus = [] } = await inChat(server, { command: 'help', options }, 'instructor');
    expect(error, options.command).toBeUndefined();
    for (const { value } of menus.flatMap(({ choices }) => choices))
      if (!reached.has(value) && reached.add(value)) await visit({ command: value });
  };
  await visit({});
  const wanted = [...COMMANDS.map(({ name }) => name), ...TERMS.map(({ names }) => names[0]), ...suggests];
  expect(wanted.filter((topic) => !reached.has(topic))).toEqual(['help']);
});

it.each([
  ['submit', '/hw submit'],
  ['slip days', '/hw extend'],
  ['enrol', '/enroll'],
])('finds the command for %s', async (topic, name) =>
  expect((await course().ok(`/help ${topic}`)).text).toContain(name),
);
