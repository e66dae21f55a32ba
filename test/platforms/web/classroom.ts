import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { openBot } from '../../../src/chat/bot.js';
import { CHAT_ABILITIES } from '../../../src/chat/request.js';
import { serveWeb } from '../../../src/platforms/web/server.js';
import { plainDialect, renderAll } from '../../../src/reply/render.js';
import { PROGRAM, scratchFolder } from '../../support/course.js';
import { photograph } from '../../support/scans.js';

export const PROOF = {
  kind: 'written',
  points: 10,
  text: 'Show that the liars form a subgroup.',
  rubric: [
    { points: 6, for: 'Products' },
    { points: 4, for: 'Inverses' },
    { points: -2, for: 'Assumes too much' },
  ],
};

/** A bot with its web server, which can be stopped and started again on the same port and database. */
export function webBot(settings = {}) {
  const database = join(scratchFolder(), 'course.db');
  let [port, courses] = [0, 0];
  const running = {
    async start() {
      running.bot = openBot(PROGRAM, database);
      running.web = await serveWeb(running.bot, { port, host: '127.0.0.1', ...settings });
      port = running.web.port;
    },
    async stop() {
      await running.web.close();
      await running.bot.close();
    },
    /** A new course with the assistant `ta`, and one written problem that these students have answered. */
    async classroom(answers, problem = PROOF, title = 'Homework') {
      const server = `server${++courses}`;
      const chat = async (
        line,
        { as = 'instructor', name = as, roles = [], files = [], at = Date.now(), isAdmin = as === 'instructor' } = {},
      ) => {
        const { reply, error } = await running.bot.router.handle({
          input: { line },
          server,
          at,
          user: { id: as, name, roles, isAdmin: () => isAdmin },
          can: { ...CHAT_ABILITIES, draw: 'never', share: false, mention: false, confirm: false, data: true },
          files: files.map((bytes, i) => ({ name: `file${i}`, size: bytes.length, read: async () => bytes })),
        }).outcome;
        return { ...reply, error, text: renderAll(reply.blocks, plainDialect()) };
      };
      const ok = async (line, options) => {
        const reply = await chat(line, options);
        expect(reply.error, reply.text).toBeUndefined();
        return reply;
      };
      const file = { id: 'hw', title, timezone: 'UTC', due: '2999-01-01', problems: [problem] };
      await ok('/assignment upload', { files: [Buffer.from(JSON.stringify(file))] });
      await ok('/assignment publish hw');
      await ok('/course staff add ta role:assistant');
      for (const [i, text] of answers.entries())
        await ok(`/hw submit hw 1 ${text}`, {
          as: `student${i + 1}`,
          files: [await photograph(800, 600).jpeg().toBuffer()],
        });
      const link = async (options) => (await ok('/mark page', options)).data.url;
      const marks = async () => (await ok('/mark list hw 1')).data.answers;
      return { chat, ok, link, marks };
    },
  };
  beforeAll(running.start);
  afterAll(running.stop);
  return running;
}
