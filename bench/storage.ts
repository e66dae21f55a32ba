import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import Database from 'better-sqlite3';
import { range } from '../src/algorithms/arithmetic/integers.js';
import { compare, type Timed, timed } from './compare.js';
import { type Bench, withBot } from './warm-bot.js';

const [STUDENTS, IN_FLIGHT, BATCH] = [5000, 100, 2000];
/** With 10 problems each and an answer to every one, these hold 500,000 submissions. */
const PAST_ASSIGNMENTS = 10;

export function storage(): Promise<void> {
  return withBot(async (bench) => {
    const { bot, folder, ask } = bench;
    const empty = await submissions(bench, 'first');
    compare(
      `${BATCH} graded submissions, ${IN_FLIGHT} in flight`,
      empty,
      'bare synced inserts',
      await bareInserts(folder),
      2,
    );

    for (const i of range(1, PAST_ASSIGNMENTS)) await publish(bench, `past${i}`);
    await bot.store.write(() => fillHistory(bench));
    compare('the same, with 500,000 stored', await submissions(bench, 'last'), 'an empty database', empty, 1.5);

    const delay = monitorEventLoopDelay({ resolution: 1 });
    delay.enable();
    const { ms } = await timed(3, () => ask({ text: '/grades', out: folder }));
    delay.disable();
    const rows = readFileSync(join(folder, 'grades-all.csv'), 'utf8').trim().split('\n').length - 1;
    console.log(
      `  export of ${rows} students: ${Math.round(ms)} ms (goal 2000: ${ms < 2000 ? 'met' : 'MISSED'}); other requests waited at most ${Math.round(delay.max / 1e6)} ms`,
    );
  });
}

async function publish({ ask, folder }: Bench, id: string): Promise<void> {
  const file = join(folder, 'assignment.yaml');
  writeFileSync(
    file,
    `id: ${id}\ntimezone: UTC\ndue: 2999-01-01\nproblems:\n${'  - { kind: witness, points: 1, given: { n: 2047 } }\n'.repeat(10)}`,
  );
  await ask({ text: '/assignment upload', file });
  await ask({ text: `/assignment publish ${id}` });
}

/** Each run is the students' first answer to a new problem. */
async function submissions(bench: Bench, id: string): Promise<Timed> {
  await publish(bench, id);
  let problem = 0;
  return timed(7, async () => {
    problem++;
    let [sent, graded] = [0, 0];
    const sender = async (): Promise<void> => {
      while (sent < BATCH) {
        const { credit } = await bench.ask({
          text: `/hw submit ${id} ${problem} base: 3; value: 1565`,
          as: `student${++sent}`,
        });
        graded += Number(credit);
      }
    };
    await Promise.all(range(1, IN_FLIGHT).map(sender));
    return graded;
  });
}

async function bareInserts(folder: string): Promise<Timed> {
  const database = new Database(join(folder, 'bare.db'));
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE submissions (student, answer)');
  const insert = database.prepare('INSERT INTO submissions VALUES (?, ?)');
  const result = await timed(7, () =>
    range(1, BATCH).reduce((count, i) => count + insert.run(i, 'base: 3; value: 1565').changes, 0),
  );
  database.close();
  return result;
}

/** Copies one real submission to every student and past problem. */
function fillHistory({ bot: { store } }: Bench): void {
  const course = store.courses.ensure('terminal').id;
  for (const i of range(1, STUDENTS)) store.students.ensure(course, `student${i}`, `student${i}`);
  const slots = `a.id, s.id, p.value`;
  const everywhere = `students s, assignments a, json_each('[${range(1, 10)}]') p WHERE a.name LIKE 'past%'`;
  store.run(
    `INSERT INTO instances (assignment, student, problem, account, exercise) SELECT ${slots}, s.account, (SELECT exercise FROM instances) FROM ${everywhere}`,
  );
  store.run(
    `INSERT INTO standings (assignment, student, problem, score, attempts) SELECT ${slots}, 1, 1 FROM ${everywhere}`,
  );
  store.run(`INSERT INTO submissions (assignment, student, problem, account, received_at, answer, state, meaning, credit)
    SELECT ${slots}, s.account, one.received_at, one.answer, one.state, one.meaning, one.credit FROM (SELECT * FROM submissions LIMIT 1) one, ${everywhere}`);
}
