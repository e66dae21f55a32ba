import { numbersIn } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';

function rowsOf(matrix) {
  return matrix.split(';').map(numbersIn);
}

function atColumn({ c }: Record<string, string>, j, nudge) {
  const column = rowsOf(c).map((row) => row[j]);
  const left = column.with(0, column[0] + nudge);
  return `r: ${column.map((_, i) => Number(i === j)).join(' ')}; left: ${left.join(' ')}; right: ${column.join(' ')}`;
}

export default {
  lazy: {
    'a column of C as both sides': ({ given }) => [0, 1, 2].map((j) => atColumn(given, j, 0)),
    'a column of C, nudged': ({ given }) => [1, -1, 2].map((nudge) => atColumn(given, 0, nudge)),
    'the row sums of C': ({ given }) => {
      const sums = rowsOf(given.c).map((row) => row.reduce((sum, entry) => sum + entry));
      return [`r: ${sums.map(() => 1).join(' ')}; left: ${sums.join(' ')}; right: ${sums.join(' ')}`];
    },
  },
  work: ({ a }) => 3 * numbersIn(a).length,
  queries({ a, b, c }) {
    const disguises = [
      (rows) => [...rows.map((row) => [...row, 0]), [...rows.map(() => 0), 1]],
      (rows) => [[7, ...rows.map(() => 5)], ...rows.map((row) => [0, ...row.map((entry) => 3 * entry)])],
      (rows) => rows.toReversed().map((row) => row.toReversed()),
      (rows) => rows.map((_, j) => rows.map((row) => row[j])),
    ];
    return disguises.map((disguise) => {
      const [first, second, third] = [a, b, c].map((matrix) =>
        disguise(rowsOf(matrix))
          .map((row) => row.join(' '))
          .join('; '),
      );
      return `freivalds a:${first} b:${second} c:${third}`;
    });
  },
} satisfies Habits;
