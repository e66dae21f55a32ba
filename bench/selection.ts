import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../src/index.js';
import { compare, python, timed } from './compare.js';
import { type Bench, timedWhileFresh, withBot } from './warm-bot.js';

export function selection(): Promise<void> {
  return withBot(async ({ ask, folder }) => {
    const [random, file] = [seededRandom('selection'), join(folder, 'list.txt')];
    writeFileSync(file, Array.from({ length: 1_000_000 }, () => `${random.below(10 ** 9)}\n`).join(''));
    const median = async (send: Bench['ask']): Promise<unknown> => (await send({ text: '/select median', file })).value;
    const ours = await timed(9, () => median(ask));
    const numpy = python('median', file);
    compare('request: median of 1,000,000 integers', ours, 'NumPy', numpy, 1.5);
    compare('the same, as a new bot’s second to sixth requests', await timedWhileFresh(median), 'NumPy', numpy, 1.2);
  });
}
