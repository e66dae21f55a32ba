import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { openBot } from '../../src/chat/bot.js';
import { CHAT_ABILITIES } from '../../src/chat/request.js';
import { exchange } from '../../src/platforms/terminal/exchange.js';
import { plainDialect, renderAll } from '../../src/reply/render.js';

/** Workers run the built program, so `npm test` builds first. */
export const PROGRAM = { commands: COMMANDS, workerFile: new URL('../../dist/bin/worker.js', import.meta.url).href };
export const NOW = '2027-01-12T10:00:00Z';

/** A folder that lasts as long as the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'witness-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A real bot on a real SQLite file. Each call of `course()` gives a new server on it. */
export function testBot({ copyOf = undefined } = {}) {
  const folder = scratchFolder();
  const database = join(folder, 'course.db');
  if (copyOf) copyFileSync(copyOf, database);
  const bot = openBot(PROGRAM, database);
  afterAll(() => bot.close());
  let count = 0;

  function course(server = `server${++count}`) {
    async function send(
      text,
      { as = undefined, now = NOW, content = undefined, id = undefined, out = undefined } = {},
    ) {
      const file = content === undefined ? undefined : join(folder, `upload${++count}`);
      if (file) writeFileSync(file, content);
      return exchange(bot.router, { text, as, at: Date.parse(now), file, id, server, out });
    }
    async function ok(text, options = {}) {
      const result = await send(text, options);
      expect(result, `${text}: ${result.text}`).toMatchObject({ ok: true });
      return result;
    }
    async function publish(content) {
      const { data } = await ok('/assignment upload', { content });
      await ok(`/assignment publish ${data.id}`);
    }
    async function download(text, options = {}) {
      const result = await ok(text, { ...options, out: folder });
      return { ...result, content: readFileSync(result.files[0], 'utf8') };
    }
    /** As a chat platform would ask: a line, or a button or form with its options. A file may bring its own `read`. */
    async function chat(input, { as = 'instructor', now = NOW, files = {} } = {}) {
      const { outcome } = bot.router.handle({
        input: typeof input === 'string' ? { line: input } : input,
        server,
        channel: 'general',
        at: Date.parse(now),
        user: { id: as, name: as, isAdmin: () => as === 'instructor' },
        can: { ...CHAT_ABILITIES, draw: 'never', share: false, mention: false },
        files: Object.entries(files).map(([name, content]) => ({
          name,
          size: content.length,
          read: content.read ?? (async () => Buffer.from(content)),
        })),
      });
      const { reply, waiting, error = waiting && 'input', form } = await outcome;
      const button = (label) => reply.buttons?.find((candidate) => candidate.label === label);
      return { ...reply, error, waiting, form, button, text: renderAll(reply.blocks, plainDialect()) };
    }
    const score = async (as, options = {}) => (await ok('/hw score hw1', { as, ...options })).data.score;
    return { server, send, ok, publish, download, chat, score };
  }
  return { bot, course, database, folder };
}

/** An assignment file with these problems, due five days after `NOW`. */
export function assignmentFile(problems, extra = '') {
  return `id: hw1\ntitle: Homework 1\ntimezone: America/New_York\ndue: 2027-01-17 23:59\n${extra}\nproblems:\n${problems.map((problem) => `  - { ${problem} }\n`).join('')}`;
}

/** Its answer is 12. */
export const SELECT = 'kind: select, points: 10, given: { list: "31, 12, 45, 27, 8", k: 2 }';

export const ROSTER = `Name,Student ID,Email,Section
Ada Example,001,ada@example.edu,A
Bob Sample,002,bob@example.edu,A
Cy Mock,003,cy@example.edu,B
`;

/** Imports `ROSTER`, and links the accounts ada, bob and cy. */
export async function enrolAll({ ok }) {
  await ok('/course roster', { content: ROSTER });
  for (const name of ['ada', 'bob', 'cy']) await ok(`/course link ${name}@example.edu @${name}`);
}

export const refused = (error, pattern = /./) => ({ error, text: expect.stringMatching(pattern) });
