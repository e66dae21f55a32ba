import { PLATFORMS } from '../test/platforms/fakes/index.js';
import { type Figures, GOALS } from './rush-figures.js';
import { type Wave, wave } from './rush-wave.js';
import type { Name } from './served-bot.js';

const NAMES = Object.keys(PLATFORMS) as Name[];
const DEADLINE: Wave = { rate: 200, seconds: 10 };
const HIGHER_RATES = [400, 800, 1200, 1600];
const FLOOD = 2400;
const BURST_SECONDS = 5;

const VARIANTS: [title: string, Partial<Wave>, Name[]][] = [
  ['typed', {}, NAMES],
  ['all custom', { problem: 'custom' }, NAMES],
  ['all formulas', { problem: 'formula' }, NAMES],
  ['with reminders', { reminders: true }, NAMES],
  ['through forms', { forms: true }, ['Discord']],
];

export async function rush(): Promise<void> {
  console.log(
    `\nGoals: acknowledgement p99 ${GOALS.acknowledgeMs} ms, last result ${GOALS.lastResultMs} ms after the last submission, ${GOALS.mebibytes} MiB.`,
  );
  await deadlineRushes();
  for (const name of NAMES) await bursts(name);
}

export async function rushWithPages(handIns = 300): Promise<void> {
  console.log(`  The same rush, with the same goals, while ${handIns} hand-ins of 12 MB become pages.`);
  report({ Discord: await wave('Discord', { ...DEADLINE, handIns }) });
}

async function deadlineRushes(): Promise<void> {
  const { rate, seconds } = DEADLINE;
  console.log(
    `\n${rate * seconds} students each submit once within ${seconds} s, on their own instance, while slow queries fill the pool.`,
    '\nReminders are sent far faster than a live platform allows, so that they all go out meanwhile.',
  );
  const table: Record<string, Figures> = {};
  for (const [title, variant, names] of VARIANTS)
    for (const name of names) table[`${name}, ${title}`] = await wave(name, { ...DEADLINE, ...variant });
  report(table);
}

/** The rate rises until a goal is missed, and last comes a flood. */
async function bursts(name: Name): Promise<void> {
  const table: Record<string, Figures> = {};
  let highest = 0;
  for (const rate of HIGHER_RATES) {
    const figures = await wave(name, { rate, seconds: BURST_SECONDS });
    table[`${rate} a second`] = figures;
    if (!figures.holds) break;
    highest = rate;
  }
  table[`${FLOOD} a second`] = await wave(name, { rate: FLOOD, seconds: BURST_SECONDS });
  console.log(`\n${name}, for ${BURST_SECONDS} s: the highest of these rates that holds is ${highest || 'none'}.`);
  report(table);
}

function report(table: Record<string, Figures>): void {
  console.table(table);
  if (Object.values(table).some(({ silent }) => silent > 0)) process.exitCode = 1;
}
