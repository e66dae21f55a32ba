// Whatever the text, the outcome is a value, or an `input` or `limit` refusal.
import { expect, test } from 'vitest';
import { seededRandom } from '../../src/algorithms/random.js';
import { grade } from '../../src/problems/exercise.js';
import { exerciseWith, GRADED } from '../problems/authored.js';
import { SAMPLES } from './samples.js';
import { mutated, outcome, valueText } from './support.js';

const outcomeKind = (work) => {
  const result = outcome(() => [work()]);
  return Array.isArray(result) ? 'value' : result.split(':')[0];
};

test('as a formula', () => {
  const random = seededRandom('formulas');
  const seeds = SAMPLES.map(([text]) => text).filter((text) => !/isprime|any/.test(text));
  const kinds = Array.from({ length: 700 }, () => outcomeKind(() => valueText(mutated(seeds, random))));
  expect([...new Set(kinds)].sort()).toEqual(['input', 'limit', 'value']);
});

test.each(['answer: 1/3', "answer: '{1, 2}'"])('a very long run of digits or letters, for %s', (lines) => {
  const kinds = ['1', 'a'].map((unit) => outcomeKind(() => grade(exerciseWith(lines), `${unit.repeat(190_000)}=1`)));
  expect(kinds.filter((kind) => !['value', 'input', 'limit'].includes(kind))).toEqual([]);
});

test('as an answer', () => {
  const random = seededRandom('answers');
  const kinds = GRADED.flatMap(([lines, answers]) => {
    const exercise = exerciseWith(lines);
    return Array.from({ length: 15 }, () => outcomeKind(() => grade(exercise, mutated(Object.keys(answers), random))));
  });
  expect([...new Set(kinds)].sort()).toEqual(['input', 'limit', 'value']);
});
