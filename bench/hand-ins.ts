import { strictEqual } from 'node:assert';
import { range } from '../src/algorithms/arithmetic/integers.js';
import { rows } from '../test/platforms/bot-process.js';
import type { Exchange } from '../test/platforms/fakes/exchange.js';
import { answer, homework, publish, WRITTEN } from '../test/platforms/fakes/index.js';
import { atRate } from '../test/platforms/load.js';
import { photograph } from './photographs.js';
import { GOALS, peakMebibytes } from './rush-figures.js';
import { against, type Platform, withServedBot } from './served-bot.js';

const [PER_SECOND, ANSWERS_PER_SECOND] = [10, 20];
const LONGEST_WAIT_MS = 1000;

/** Opens each student's form, and gives what sends it, with that many photographs. */
export async function openSheet(
  platform: Platform,
  students: number,
  photographs: number,
): Promise<(() => Exchange)[]> {
  await publish(platform, homework(WRITTEN, 'Sheet', { id: 'sheet' }));
  const content = await photograph();
  const file = range(1, photographs).map((page) => ({ name: `page${page}.jpg`, content }));
  const senders: (() => Exchange)[] = [];
  for (const name of range(1, students).map((i) => `writer${i}`)) {
    const form = await platform.command(name, 'hw submit', { assignment: 'sheet', problem: '1' }).form();
    senders.push(() => platform.submit(name, form, { file }));
  }
  return senders;
}

export function filesAwaitingPages(folder: string): number {
  return rows(folder, 'SELECT 1 FROM conversions WHERE NOT done').length;
}

export function handIns(students = 300): Promise<void> {
  return withServedBot('Discord', async ({ platform, folder, pid }) => {
    await publish(platform);
    const senders = await openSheet(platform, students, 2);
    const seconds = students / PER_SECOND;
    const [sheets, answers]: Exchange[][] = await Promise.all([
      atRate(PER_SECOND, seconds, (i: number) => senders[i]()),
      atRate(ANSWERS_PER_SECOND, seconds, (i: number) => answer(platform, `student${i}`, '12')),
    ]);
    const longestWait = async (exchanges: Exchange[], pattern: RegExp): Promise<number> => {
      let longest = 0;
      for (const exchange of exchanges)
        longest = Math.max(longest, (await exchange.sees(pattern)).at - exchange.sentAt);
      return longest;
    };
    const [receipt, result] = [await longestWait(sheets, /received/i), await longestWait(answers, /Correct/)];
    strictEqual(rows(folder, 'SELECT 1 FROM files WHERE submission IS NOT NULL').length, 2 * students);
    console.log(`  ${students} hand-ins of 12 MB in ${seconds} s; the slowest receipt took ${receipt} ms`);
    console.log(`  the slowest of ${answers.length} one-line answers: ${against(result, LONGEST_WAIT_MS, 'ms')}`);
    console.log(`  peak memory: ${against(peakMebibytes(pid) ?? Number.NaN, GOALS.mebibytes, 'MiB')}`);
    console.log(`  ${2 * students - filesAwaitingPages(folder)} of the ${2 * students} photographs were pages by then`);
  });
}
