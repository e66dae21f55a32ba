// Every route of the desk, for every kind of visitor.
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { deskRoutes } from '../../../src/platforms/web/desk/routes.js';
import { webBot } from './classroom.js';

const running = webBot();
afterEach(() => vi.useRealTimers());

const post = (address, headers = {}, body = undefined) =>
  fetch(address, {
    method: 'POST',
    redirect: 'manual',
    body,
    headers: { origin: new URL(address).origin, ...headers },
  });

/** Presses the link's button. */
async function enter(link) {
  const { headers } = await post(link);
  return { desk: headers.get('location'), cookie: headers.get('set-cookie').split(';')[0] };
}

const status = async ({ desk, cookie }) => (await fetch(desk, { headers: { cookie } })).status;

describe('the table of routes', () => {
  const [STAFF, INSTRUCTOR, NONE] = [['assistant', 'instructor'], ['instructor'], []];
  const command = (name, options = {}) => ['POST /:course/command', 'command', { command: name, options }];
  const about = { id: 'hw', problem: '1' };
  const TABLE = [
    [STAFF, 'GET /:course/', ''],
    [STAFF, 'GET /:course/desk.js', 'desk.js'],
    [STAFF, 'GET /:course/answers/:answer/pages/:page', 'answers/ANSWER/pages/1'],
    [NONE, 'GET /:course/answers/:answer/pages/:page', 'answers/ANSWER/pages/2'],
    [NONE, 'GET /:course/answers/:answer/pages/:page', 'answers/ELSEWHERE/pages/1'],
    [STAFF, ...command('mark status')],
    [STAFF, ...command('mark list', about)],
    [STAFF, ...command('mark show', { answer: 'ANSWER' })],
    [NONE, ...command('mark show', { answer: 'ELSEWHERE' })],
    [STAFF, ...command('mark next', about)],
    [STAFF, ...command('mark give', { answer: 'ANSWER', rubric: '1' })],
    [NONE, ...command('mark give', { answer: 'ELSEWHERE', rubric: '1' })],
    [STAFF, ...command('mark rubric', { ...about, add: 'By VISITOR', points: '1' })],
    [INSTRUCTOR, ...command('mark rubric', { ...about, item: '1', text: 'Reworded' })],
    [NONE, ...command('mark page')],
    [NONE, ...command('grades')],
    [STAFF, 'POST /:course/leave', 'leave'],
  ];
  const VISITORS = ['nobody', 'student', 'removed staff', 'another course’s staff', 'assistant', 'instructor'];

  it('has every route but those that need no cookie', () => {
    const routes = deskRoutes({ bot: running.bot, address: running.web.address }).routes;
    const listed = [...TABLE.map(([, route]) => route), 'GET /ping', 'GET /enter/:link', 'POST /enter/:link'];
    expect(
      new Set(routes.filter(({ path }) => !path.endsWith('*')).map(({ method, path }) => `${method} ${path}`)),
    ).toEqual(new Set(listed));
  });

  const elsewhere = {};
  beforeAll(async () => {
    Object.assign(elsewhere, await running.classroom(['Another secret.']));
    elsewhere.answer = (await elsewhere.ok('/mark next hw 1')).data.answer;
  });

  it.for(VISITORS)('for %s', async (visitor) => {
    const { ok, chat, link, marks } = await running.classroom(['A secret proof.']);
    const { desk } = await enter(await link());
    const cookies = {
      nobody: async () => '',
      // A student gets no link, and so has only a guess.
      student: async () => {
        expect((await chat('/mark page', { as: 'student1' })).error).toBe('denied');
        return 'witness-desk=student1';
      },
      'removed staff': async () => {
        const { cookie } = await enter(await link({ as: 'ta' }));
        await ok('/course staff remove ta');
        return cookie;
      },
      'another course’s staff': async () => (await enter(await elsewhere.link())).cookie,
      assistant: async () => (await enter(await link({ as: 'ta' }))).cookie,
      instructor: async () => (await enter(await link())).cookie,
    };
    const { answer } = (await ok('/mark next hw 1', { as: visitor === 'assistant' ? 'ta' : 'instructor' })).data;
    const cookie = await cookies[visitor]();
    const fill = (text) =>
      text?.replace('ANSWER', answer).replace('ELSEWHERE', elsewhere.answer).replace('VISITOR', visitor);

    for (const [allowed, route, path, call] of TABLE) {
      const [address, body] = [desk + fill(path), fill(JSON.stringify(call))];
      const response = await (route.startsWith('GET')
        ? fetch(address, { headers: { cookie } })
        : post(address, { cookie }, body));
      const content = await response.text();
      const isServed = response.ok && !content.startsWith('{"ok":false');
      expect(isServed, `${path} ${body}: ${isServed ? '' : content.slice(-200)}`).toBe(allowed.includes(visitor));
      expect(response.headers.get('cache-control')).toBe('no-store');
      if (!isServed) expect(content).not.toMatch(/secret|subgroup/);
    }
    expect([(await marks()).length, await elsewhere.marks()]).toEqual([Number(STAFF.includes(visitor)), []]);
    expect(await status({ desk, cookie })).toBe(403);
  });
});

describe('a link', () => {
  it('outlives a preview, works once, and is no cookie', async () => {
    const link = await (await running.classroom([])).link();
    for (const method of ['HEAD', 'GET', 'GET']) expect((await fetch(link, { method })).status).toBe(200);
    const presses = await Promise.all([post(link), post(link)]);
    expect(presses.map((response) => response.status).sort()).toEqual([303, 403]);
    const { headers } = presses.find((response) => response.status === 303);
    expect(headers.get('set-cookie')).toMatch(/Path=\/desk\/\d+\/; HttpOnly; SameSite=Lax/);
    expect((await fetch(link)).status).toBe(403);
    expect(await status({ desk: headers.get('location'), cookie: `witness-desk=${link.split('/').at(-1)}` })).toBe(403);
  });

  it('lasts ten minutes, and its cookie eight hours', async () => {
    const { link } = await running.classroom([]);
    expect((await post(await link({ at: Date.now() - 10 * 60_000 }))).status).toBe(403);
    const seat = await enter(await link({ at: Date.now() - 9 * 60_000 }));
    const statusAfter = (minutes) => {
      vi.useRealTimers();
      vi.setSystemTime(Date.now() + minutes * 60_000);
      return status(seat);
    };
    expect([await statusAfter(479), await statusAfter(480)]).toEqual([200, 403]);
  });
});

describe('a cookie', () => {
  it('ends at the next command of someone who has lost their role, or their place as administrator', async () => {
    const { ok, link } = await running.classroom([]);
    await ok('/course staff add <@&77> role:assistant');
    for (const [before, after] of [
      [{ as: 'helper', roles: ['77', '5'] }, { roles: ['5'] }],
      [{ as: 'owner', isAdmin: true }, { isAdmin: false }],
    ]) {
      const seat = await enter(await link(before));
      await ok('/hw list', { ...before, roles: before.roles?.slice(0, 1) });
      expect(await status(seat)).toBe(200);
      await ok('/prime 7', { ...before, ...after });
      expect(await status(seat)).toBe(403);
    }
  });

  it('does not come back with its owner, and ends with the term', async () => {
    const { ok, link } = await running.classroom([]);
    const [assistant, instructor] = [await enter(await link({ as: 'ta' })), await enter(await link())];
    await ok('/course staff remove ta');
    await ok('/course staff add ta');
    expect([await status(assistant), await status(instructor)]).toEqual([403, 200]);
    await ok('/course archive confirm:true');
    expect(await status(instructor)).toBe(403);
  });

  it('makes no change from another origin, nor with a body that is no command', async () => {
    const { ok, link, marks } = await running.classroom(['A proof.']);
    await ok('/mark next hw 1');
    const { desk, cookie } = await enter(await link());
    const give = JSON.stringify({ command: 'mark give', options: { rubric: '1' } });
    const unused = await link();
    for (const origin of ['https://elsewhere.example', 'null', ''])
      for (const address of [`${desk}command`, `${desk}leave`, unused])
        expect((await post(address, { cookie, origin }, give)).status).toBe(403);
    const statusOf = async (body) => (await post(`${desk}command`, { cookie }, body)).status;
    expect([await statusOf('{'), await statusOf(give.replace('"1"', '1')), await marks()]).toEqual([400, 400, []]);
    expect([await statusOf(give), (await marks()).length]).toEqual([200, 1]);
    expect(await statusOf(give.padEnd(2 ** 20 + 1))).toBe(413);
  });
});

describe('behind a proxy', () => {
  const proxied = webBot({ publicUrl: 'https://example.edu/witness' });

  it.for(['/witness', ''])('that passes on “%s” of the path', async (kept) => {
    const inside = (address) =>
      address.replace('https://example.edu/witness', `http://127.0.0.1:${proxied.web.port}${kept}`);
    const link = await (await proxied.classroom([])).link();
    expect(link).toMatch(/^https:\/\/example\.edu\/witness\/desk\//);
    const { headers } = await post(inside(link), { origin: 'https://example.edu' });
    expect(headers.get('set-cookie')).toMatch(/Path=\/witness\/desk\/\d+\/; HttpOnly; Secure/);
    expect(
      await status({ desk: inside(headers.get('location')), cookie: headers.get('set-cookie').split(';')[0] }),
    ).toBe(200);
  });
});
