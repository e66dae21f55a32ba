import { describe, expect, it } from 'vitest';
import QUERIES from '../../commands/queries/index.js';
import { subjectsFor } from '../../src/problems/authored/guard.js';
import { givesAway } from '../../src/problems/guard/compare.js';
import { hashOf } from '../../src/problems/subjects.js';
import { subjectsOfQuery } from './class/queries.js';

const HELD = subjectsFor(19n);
/** The guard compares each of these as a whole. A seed is a word. */
const NOT_NUMBERS = ['list', 'keys', 'graph', 'equation', 'freivalds a', 'freivalds b', 'freivalds c', 'seed'];
const LIST = Array.from({ length: 20 }, (_, i) => 100 + i).join(' ');
/** For each query, options that it accepts whichever of them is made 19. */
const OPTIONS = {
  prime: { n: 97 },
  jacobi: { a: 2, n: 7 },
  residues: { m: 7 },
  power: { a: 2, e: 3, n: 7 },
  gcd: { a: 4, b: 6 },
  order: { a: 2, n: 7 },
  pseudoprimes: { kind: 'fermat', limit: 100 },
  mincut: { graph: 'K4' },
  select: { k: 1, list: LIST },
  freivalds: { a: 2, b: 3, c: 6 },
  identity: { equation: 'x = x' },
  experiment: { name: 'freivalds', trials: 2 },
};
const WRITTEN = { congruences: '19 mod 23', certificate: '19: 2, 2*3^2' };

function isSeen(line) {
  const subjects = subjectsOfQuery(line);
  return givesAway(subjects, HELD) && subjects.some((one) => HELD.map(hashOf).includes(hashOf(one)));
}

describe.each(QUERIES)('the guard sees every number of /$name', ({ name, options }) => {
  const numbers = Object.keys(options).filter(
    (key) =>
      options[key].type === 'text' &&
      !options[key].choices &&
      !NOT_NUMBERS.includes(key) &&
      !NOT_NUMBERS.includes(`${name} ${key}`),
  );
  const lineWith = (more) =>
    `${name} ${Object.entries({ ...OPTIONS[name], ...more })
      .map((option) => option.join(':'))
      .join(' ')}`;
  it.skipIf(numbers.length === 0)('in each option', () => {
    expect(numbers.filter((key) => !isSeen(lineWith({ [key]: WRITTEN[key] ?? 19 })))).toEqual([]);
    if (OPTIONS[name]) expect(isSeen(lineWith({}))).toBe(false);
  });
});

it('sees the numbers that an experiment works out unasked', () => {
  const fifteen = subjectsFor(15n);
  const reveals = (line) => givesAway(subjectsOfQuery(`experiment ${line} trials:2`), fifteen);
  expect(['majority', 'majority votes:21', 'hash size:75'].map(reveals)).toEqual([true, true, true]);
  expect(['majority votes:13', 'majority votes:45'].map(reveals)).toEqual([false, false]);
});
