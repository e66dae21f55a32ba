import { expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { readPlainIntegers } from '../../src/notation/lists/plain-integers.js';

it('reads every group of four digits, and integers of every length', () => {
  const lengths = range(1, 15).map((length) => Number('987654321098765'.slice(0, length)));
  const items = [...range(0, 9999).map((group) => group * 10_001), ...lengths.map((item) => -item), ...lengths];
  expect([...(readPlainIntegers(items.join('\n')) ?? [])]).toEqual(items);
});

it('takes no other character for a digit, wherever it stands', () => {
  const strangers = range(0, 127)
    .map((code) => String.fromCharCode(code))
    .filter((character) => !/[\d \n\t,;]/.test(character));
  const texts = strangers.flatMap((stranger) => range(1, 9).map((at) => '1'.repeat(at) + stranger + '2'.repeat(5)));
  expect(texts.filter((text) => readPlainIntegers(text))).toEqual([]);
});

it('does not read on into what a longer text left behind', () => {
  readPlainIntegers('123456789012');
  expect(readPlainIntegers('12345')).toEqual(Float64Array.of(12_345));
});
