import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/algorithms/random.js';
import { parseFormula } from '../../src/formula/read.js';
import { writeFormula } from '../../src/notation/expression/write.js';
import { SAMPLES } from './samples.js';
import { outcome, valueText } from './support.js';

test.each(SAMPLES)('%s is %s, also when it is written out again', (text, value) => {
  expect(valueText(text)).toBe(value);
  expect(valueText(writeFormula(parseFormula(text)))).toBe(value);
});

test.each([
  ['1/0', 'zero'],
  ['5 mod 0', 'zero'],
  ['inverse(2, 4)', 'no inverse'],
  ['crt([0, 1], [2, 4])', 'no common solution'],
  ['sqrt(-1)', 'negative'],
  ['log(8)', 'log(x, base)'],
  ['[1, 2][0]', 'The first is [1]'],
  ['[1] = {1}', 'a list with a set'],
  ['1 and true', 'condition'],
  ['7 % 2', 'mod'],
  ['1/2n', 'ambiguous'],
  ['(1, 2)', '[a, b]'],
  ['powmodd(2, 3, 5)', 'Did you mean powmod?'],
  ['prime(24, 28)', 'no prime'],
  ['sample(1..3, 4)', 'draws 4'],
  ['constructor', 'no value'],
  ['constructor(1)', 'not a function'],
  ['[1].length', 'cannot read'],
])('%s is refused: %s', (text, cause) => {
  expect(outcome(() => valueText(text))).toMatch(/^input: /);
  expect(outcome(() => valueText(text))).toContain(cause);
});

test.each([
  '9^9^9',
  '(3/2)^(10^6)',
  '(10^6)!',
  'exp(10^30)',
  'pi^(10^30)',
  'floor(10^99 * pi)',
  'list(1..10^9)',
  'any(false for x in 1..10^15)',
  'factors((2^127 - 1) * (2^107 - 1))',
  'isprime(2^4423 - 1)',
  '[1..9999 for x in 1..9999]',
  `${'('.repeat(300)}1${')'.repeat(300)}`,
  `${'not '.repeat(300)}true`,
  `1${'+1'.repeat(5000)}`,
])('formula %# is past a limit', (text) => expect(outcome(() => valueText(text))).toMatch(/^limit: /));

describe('a draw', () => {
  test.each([
    ['random(-1, 1)', 3],
    ['prime(-5, 12)', 5],
    ['pick({4, 5})', 2],
    ['sample(1..3, 2)', 6],
    ['shuffle([1, 2, 3])', 6],
    ['randomgraph(4, 1)', 6],
  ])('%s has %i outcomes, about equally likely', (text, count) => {
    const random = seededRandom(text);
    const results = Array.from({ length: 100 * count }, () => valueText(text, random));
    const tallies = [...new Set(results)].map((result) => results.filter((other) => other === result).length);
    expect(tallies).toHaveLength(count);
    expect(Math.min(...tallies)).toBeGreaterThan(65);
  });

  test('can fill a graph, or take from a range too long to list', () => {
    expect(valueText('randomgraph(3, 3)')).toBe('[[1, 2], [1, 3], [2, 3]]');
    expect(valueText('count(set(sample(1..10^30, 50)))')).toBe('50');
  });
});
