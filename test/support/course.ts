import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { openBot } from '../../src/chat/bot.js';
import { exchange } from '../../src/platforms/terminal/exchange.js';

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
export function testBot() {
  const folder = scratchFolder();
  const database = join(folder, 'course.db');
  const bot = openBot(PROGRAM, database);
  afterAll(() => bot.close());
  let count = 0;

  function course() {
    const server = `server${++count}`;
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
    return { server, send, ok, publish, download };
  }
  return { bot, course, database, folder };
}

/** An assignment file with these problems, due five days after `NOW`. */
export function assignmentFile(problems, extra = '') {
  return `id: hw1\ntitle: Homework 1\ntimezone: America/New_York\ndue: 2027-01-17 23:59\n${extra}\nproblems:\n${problems.map((problem) => `  - { ${problem} }\n`).join('')}`;
}

/** Its answer is 12. */
export const SELECT = 'kind: select, points: 10, given: { list: "31, 12, 45, 27, 8", k: 2 }';
