import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../src/index.js';
import { compare, python, timed } from './compare.js';
import { withBot } from './warm-bot.js';

export function selection(): Promise<void> {
  return withBot(async ({ ask, folder }) => {
    const [random, file] = [seededRandom('selection'), join(folder, 'list.txt')];
    writeFileSync(file, Array.from({ length: 1_000_000 }, () => `${random.below(10 ** 9)}\n`).join(''));
    const ours = await timed(9, async () => (await ask({ text: '/select median', file })).value);
    compare('request: median of 1,000,000 integers', ours, 'NumPy', python('median', file), 1.5);
  });
}
