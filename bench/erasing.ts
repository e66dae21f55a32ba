import { ok } from 'node:assert';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/algorithms/arithmetic/integers.js';
import { homework, SELECT, WRITTEN } from '../test/platforms/fakes/index.js';
import { against } from './served-bot.js';
import { withBot } from './warm-bot.js';

const FILE_BYTES = 6_000_000;
const MOST_EXTRA_MS = 1000;

export async function erasing(students = 250): Promise<void> {
  const [none, many] = [await longestHold(students, 0), await longestHold(students, 2)];
  const stored = `${(students * 2 * FILE_BYTES) / 1e9} GB`;
  console.log(
    `  erase holds an answer for ${Math.round(none)} ms with no files, and ${Math.round(many)} ms with ${stored}`,
  );
  console.log(`  the difference: ${against(many - none, MOST_EXTRA_MS, 'ms')}`);
}

async function longestHold(students: number, filesEach: number): Promise<number> {
  const waits: number[] = [];
  await withBot(async ({ ask, bot, folder }) => {
    // The files are noise, and making pages is no part of this.
    await bot.router.pages.stop();
    const [sheet, scan] = [join(folder, 'hw1.json'), join(folder, 'scan.pdf')];
    writeFileSync(sheet, homework([SELECT, WRITTEN]).content);
    writeFileSync(scan, Buffer.concat([Buffer.from('%PDF-'), randomBytes(FILE_BYTES)], FILE_BYTES));
    await ask({ text: '/assignment upload', file: sheet });
    await ask({ text: '/assignment publish hw1' });
    for (const i of range(1, students))
      await ask({ text: '/hw submit hw1 2 A proof.', as: `writer${i}`, file: Array(filesEach).fill(scan) });

    const answer = async (i: number): Promise<number> => {
      const start = performance.now();
      ok((await ask({ text: '/hw submit hw1 1 12', as: `student${i}` })).credit);
      return performance.now() - start;
    };
    await answer(-1);
    const erased = ask({ text: '/course erase @writer1 confirm:true' });
    const answers: Promise<number>[] = [];
    do answers.push(answer(answers.length));
    while ((await Promise.race([erased, sleep(20, 'running')])) === 'running');
    waits.push(...(await Promise.all(answers)));
  });
  return Math.max(...waits);
}
