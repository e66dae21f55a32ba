import { numbersIn } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';

export default {
  lazy: {
    'count the digits': ({ given: { target } }) => {
      const digits = target.includes('^') ? Number(target.split('-')[1]) : target.length - 2;
      return [digits, digits + 1, 2 * digits].map(String);
    },
  },
  // By hand, a multiplication for each round; otherwise two logarithms and a division.
  work({ error, target }) {
    const [base, size] = [error, target].map((value) => numbersIn(value)[1]);
    return target.includes('^') ? 3 : Math.ceil(Math.log(size) / Math.log(base));
  },
  queries: () => [],
} satisfies Habits;
