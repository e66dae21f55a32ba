// A lecture hall starts an exam: each student starts the clock, and opens the first problem.
import { readFileSync } from 'node:fs';
import { rows } from '../test/platforms/bot-process.js';
import type { Exchange } from '../test/platforms/fakes/exchange.js';
import { PLATFORMS, publish } from '../test/platforms/fakes/index.js';
import { atRate } from '../test/platforms/load.js';
import { acknowledgeP99, GOALS, peakMebibytes } from './rush-figures.js';
import { against, type Name, type Platform, type Served, withServedBot } from './served-bot.js';

const [STUDENTS, SECONDS] = [500, 10];
const STEPS: [command: string, options: object, reply: RegExp][] = [
  ['hw start', {}, /clock is running/],
  ['hw show', { problem: '1' }, /problem 1 of/],
];

export async function exam(): Promise<void> {
  console.log(`  ${STUDENTS} students start the example quiz within ${SECONDS} s, and at once open a problem.`);
  for (const name of Object.keys(PLATFORMS) as Name[]) console.log(`  ${name}: ${await withServedBot(name, sit)}`);
}

async function sit({ platform, folder, pid }: Served): Promise<string> {
  const content = readFileSync('examples/quiz.yaml', 'utf8').replace(
    /^due:.*/m,
    `due: ${new Date().getFullYear() + 1}-06-01`,
  );
  await publish(platform, { name: 'quiz.yaml', content });
  platform.acknowledgeWithinMs = 3000;
  const sittings = await atRate(STUDENTS / SECONDS, SECONDS, (i: number) => begin(platform, `student${i}`));
  const students: Exchange[][] = await Promise.all(sittings);
  const lastResult = Math.max(...students.flat().map(({ result }) => result?.at ?? Number.POSITIVE_INFINITY));
  const dealt = rows(folder, 'SELECT 1 FROM instances').length;
  if (dealt < STUDENTS) process.exitCode = 1;
  return [
    `acknowledgement p99 ${against(acknowledgeP99(students.flat()), GOALS.acknowledgeMs, 'ms')}`,
    `last result ${against(lastResult - students[STUDENTS - 1][0].sentAt, GOALS.lastResultMs, 'ms')} after the last start`,
    `peak ${against(peakMebibytes(pid) ?? 0, GOALS.mebibytes, 'MiB')}`,
    `${dealt} of ${STUDENTS} were dealt their problem`,
  ].join('; ');
}

/** A student stops at a step that fails, and so may be dealt nothing. */
async function begin(platform: Platform, student: string): Promise<Exchange[]> {
  const exchanges: Exchange[] = [];
  for (const [command, options, reply] of STEPS) {
    const exchange = platform.command(student, command, { assignment: 'quiz', ...options });
    exchanges.push(exchange);
    if (
      !(await exchange.sees(reply).then(
        () => true,
        () => false,
      ))
    )
      break;
  }
  return exchanges;
}
