// format-1/course.sqlite was written by commit b416619, and said.json is what that commit read from it.
import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, it } from 'vitest';
import { decodeInvocation } from '../../src/chat/invocation.js';
import { backUp } from '../../src/store/backup.js';
import { openDatabase } from '../../src/store/open.js';
import { refused, testBot } from '../support/course.js';

const FIXTURE = 'test/store/format-1/course.sqlite';
const said = JSON.parse(readFileSync('test/store/format-1/said.json', 'utf8'));
const now = '2027-03-05T12:00:00Z';
const SCORES = 'SELECT * FROM scores ORDER BY archived_at, student_number, problem';
const { bot, course, database, folder } = testBot({ copyOf: FIXTURE });
const { ok, send, chat } = course('terminal');

function copyOfFixture(name) {
  copyFileSync(FIXTURE, join(folder, name));
  return join(folder, name);
}

it('has the same instances, scores, codes, appeals and archived terms', async () => {
  for (const { text, as, data } of said.replies) expect((await ok(text, { as, now })).data, text).toMatchObject(data);
  expect(bot.store.all(SCORES)).toEqual(said.scores);
  expect(bot.store.database.pragma('foreign_key_check')).toEqual([]);
  expect((await ok('/assignment inspect hw1 0000077', { now })).text).toMatch(/linked to cy[\s\S]*unlinked from cy/);
});

it('changes no score when it is downloaded, uploaded again and regraded', async () => {
  const { files } = await ok('/assignment download hw1', { now, out: folder });
  expect((await ok('/assignment upload', { now, content: readFileSync(files[0]) })).data.plan.scores).toEqual([]);
  expect((await ok('/assignment regrade hw1 apply:true', { now })).data.changed).toBe(0);
  expect(bot.store.all(SCORES)).toEqual(said.scores);
});

it('keeps guarding until an old extension’s late window ends, across a clock change', async () => {
  const migrated = openDatabase(copyOfFixture('guard.db'));
  expect(migrated.prepare('SELECT closes FROM own_closes').pluck().all()).toEqual([
    Date.parse('2027-03-16T03:59:59.999Z'),
  ]);
  migrated.close();
  const { n } = said.replies[0].data.given;
  for (const query of ['/select 2 31, 12, 45, 27, 8', `/prime ${n}`]) {
    expect(await send(query, { as: 'bob', now: '2027-03-16T03:59:00Z' })).toMatchObject(refused('guarded'));
    await ok(query, { as: 'bob', now: '2027-03-16T04:00:00Z' });
  }
});

it.each([
  ['hw show?assignment=hw1', 'ada', /Homework 1/],
  ['hw show?assignment=hw1&problem=2', 'ada', /problem 2 of 3/],
  ['hw hint?assignment=hw1&problem=2', 'ada', /Hint/],
  ['hw submit?assignment=hw1&problem=3', 'ada', /Add your answer/],
  ['practice?kind=rounds&solution=true', 'cy', /One right answer/],
  ['assignment resolve?appeal=1', 'ta', /Add your answer/],
  ['assignment regrade?id=hw1&apply=true', 'ta', /0 students’ scores changed/],
  ['assignment publish?id=hw1', 'ta', /already published/],
])('the old button %s still works', async (key, as, pattern) => {
  expect((await chat(decodeInvocation(key), { as, now })).text).toMatch(pattern);
});

it('erases the practice of an account that was unlinked, and names the backup that still has the person', async () => {
  expect((await ok('/course erase 0000077 confirm:true', { now })).text).toContain(`${database}.v1.bak`);
  expect(bot.store.all('SELECT * FROM practice')).toEqual([]);
  await ok('/practice rounds', { as: 'newcomer', now });
  expect((await ok('/course erase @newcomer confirm:true', { now })).text).not.toContain('.bak');
});

it('drops a pointer to a stranger’s instance, and keeps the credit', () => {
  const path = copyOfFixture('reused.db');
  new Database(path)
    .exec(
      "UPDATE submissions SET instance = (SELECT max(id) FROM instances WHERE account = 'ada') WHERE account = 'bob'",
    )
    .close();
  const migrated = openDatabase(path);
  expect(migrated.prepare("SELECT instance, credit FROM submissions WHERE account = 'bob'").raw().all()).toEqual([
    [null, 0],
    [null, 1],
  ]);
  expect(() => migrated.exec("UPDATE submissions SET instance = 1 WHERE account = 'bob'")).toThrow(/FOREIGN KEY/);
  migrated.close();
});

it('leaves format 1 intact if the migration is killed halfway', () => {
  const path = copyOfFixture('killed.db');
  const store = new URL('../../dist/src/store/', import.meta.url);
  const script = `
    import { MIGRATIONS } from '${store}migrations.js';
    import { openDatabase } from '${store}open.js';
    const killed = (database) => {
      database.pragma('cache_size = 1');
      MIGRATIONS[1](database);
      process.kill(process.pid, 'SIGKILL');
    };
    openDatabase(process.argv[1], [MIGRATIONS[0], killed]);`;
  expect(spawnSync(process.execPath, ['--input-type=module', '-e', script, path]).signal).toBe('SIGKILL');
  const old = new Database(path);
  expect([old.pragma('user_version', { simple: true }), old.pragma('integrity_check', { simple: true })]).toEqual([
    1,
    'ok',
  ]);
  expect(old.prepare(SCORES).all()).toEqual(said.scores);
  old.close();
  const retried = openDatabase(path);
  expect(retried.prepare(SCORES).all()).toEqual(said.scores);
  retried.close();
});

it('keeps the database, its log and its backups from other users', () => {
  const path = copyOfFixture('open.db');
  chmodSync(path, 0o644);
  const migrated = openDatabase(path);
  backUp(path, `${path}.copy`);
  const modes = ['', '-wal', '-shm', '.v1.bak', '.copy'].map((suffix) => statSync(path + suffix).mode & 0o777);
  expect(modes).toEqual(Array(5).fill(0o600));
  expect(() => backUp(path, join(path, 'inside-a-file.db'))).toThrow(/The backup .* could not be written/);
  migrated.close();
});
