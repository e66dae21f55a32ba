import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { Platform } from '../course/lms/platform.js';
import { scratchFolder } from '../support/course.js';
import { BotProcess, rows } from './bot-process.js';
import { until } from './fakes/exchange.js';
import { homework, SELECT } from './fakes/index.js';

const folder = scratchFolder();
const CLASS = 40;

it('sends what a script queued, loses and repeats nothing when it is killed, and syncs when that is due', async ({
  onTestFinished,
}) => {
  const lms = await Platform.start();
  onTestFinished(() => lms.stop());
  lms.pageSize = 25;
  lms.users = Array.from({ length: CLASS }, (_, i) => ({ id: `${i + 1}`, name: `Student ${i + 1}` }));
  const environment = { LMS_HOSTS: lms.host };
  async function script(...lines) {
    const options = { cwd: folder, env: environment };
    const running = promisify(execFile)(
      process.execPath,
      [resolve('dist/bin/witness.js'), 'batch', '--db', 'witness.db'],
      options,
    );
    running.child.stdin.end(lines.map((line) => JSON.stringify({ server: 'discord:1', ...line })).join('\n'));
    const results = (await running).stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(results.filter(({ ok }) => !ok)).toEqual([]);
    return results.at(-1).data;
  }
  const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
  writeFileSync(join(folder, 'hw1.json'), homework(SELECT, 'Homework 1', { dueIn: -86_400_000 }).content);
  lms.toolKey = (await script({ text: '/lms connect' })).publicKey;
  await script(
    { text: `/lms connect issuer:${lms.address} client:${lms.client} tool:7 course:2` },
    { text: '/lms sync', now: daysAgo(3) },
    { text: '/assignment upload', file: 'hw1.json', now: daysAgo(3) },
    { text: '/assignment publish hw1', now: daysAgo(3) },
    { text: '/lms grades hw1 missing:zero confirm:true' },
  );
  lms.users.push({ id: '99', name: 'Di Late' });

  const start = () => {
    const bot = new BotProcess(folder, { ...environment, WEB_PORT: '0' });
    onTestFinished(() => bot.stop('SIGKILL'));
    return bot;
  };
  const first = start();
  // The score is taken, and the bot never hears of it.
  lms.mishap = async ({ url }, usual) => {
    if (!url.pathname.endsWith('scores') || lms.posts('scores').length < CLASS / 2) return undefined;
    const answer = await usual();
    await until(() => rows(folder, "SELECT 1 FROM students WHERE name = 'Di Late'").length === 1);
    await first.stop('SIGKILL');
    return answer;
  };
  await first.exited;
  expect(Object.keys(lms.grades()).length).toBeLessThan(CLASS);

  const second = start();
  await until(() => rows(folder, "SELECT 1 FROM outbox WHERE destination = 'lms' AND state = 'sent'").length === CLASS);
  expect([Object.keys(lms.grades()).length, lms.posts('scores').length, lms.columns.length]).toEqual([CLASS, CLASS, 1]);
  expect(await second.stop()).toBe(0);
  for (const secret of [...lms.tokens.keys(), 'PRIVATE KEY'])
    expect(first.output + second.output).not.toContain(secret);
});
