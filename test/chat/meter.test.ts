import { afterEach, expect, it, vi } from 'vitest';
import { Meter } from '../../src/chat/meter.js';
import { LIMITS } from '../../src/limits.js';

afterEach(() => vi.restoreAllMocks());

it.each([
  ['commands', LIMITS.commandsPerMinute],
  ['answers', LIMITS.answersPerMinute],
])('allows %s again after a minute, though the clock has been set back', (use, most) => {
  const meter = new Meter();
  for (let i = 0; i < most; i++) meter.admit('ada', use)();
  expect(() => meter.admit('ada', use)).toThrow(`${most} ${use} a minute`);
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 3_600_000);
  vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_000);
  expect(() => meter.admit('ada', use)).not.toThrow();
});
