// The store of files through backups, upgrades and kills.
import { spawn, spawnSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs, {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { serialize } from 'node:v8';
import Database from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { backUp, restore } from '../../src/store/backup.js';
import { MIGRATIONS } from '../../src/store/migrations.js';
import { inspectDatabase, openDatabase } from '../../src/store/open.js';
import { Store } from '../../src/store/store.js';
import { NOW, refused, scratchFolder, testBot } from '../support/course.js';
import { SUBMIT, sheetIn, strays } from '../support/hand-ins.js';
import { pdf } from '../support/scans.js';

const scratch = scratchFolder();
const newPath = () => join(mkdtempSync(join(scratch, 'machine-')), 'witness.db');
const scan = () => pdf({ extra: `<${randomBytes(2000).toString('hex')}>` });
const as = 'ada';

/** Every row with its bytes. */
async function contentsOf(store) {
  const rows = store.all('SELECT * FROM files ORDER BY id');
  return Promise.all(rows.map(async (row) => ({ ...row, ...(await store.files.read(row)) })));
}

async function opened(path, use) {
  const store = new Store(path);
  return Promise.resolve(use(store)).finally(() => store.close());
}

/** Runs `instead` in place of the nth call of a function of node:fs, for the rest of the test. */
function intercept(name, nth, instead) {
  const real = fs[name];
  let calls = 0;
  const spy = vi.spyOn(fs, name).mockImplementation((...args) => (++calls === nth ? instead(...args) : real(...args)));
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

const fullDisk = () => {
  throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
};

/** The built program, killed just before its nth step that changes the disk or commits. */
function killedAtStep(step, script, ...args) {
  const prelude = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import Database from 'better-sqlite3';
    let steps = 0;
    const count = (object, name, counts = () => true) => {
      const real = object[name];
      object[name] = function (...args) {
        if (counts(this) && ++steps === ${step}) process.kill(process.pid, 'SIGKILL');
        return real.apply(this, args);
      };
    };
    const handle = await fs.promises.open('package.json');
    for (const name of ['writeFile', 'sync']) count(Object.getPrototypeOf(handle), name);
    await handle.close();
    for (const name of ['writeFile', 'rm']) count(fs.promises, name);
    count(fs, 'fsyncSync');
    count(Object.getPrototypeOf(new Database().prepare('COMMIT')), 'run', ({ source }) => source === 'COMMIT');
    syncBuiltinESMExports();
    const load = (name) => import('./dist/' + name + '.js');`;
  const result = spawnSync(process.execPath, ['--input-type=module', '-e', prelude + script, ...args], {
    encoding: 'utf8',
  });
  expect(result.stderr).toBe('');
  return { wasKilled: result.signal === 'SIGKILL', said: result.stdout };
}

describe('a running bot', () => {
  const { bot, course, database } = testBot();
  const { store } = bot;

  it('is backed up into one file, which alone gives every file back, by restore or by copying', async () => {
    const { handIn, server } = await sheetIn(course);
    await handIn({ 'one.pdf': scan(), 'two.pdf': scan() });
    await handIn({ 'three.pdf': scan() }, {}, 'add:true');
    expect((await handIn({ 'waiting.pdf': scan() })).waiting).toBeDefined();
    const { key } = store.assignments.named(store.courses.current(server).id, 'hw1');
    await store.files.with([{ name: 'figure.pdf', bytes: scan() }], ([file]) =>
      store.write(() => store.files.keep({ assignment: key }, file)),
    );
    await bot.router.pages.wake();
    const [backup, restored, copied] = [newPath(), newPath(), newPath()];
    expect(backUp(database, backup)).toEqual([]);
    expect(readdirSync(join(backup, '..'))).toEqual(['witness.db']);
    restore(backup, restored);
    copyFileSync(backup, copied);
    const expected = await contentsOf(store);
    for (const owner of ['submission', 'original', 'plan', 'assignment'])
      expect(expected.some((row) => row[owner])).toBe(true);
    for (const path of [restored, copied]) {
      expect(await opened(path, contentsOf)).toEqual(expected);
      expect(readFileSync(path).includes('%PDF')).toBe(false);
      const modes = [`${path}-files`, join(`${path}-files`, expected[0].key)].map(
        (entry) => statSync(entry).mode & 0o777,
      );
      expect(modes).toEqual([0o700, 0o600]);
    }
  });

  it('is backed up afresh if a file is deleted meanwhile', async () => {
    intercept('readFileSync', 1, (path) => {
      store.run('DELETE FROM plans');
      rmSync(path);
      return readFileSync(path);
    });
    const backup = newPath();
    expect(backUp(database, backup)).toEqual([]);
    expect(await opened(backup, (copy) => [copy.count('plans'), strays(copy)])).toEqual([0, []]);
  });

  it('names a file that is lost or changed, and backs up the rest', async () => {
    const path = newPath();
    backUp(database, path);
    const [lost, changed] = await opened(path, (copy) => copy.column('SELECT DISTINCT key FROM files'));
    rmSync(join(`${path}-files`, lost));
    writeFileSync(join(`${path}-files`, changed), 'rot');
    expect([inspectDatabase(path).missing, backUp(path, newPath()).sort()]).toEqual([[lost], [lost, changed].sort()]);
  });

  it('fails its health check on a full disk', () => {
    intercept('statfsSync', 1, () => ({ bavail: 3, bsize: 4096 }));
    expect([store.isHealthy, store.isHealthy]).toEqual([false, true]);
  });

  it('says that a hand-in was not saved when the disk fills, and leaves none of it', async () => {
    const { handIn } = await sheetIn(course);
    const handle = await fs.promises.open('package.json');
    vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementationOnce(fullDisk);
    await handle.close();
    expect(await handIn({ 'one.pdf': scan() })).toMatchObject(refused('internal', /disk is full.*10 minutes/));
    expect(strays(store)).toEqual([]);
  });

  it('sweeps what another process is writing only once that has died', async () => {
    const script = `const store = new (await import('./dist/src/store/store.js')).Store(process.argv[1]);
      console.log((await store.files.put('a.pdf', Buffer.from('a'))).key);
      setInterval(() => {}, 1000);`;
    const writer = spawn(process.execPath, ['--input-type=module', '-e', script, database]);
    onTestFinished(() => writer.kill());
    const key = `${await once(writer.stdout, 'data')}`.trim();
    writeFileSync(join(`${database}-files`, 'lost+found'), '');
    await store.files.sweep();
    expect(strays(store)).toContain(key);
    writer.kill('SIGKILL');
    await once(writer, 'exit');
    await store.files.sweep();
    expect(strays(store)).toEqual(['lost+found']);
    await expect(store.write(() => store.files.keep({ assignment: 1 }, { name: 'a.pdf', key }))).rejects.toThrow(
      /no longer/,
    );
  });

  it('loses nothing that was acknowledged, and has no row without its file, whichever step of a hand-in is killed', async () => {
    const { server, ok } = await sheetIn(course);
    await ok('/hw show hw1 1', { as });
    const [path, file] = [newPath(), newPath()];
    backUp(database, path);
    await opened(path, () => {});
    const script = `
      const { COMMANDS } = await load('commands/index');
      const bot = (await load('src/chat/bot')).openBot({ commands: COMMANDS, workerFile: 'unused' }, process.argv[1]);
      await bot.router.pages.stop();
      const request = { text: '${SUBMIT}', as: '${as}', server: '${server}', at: Date.parse('${NOW}'), file: process.argv[2] };
      fs.writeSync(1, (await (await load('src/platforms/terminal/exchange')).exchange(bot.router, request)).text);
      process.kill(process.pid, 'SIGKILL');`;
    let step = 0;
    for (let said = ''; !said; ) {
      const bytes = scan();
      writeFileSync(file, bytes);
      ({ said } = killedAtStep(++step, script, path, file));
      await opened(path, async (after) => {
        await after.files.sweep();
        expect(strays(after)).toEqual([]);
        if (said)
          expect([said, (await contentsOf(after)).at(-1).bytes]).toEqual([expect.stringMatching(/received/), bytes]);
      });
    }
    expect(step).toBeGreaterThan(6);
  }, 300_000);

  it('refuses a button from after the backup as out of date, however often that is restored', async () => {
    const { handIn, chat } = await sheetIn(course);
    const backup = newPath();
    backUp(database, backup);
    await handIn({}, {}, 'A proof.');
    const numbers = [(await chat('/mark next hw1 1')).data.answer];
    for (const hours of [1, 2]) {
      const path = newPath();
      const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + hours * 3_600_000);
      restore(backup, path);
      later.mockRestore();
      await opened(path, (restored) => {
        for (const number of numbers)
          expect(() => restored.refuseIfSkipped('submissions', number)).toThrow(/out of date/);
        expect(() => restored.refuseIfSkipped('submissions', numbers[0] - 1)).not.toThrow();
        numbers.push(restored.column("SELECT seq + 1 FROM sqlite_sequence WHERE name = 'submissions'")[0]);
      });
    }
    store.run('INSERT INTO skipped_numbers VALUES (?, ?, ?)', 'submissions', numbers[1], numbers[1]);
    expect(await chat(`/mark give answer:${numbers[1]} points:1`)).toMatchObject(refused('input', /out of date/));
  });
});

it('stores a stream whole, wherever its pieces end', async () => {
  await opened(newPath(), async (store) => {
    for (const sizes of [[], [0, 1], [2 ** 19], [2 ** 19 - 1, 2, 2 ** 20 + 5, 0, 70_000]]) {
      const pieces = sizes.map((size) => randomBytes(size));
      const [whole, file] = [Buffer.concat(pieces), await store.files.put('a', Readable.from(pieces))];
      expect(whole.equals((await store.files.read(file)).bytes)).toBe(true);
      expect(file).toMatchObject({ size: whole.length, digest: createHash('sha256').update(whole).digest('hex') });
    }
  });
});

it('sets aside the files of a database that has gone, instead of sweeping them', async () => {
  const path = newPath();
  const { key } = await opened(path, (store) => store.files.put('a.pdf', scan()));
  rmSync(path);
  await opened(path, (store) => store.files.sweep());
  expect(readdirSync(join(path, '..'), { recursive: true })).toContainEqual(expect.stringMatching(`replaced.*${key}$`));
});

describe('an upgrade from format 2', () => {
  const scans = [scan(), scan(), scan(), scan()];
  const bytesIn = async (store) => (await contentsOf(store)).map(({ bytes }) => bytes);

  /** With two handed-in files, and one in each kind of waiting plan. */
  function oldDatabase() {
    const path = newPath();
    copyFileSync('test/store/format-1/course.sqlite', path);
    const old = openDatabase(path, MIGRATIONS.slice(0, 2));
    const uploads = scans.map((bytes, i) => ({ name: `${i}.pdf`, bytes }));
    for (const upload of uploads.slice(0, 2))
      old
        .prepare('INSERT INTO files (submission, name, bytes) SELECT min(id), @name, @bytes FROM submissions')
        .run(upload);
    for (const [token, file] of Object.entries({ a: uploads[2], b: [uploads[3]] }))
      old.prepare("INSERT INTO plans VALUES (?, 1, 'ada', 'hw submit', '', 0, ?)").run(token, serialize({ file }));
    old.close();
    return path;
  }

  function expectUntouched(path) {
    const old = new Database(path);
    expect(old.prepare('SELECT bytes FROM files').pluck().all()).toEqual(scans.slice(0, 2));
    old.close();
  }

  it('moves every file out of the database, those of waiting plans too', async () => {
    const path = oldDatabase();
    await opened(path, async (store) => {
      expect(await bytesIn(store)).toEqual(scans);
      for (const [i, token] of ['a', 'b'].entries()) {
        const { options } = store.plans.find(token, { course: 1, account: 'ada', command: 'hw submit', at: 0 });
        expect((await store.files.read(options.file[0])).bytes).toEqual(scans[2 + i]);
      }
    });
    expect(readFileSync(path).includes('%PDF')).toBe(false);
    expectUntouched(`${path}.v2.bak`);
  });

  it('loses nothing when the disk fills, and gives the room back', async () => {
    const path = oldDatabase();
    intercept('writeFileSync', 3, fullDisk);
    expect(() => openDatabase(path)).toThrow(/no space left/);
    expectUntouched(path);
    expect(readdirSync(`${path}-files`)).toEqual([]);
    expect(await opened(path, bytesIn)).toEqual(scans);
  });

  it('loses nothing whichever step is killed', async () => {
    const path = oldDatabase();
    const script = "(await load('src/store/open')).openDatabase(process.argv[1]).close();";
    for (let step = 1; killedAtStep(step, script, path).wasKilled; step++) expectUntouched(path);
    expect(existsSync(`${path}.v2.bak.partial`)).toBe(false);
    expect(await opened(path, bytesIn)).toEqual(scans);
  }, 300_000);
});
