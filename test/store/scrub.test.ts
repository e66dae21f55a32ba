import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { seededRandom } from '../../src/algorithms/random.js';
import { oweRewrite } from '../../src/store/scrub.js';
import { Store } from '../../src/store/store.js';
import { scratchFolder } from '../support/course.js';

const folder = scratchFolder();
const ROWS = 'SELECT * FROM notes ORDER BY id';

/** Rows of many lengths that grow and shrink, so that SQLite keeps moving them. Those of the secret's owner then go. */
async function churned(name, secureDelete) {
  const store = new Store(join(folder, name));
  const random = seededRandom(name);
  store.database.exec(`PRAGMA secure_delete = ${secureDelete}; CREATE TABLE notes (id INTEGER PRIMARY KEY, owner, text);
    CREATE INDEX notes_by_text ON notes (text)`);
  await store.write(() => {
    for (let step = 0; step < 6000; step++) {
      const id = random.between(1, 3000);
      const owner = id % 5 === 0 ? 'secret' : 'public';
      const length = random.between(1, step % 50 === 0 ? 2000 : 30);
      store.run('INSERT OR REPLACE INTO notes VALUES (?, ?, ?)', id, owner, `${random.word()}${owner.repeat(length)}`);
    }
  });
  await store.write(() => store.run('DELETE FROM notes WHERE id % 5 = 0'));
  store.database.pragma('wal_checkpoint(TRUNCATE)');
  return store;
}

const hasTrace = ({ path }) => [path, `${path}-wal`].some((file) => readFileSync(file).includes('secret'));

it.each(['one', 'two', 'three'])('leaves no trace and changes no row, with no rewrite (seed %s)', async (seed) => {
  const store = await churned(seed, 'ON');
  const other = new Store(store.path);
  const stateOf = (one) => [one.all(ROWS), one.column('PRAGMA page_count'), one.column('PRAGMA integrity_check')];
  const before = stateOf(other);
  expect([hasTrace(store), store.scrub(), hasTrace(store)]).toEqual([true, 'done', false]);
  expect(stateOf(store)).toEqual([before[0], before[1], ['ok']]);

  // The other connection had every page in its cache, as it was.
  await other.write(() => other.run("UPDATE notes SET owner = 'people'"));
  expect(hasTrace(store)).toBe(false);
  await Promise.all([other.close(), store.close()]);
});

it('rewrites the file if an upgrade could not', async () => {
  const store = await churned('upgraded', 'OFF');
  oweRewrite(store.database);
  expect([hasTrace(store), store.scrub(), hasTrace(store)]).toEqual([true, 'done', false]);
  await store.close();
});

it('says so when a reader keeps the old pages in use', async () => {
  const store = await churned('read.db', 'ON');
  const reader = new Store(store.path);
  reader.database.exec('BEGIN; SELECT * FROM notes');
  await store.write(() => store.run('DELETE FROM notes WHERE id < 100'));
  expect(store.scrub()).toBe('in use');
  await Promise.all([reader.close(), store.close()]);
});
