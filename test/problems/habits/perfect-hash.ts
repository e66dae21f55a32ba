import { range } from '../../../src/algorithms/arithmetic/integers.js';
import type { Habits } from '../class/habits.js';

const keysIn = (given) => given.keys.split(', ').map(Number);
const slotsFor = (given, a, b) => keysIn(given).map((key) => ((a * key + b) % Number(given.p)) % Number(given.m));
const claim = (a, b, slots) => `a: ${a}; b: ${b}; slots: ${slots.join(' ')}`;

export default {
  lazy: {
    'the keys mod m': ({ given }) => [0, 1, 2].map((b) => claim(1, b, slotsFor(given, 1, b))),
    'slots in order': ({ given }) => [3, 4, 5].map((a) => claim(a, 0, range(0, keysIn(given).length - 1))),
    'invented slots': ({ given, random }) =>
      [3, 4, 5].map((a) => claim(a, 0, random.shuffled(range(0, Number(given.m) - 1)).slice(0, keysIn(given).length))),
  },
  work: (given) => range(1, 99).find((a) => new Set(slotsFor(given, a, 0)).size === keysIn(given).length),
  queries: ({ keys, p }) => [`hash ${keys}`, `hash ${keys}, 0, ${Number(p) - 1} method:chaining`],
} satisfies Habits;
