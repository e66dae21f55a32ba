// A full lecture hall answers one question at once.
import { setTimeout as sleep } from 'node:timers/promises';
import { rows } from '../test/platforms/bot-process.js';
import type { Exchange } from '../test/platforms/fakes/exchange.js';
import { deck, PLATFORMS, publishQuietly } from '../test/platforms/fakes/index.js';
import { atRate } from '../test/platforms/load.js';
import { GOALS, untilQuiet } from './rush-figures.js';
import { against, type Name, type Served, withServedBot } from './served-bot.js';

const [STUDENTS, SECONDS, EDIT_GAP_MS] = [500, 10, 2000];
const QUESTION = {
  kind: 'custom',
  text: 'Which never gives a wrong answer?',
  answer: { options: ['Freivalds', 'Quickselect', 'Karger', 'Fermat'], value: 2 },
};

export async function lecture(): Promise<void> {
  console.log(`  ${STUDENTS} students, all new to the bot, each tap an option within ${SECONDS} s.`);
  for (const name of Object.keys(PLATFORMS) as Name[]) console.log(`  ${name}: ${await withServedBot(name, vote)}`);
}

async function vote({ platform, folder }: Served): Promise<string> {
  platform.acknowledgeWithinMs = 3000;
  await publishQuietly(platform, deck([QUESTION], { participation: '50%' }));
  await platform.command('instructor', 'live ask', { id: 'lec' }).reply();
  const { id, buttons } = await platform.announced(/0 have answered/);
  const taps: Exchange[] = await atRate(STUDENTS / SECONDS, SECONDS, (i: number) =>
    platform.press(`student${i}`, buttons[i % buttons.length]),
  );
  await untilQuiet(taps);
  const revealing = platform.command('instructor', 'live reveal', {});
  const results = await platform.announced(/A right answer/);
  await sleep(2 * EDIT_GAP_MS);

  const stored = rows(folder, "SELECT 1 FROM submissions WHERE state = 'graded'").length;
  const waits = taps.map(({ sentAt, acknowledgedAt = Infinity }) => acknowledgedAt - sentAt).sort((a, b) => a - b);
  const versions: { at: number }[] = platform.channel.filter((message: { id: string }) => message.id === id);
  const gap = Math.min(...versions.slice(1).map(({ at }, i) => at - versions[i].at));
  const isCounted = results.text.includes(`${STUDENTS} answered`);
  if (stored < STUDENTS || !isCounted) process.exitCode = 1;
  return [
    `${stored} of ${STUDENTS} stored, ${isCounted ? 'all' : 'NOT all'} in the tally`,
    `acknowledgement p99 ${against(waits[Math.ceil(0.99 * STUDENTS) - 1], GOALS.acknowledgeMs, 'ms')}`,
    `${versions.length - 1} edits, at least ${gap} ms apart (goal ${EDIT_GAP_MS}: ${gap >= EDIT_GAP_MS ? 'met' : 'MISSED'})`,
    `the reveal was posted in ${results.at - revealing.sentAt} ms`,
  ].join('; ');
}
