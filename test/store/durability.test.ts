import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it, vi } from 'vitest';
import { backUp } from '../../src/store/backup.js';
import { MIGRATIONS } from '../../src/store/migrations.js';
import { openDatabase } from '../../src/store/open.js';
import { Store } from '../../src/store/store.js';
import { assignmentFile, SELECT, testBot } from '../support/course.js';

const { bot, course, database, folder } = testBot();
const as = 'student1';

describe('opening', () => {
  it('runs in WAL mode with full sync', () => {
    expect(['journal_mode', 'synchronous'].map((name) => bot.store.database.pragma(name, { simple: true }))).toEqual([
      'wal',
      2,
    ]);
  });

  it('backs up before it migrates, and refuses a database from a newer version', () => {
    const path = join(folder, 'old.db');
    openDatabase(path).exec("INSERT INTO courses (server) VALUES ('kept')").close();
    const upgraded = openDatabase(path, [...MIGRATIONS, 'ALTER TABLE courses ADD motto TEXT']);
    expect(upgraded.prepare('SELECT server, motto FROM courses').all()).toEqual([{ server: 'kept', motto: null }]);
    upgraded.close();
    expect(() => openDatabase(path)).toThrow(/newer version/);
    const backup = new Store(`${path}.v${MIGRATIONS.length}.bak`);
    expect(backup.courses.current('kept')).toBeDefined();
    return backup.close();
  });

  it('leaves the database as it was if a migration fails', () => {
    const path = join(folder, 'failed.db');
    openDatabase(path).close();
    expect(() => openDatabase(path, [...MIGRATIONS, 'DROP TABLE practice; NONSENSE'])).toThrow(/cannot be used/);
    const reopened = openDatabase(path);
    expect(reopened.prepare('SELECT * FROM practice').all()).toEqual([]);
    reopened.close();
  });

  it('refuses another program’s database', () => {
    const path = join(folder, 'other.db');
    new Database(path).exec('CREATE TABLE recipes (name)').close();
    expect(() => openDatabase(path)).toThrow(/another program/);
  });
});

describe('writing', () => {
  it('undoes a failed write alone, though it shares a commit', async () => {
    const { store } = bot;
    const failing = () => {
      store.courses.ensure('undone');
      throw new Error('failed');
    };
    await Promise.allSettled([store.write(failing), store.write(() => store.courses.ensure('done'))]);
    expect(['undone', 'done'].map((server) => store.courses.current(server)?.server)).toEqual([undefined, 'done']);
  });

  it('backs up a live database, whose copy then opens with every score', async () => {
    const { server, ok, publish } = course();
    await publish(assignmentFile([SELECT]));
    await ok('/hw submit hw1 1 12', { as });
    backUp(database, join(folder, 'backups', 'copy.db'));
    const restored = new Store(join(folder, 'backups', 'copy.db'));
    expect(restored.all('SELECT score FROM scores WHERE server = ?', server)).toEqual([{ score: 10 }]);
    await restored.close();
  });

  it('says that nothing was saved while the database is locked, and waits out a short lock', async () => {
    const { send, ok, publish } = course();
    await publish(assignmentFile([SELECT]));
    const other = new Database(database).exec('BEGIN IMMEDIATE');
    // As a script that was killed long ago would leave it.
    writeFileSync(`${database}-busy`, '0');
    utimesSync(`${database}-busy`, 0, 0);
    expect(await send('/hw submit hw1 1 8', { as })).toMatchObject({
      error: 'internal',
      text: expect.stringMatching(/not saved.*locked/),
    });
    setTimeout(() => other.close(), 100);
    expect((await ok('/hw submit hw1 1 12', { as })).data).toMatchObject({ score: 10, attemptsLeft: 2 });
  });

  it('holds an answer for as long as a script’s large change takes', async () => {
    const { ok, publish } = course();
    await publish(assignmentFile([SELECT]));
    const largeChange = `
      const store = new (await import('./dist/src/store/store.js')).Store(process.argv[1]);
      await store.standAside(async () => {
        store.database.exec('BEGIN IMMEDIATE');
        console.log('locked');
        await new Promise((done) => setTimeout(done, 2600));
        store.database.exec('COMMIT');
      });`;
    const script = spawn(process.execPath, ['--input-type=module', '-e', largeChange, database]);
    const exit = once(script, 'exit');
    await once(script.stdout, 'data');
    expect((await ok('/hw submit hw1 1 12', { as })).data).toMatchObject({ score: 10, attemptsLeft: 2 });
    await exit;
    expect(existsSync(`${database}-busy`)).toBe(false);
  });

  it('says that nothing was saved when the disk is full', async () => {
    const { send, ok, publish } = course();
    await publish(assignmentFile([SELECT]));
    bot.store.database.pragma('max_page_count = 1');
    expect(await send(`/hw submit hw1 1 ${'0+'.repeat(30_000)}12`, { as })).toMatchObject({
      error: 'internal',
      text: expect.stringMatching(/not saved.*full/),
    });
    bot.store.database.pragma('max_page_count = 1000000');
    expect((await ok('/hw score hw1', { as })).data.problems[0].attempts).toBe(0);
  });

  it('keeps an answer whose grading fails, and grades it later with its first time', async () => {
    const { send, ok, publish } = course();
    await publish(assignmentFile([SELECT]));
    const broken = vi.spyOn(bot.workers.jobs, 'grade').mockRejectedValue(new Error('worker died'));
    expect(await send('/hw submit hw1 1 12', { as })).toMatchObject({
      error: 'internal',
      text: expect.stringContaining('is saved'),
    });
    expect((await ok('/grades')).text).toMatch(/1 answer is still being graded/);
    broken.mockRestore();
    await bot.router.grader.recover();
    expect((await ok('/hw score hw1', { as, now: '2027-06-01T00:00:00Z' })).data.score).toBe(10);
  });
});
