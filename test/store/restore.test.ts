import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { backUp, restore } from '../../src/store/backup.js';
import { Store } from '../../src/store/store.js';
import { scratchFolder } from '../support/course.js';

const scratch = scratchFolder();
const serversOf = (store) => store.column('SELECT server FROM courses ORDER BY id');
const add = (store, server) => store.write(() => store.courses.ensure(server));

/** A running store that has the course `after`, and a backup from before that. */
async function backedUp() {
  const folder = mkdtempSync(join(scratch, 'run-'));
  const [path, backup] = [join(folder, 'witness.db'), join(folder, 'backup.db')];
  const store = new Store(path);
  await add(store, 'before');
  backUp(path, backup);
  await add(store, 'after');
  return { store, path, backup };
}

async function contentsOf(path) {
  const store = new Store(path);
  expect(store.column('PRAGMA integrity_check')).toEqual(['ok']);
  const servers = serversOf(store);
  await store.close();
  return servers;
}

function killedScript(script, ...args) {
  const prelude = `const load = (name) => import('./dist/src/store/' + name + '.js'); const die = () => process.kill(process.pid, 'SIGKILL');`;
  const { signal, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', prelude + script, ...args]);
  expect([signal, `${stderr}`]).toEqual(['SIGKILL', '']);
}

it.each([
  ['deleted first', ['', '-wal', '-shm']],
  ['deleted without its log', ['']],
  ['overwritten', []],
])('takes no write once the database is %s, and leaves the backup that replaced it whole', async (_, deleted) => {
  const { store, path, backup } = await backedUp();
  expect(store.isHealthy).toBe(true);
  for (const suffix of deleted) rmSync(path + suffix);
  copyFileSync(backup, path);
  expect(store.isHealthy).toBe(false);
  await expect(add(store, 'lost')).rejects.toThrow(/has been replaced/);
  await expect(store.standAside(async () => {})).rejects.toThrow(/has been replaced/);
  await store.close();
  expect(await contentsOf(path)).toEqual(['before']);
});

it('refuses to restore under a running bot', async () => {
  const { store, path, backup } = await backedUp();
  expect(() => restore(backup, path)).toThrow(/in use.*Stop the bot/);
  await add(store, 'later');
  await store.close();
  expect(await contentsOf(path)).toEqual(['before', 'after', 'later']);
});

it('restores after a crash, and keeps what was there, with its log', async () => {
  const { store, path, backup } = await backedUp();
  await store.close();
  const crash = `const store = new (await load('store')).Store(process.argv[1]);
    await store.write(() => store.courses.ensure('in the log')); die();`;
  killedScript(crash, path);
  expect(existsSync(`${path}-wal`)).toBe(true);
  const untouched = readFileSync(backup);
  const { replaced } = restore(backup, path);
  expect(await contentsOf(path)).toEqual(['before']);
  expect(await contentsOf(replaced)).toEqual(['before', 'after', 'in the log']);
  expect(readFileSync(backup).equals(untouched)).toBe(true);
});

it('restores over a damaged database, but never from a damaged backup', async () => {
  const { store, path, backup } = await backedUp();
  await store.close();
  for (const spoilt of ['', 'Not a database. '.repeat(100), readFileSync(backup).subarray(0, 20_000)]) {
    writeFileSync(`${backup}.spoilt`, spoilt);
    expect(() => restore(`${backup}.spoilt`, path)).toThrow(/damaged|cannot be used/);
  }
  expect(await contentsOf(path)).toEqual(['before', 'after']);
  writeFileSync(path, 'Not a database. '.repeat(100));
  restore(backup, path);
  expect(await contentsOf(path)).toEqual(['before']);
});

it('gives an interrupted backup no name, and the next try succeeds', async () => {
  const { store, path, backup } = await backedUp();
  const interrupted = `const { default: Database } = await import('better-sqlite3');
    Database.prototype.exec = die;
    (await load('backup')).backUp(process.argv[1], process.argv[2]);`;
  killedScript(interrupted, path, `${backup}.2`);
  expect([existsSync(`${backup}.2`), existsSync(`${backup}.2.partial`)]).toEqual([false, true]);
  backUp(path, `${backup}.2`);
  expect([await contentsOf(`${backup}.2`), existsSync(`${backup}.2.partial`)]).toEqual([['before', 'after'], false]);
  await store.close();
});
