import { ok, strictEqual } from 'node:assert';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TerminalRequest } from '../src/platforms/terminal/exchange.js';
import { compare, type Timed } from './compare.js';
import { ASSIGNMENTS, assignmentFile, buildCourse, NOW, rosterFile } from './large-course.js';
import { type Bench, withBot } from './warm-bot.js';

const [SMALL, LARGE] = [200, 2000];
const [RUNS, WARM_UP] = [60, 20];
const LONGEST_HOLD_MS = 100;
const OPEN = `hw${ASSIGNMENTS}`;

export function growth(): Promise<void> {
  return withBot((small) =>
    withBot(async (large) => {
      await buildCourse(small, SMALL);
      await buildCourse(large, LARGE);
      await compareRequests(small, large);
      await measureHolds(large);
    }),
  );
}

/** The two classes take turns, so that both see the same machine. */
async function compareRequests(small: Bench, large: Bench): Promise<void> {
  const codes = new Map<Bench, { code: string }[]>();
  for (const bench of [small, large])
    codes.set(bench, (await bench.ask({ text: '/course codes', at: NOW })).codes as { code: string }[]);
  const requests: Record<string, (run: number, bench: Bench) => TerminalRequest> = {
    'a query': (run) => ({ text: '/prime 2^61-1', as: `student${run}` }),
    '/hw show': (run) => ({ text: `/hw show ${OPEN} 2`, as: `student${run}` }),
    '/hw submit': (run) => ({ text: `/hw submit ${OPEN} 2 base: 3; value: 5`, as: `student${run}` }),
    '/practice': (run) => ({ text: '/practice witness easy', as: `student${run}` }),
    '/revise topics': (run) => ({ text: '/revise topics', as: `student${run}` }),
    '/revise next': (run) => ({ text: '/revise next', as: `student${run}` }),
    '/enroll': (run, bench) => ({ text: `/enroll ${codes.get(bench)?.[run].code}`, as: `newcomer${run}` }),
  };
  for (const [name, request] of Object.entries(requests)) {
    const times: number[][] = [[], []];
    for (let run = 1; run <= WARM_UP + RUNS; run++) {
      for (const [i, bench] of [small, large].entries()) {
        const start = performance.now();
        await bench.ask({ ...request(run, bench), at: NOW });
        if (run > WARM_UP) times[i].push(performance.now() - start);
      }
    }
    const [few, many] = times.map((all): Timed => ({ ms: all.sort((a, b) => a - b)[RUNS >> 1], answer: name }));
    compare(`${name}, ${LARGE} students`, many, `${SMALL} students`, few, 1.5);
  }
}

async function measureHolds(bench: Bench): Promise<void> {
  const commands: [string, (() => string)?][] = [
    ['/hw list'],
    ['/help'],
    ['/assignment list'],
    ['/assignment upload', () => assignmentFile(bench, ASSIGNMENTS, 12)],
    [`/assignment edit ${OPEN} due:2027-05-09`],
    [`/assignment extend ${OPEN} 100007 3 days`],
    [`/assignment override ${OPEN} 100007 1 5 on paper`],
    [`/assignment inspect ${OPEN} 100007`],
    [`/assignment progress ${OPEN}`],
    [`/assignment stats ${OPEN}`],
    [`/assignment regrade ${OPEN} apply:true`],
    ['/course roster', () => rosterFile(bench, LARGE + 10)],
    ['/course accommodate 100007 extra:1 day'],
    ['/course unlink 100008'],
    ['/course link 100008 @student8'],
    ['/grades'],
    ['/grades canvas'],
    ['/course erase 100009 confirm:true'],
    ['/course archive confirm:true'],
    ['/course restore confirm:true'],
  ];
  for (const [text, file] of commands) {
    const request = { text, file: file?.(), at: NOW, as: text === '/hw list' ? 'student1' : undefined };
    const delay = monitorEventLoopDelay({ resolution: 1 });
    delay.enable();
    await sleep(5);
    const start = performance.now();
    const running = bench.ask(request).then(() => performance.now() - start);
    const waited = /erase|upload/.test(text)
      ? `; an answer sent meanwhile waited ${Math.round(await answerMeanwhile(bench, running))} ms`
      : '';
    const took = await running;
    await sleep(5);
    delay.disable();
    const held = Math.round(delay.max / 1e6);
    console.log(
      `  ${text}: ${Math.round(took)} ms; longest hold ${held} ms (goal ${LONGEST_HOLD_MS}: ${held <= LONGEST_HOLD_MS ? 'met' : 'MISSED'})${waited}`,
    );
  }
}

/** Answers keep coming while the command runs. Each must be graded, with its own time. Gives the longest wait. */
async function answerMeanwhile({ ask, bot }: Bench, running: Promise<unknown>): Promise<number> {
  const waits: Promise<number>[] = [];
  const firstId = bot.store.column<number>('SELECT max(id) FROM submissions')[0];
  const send = async (i: number): Promise<number> => {
    const start = performance.now();
    await ask({
      text: `/hw submit ${OPEN} 2 base: ${10 + i}; value: ${firstId % 997}`,
      as: `student${100 + (i % 100)}`,
      at: NOW + i,
    });
    return performance.now() - start;
  };
  do waits.push(send(waits.length));
  while ((await Promise.race([running, sleep(100, 'running')])) === 'running');
  const longest = Math.max(...(await Promise.all(waits)));
  const stored = bot.store.all<{ at: number; state: string }>(
    'SELECT received_at AS at, state FROM submissions WHERE id > ? ORDER BY at',
    firstId,
  );
  strictEqual(stored.length, waits.length);
  ok(stored.every(({ at, state }, i) => at === NOW + i && state === 'graded'));
  return longest;
}
