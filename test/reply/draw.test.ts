import { expect, test } from 'vitest';
import { draw } from '../../src/reply/pictures/draw.js';

test('a picture leaves no buffer behind', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="550" height="420"><text y="20">a</text></svg>';
  const memoryAfter = async (pictures) => {
    for (let i = 0; i < pictures; i++) await draw({ name: 'page', alt: '', svg });
    return process.memoryUsage.rss() / 2 ** 20;
  };
  const before = await memoryAfter(10);
  // Each picture's pixels take 3.5 MiB.
  expect((await memoryAfter(30)) - before).toBeLessThan(50);
});
