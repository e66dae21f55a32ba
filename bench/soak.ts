// A month's requests in a few minutes. A tenth of them draw a picture.
import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import type { Exchange } from '../test/platforms/fakes/exchange.js';
import { answer, publish } from '../test/platforms/fakes/index.js';
import { OWN_LIST } from '../test/platforms/load.js';
import { peakMebibytes } from './rush-figures.js';
import { against, type Platform, withServedBot } from './served-bot.js';

const [IN_FLIGHT, SAMPLES] = [8, 40];
const MOST_MIB = 500;
/** Between the means of the third and the last quarter. */
const MOST_GROWTH_MIB = 20;

/** Each student sends these ten, which is well within their allowance. */
function requestsOf(platform: Platform, student: number): (() => Exchange)[] {
  const name = `student${student}`;
  const send = (command: string, options = {}): (() => Exchange) => {
    return () => platform.command(name, command, options);
  };
  return [
    send('matching', { graph: `a-b b-c c-d d-${student} ${student}-a` }),
    send('hw list'),
    send('hw show', { assignment: 'hw1', problem: '1' }),
    () => answer(platform, name, `${student}`),
    () => answer(platform, name, `${student + 1}`),
    send('hw score', { assignment: 'hw1' }),
    send('practice', { kind: 'witness' }),
    send('prime', { n: `${1_000_001 + 2 * student}` }),
    send('gcd', { a: `${student + 2}`, b: '30030' }),
    send('help'),
  ];
}

export function soak(requests = 60_000): Promise<void> {
  return withServedBot('Discord', async ({ platform, pid }) => {
    await publish(platform, OWN_LIST);
    const sizes: number[] = [];
    let [next, pictures] = [0, 0];
    const sendUntil = async (students: number): Promise<void> => {
      while (next < students)
        for (const send of requestsOf(platform, next++)) {
          const { files, text } = await send().reply();
          ok(!/went wrong|busy|Send it again/.test(text), text);
          pictures += files.filter(({ name }: { name: string }) => name.endsWith('.png')).length;
        }
    };
    for (let sample = 1; sample <= SAMPLES; sample++) {
      await Promise.all(Array.from({ length: IN_FLIGHT }, () => sendUntil(((requests / 10) * sample) / SAMPLES)));
      sizes.push(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);
    }
    const quarters = [0, 1, 2, 3].map((i) => sizes.slice((i * SAMPLES) / 4, ((i + 1) * SAMPLES) / 4));
    const means = quarters.map((quarter) => Math.round(quarter.reduce((sum, size) => sum + size) / quarter.length));
    console.log(`  ${10 * next} requests, with ${pictures} pictures; by quarter, ${means.join(', ')} MiB`);
    console.log(`  peak memory: ${against(peakMebibytes(pid) ?? Number.NaN, MOST_MIB, 'MiB')}`);
    console.log(`  growth over the second half: ${against(means[3] - means[2], MOST_GROWTH_MIB, 'MiB')}`);
  });
}
