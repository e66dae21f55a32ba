import type { Habits } from '../class/habits.js';

export default {
  lazy: {
    'the ranks as a fraction': ({ given: { i, j } }) => [`${i}/${j}`, `1/${j}`, `2/${j}`],
    'round guesses': () => ['1/2', '1/4', '1/10'],
  },
  work: () => 1,
  queries: () => [],
} satisfies Habits;
