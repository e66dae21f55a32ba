import { expect, test } from 'vitest';
import { readIntegers, saysNone } from '../../src/notation/lists/items.js';
import { readFactors, writeFactors } from '../../src/notation/numbers/factors.js';
import { readFraction, readInteger, writeFraction } from '../../src/notation/numbers/number.js';
import { readFields } from '../../src/notation/text/fields.js';
import { withoutWrappers } from '../../src/notation/text/pasted.js';
import { grade } from '../../src/problems/exercise.js';
import { refusalOf, spellings } from './support.js';

test.each(
  spellings({
    '-1': [
      ...['[1] -1', '`[1] -1`', '## [1] -1', '```r\n> f(3, 7)\n[1] -1\n>\n```', "Big Integer ('bigz') :\n[1] -1"],
      ...['>>> jacobi_symbol(3, 7)\n-1', '&gt;&gt;&gt; j = f(3, 7)\n&gt;&gt;&gt; j\n-1', 'sage: kronecker(3, 7)\n-1'],
      ...[
        '? kronecker(3,7)\ntime = 1 ms.\n%1 = -1',
        'In[1]:= JacobiSymbol[3, 7]\n\nOut[1]= -1',
        'In [3]: f(3) Out[3]: -1',
      ],
      ...['[[1]]\n[1] -1', '>>> f(3, 7)\n-1', '>>> -1\n-1', '-1\n\nProcess finished with exit code 0'],
      ...['In [3]: f(3) Out[3]: -1  In [4]: ', '(18:30) gp > 2-3 %7 = -1 (18:31) gp > ', '%1 = -1 time = 1 ms.'],
      '(18:30) gp > 2-3\n%7 = -1\n(18:31) gp > ',
      ...['Integer(-1)', 'mpz(-1)', 'answer: Out[2]//InputForm= -1', '> -1'],
    ],
    '1/3': [
      'Fraction(1, 3)',
      'sympy.Rational(2, 6)',
      'Rational[1, 3]',
      '[1] "1/3"',
      '        1\nOut[1]= -\n        3',
      '? 2/6 %1 = 1/3',
    ],
    '7.5': ["Decimal('7.5')", '7.5`16.'],
  }),
)('%j is %s', (text, value) => expect(writeFraction(readFraction(withoutWrappers(text)))).toBe(value));

test.each([
  ...['[Mod(2, 15), Mod(7, 15), Mod(13, 15)]~', 'Vecsmall([2, 7, 13])', '[1]  2  7\n[3] 13', '[1] 2 7 [3] 13'],
  ...['[(2,), (7,),\n (13,)]', '{{x -> 2}, {x -> 7}, {x -> 13}}', 'x == 2 || x == 7 || x == 13', 'FiniteSet(2, 7, 13)'],
  ...['[x == 2, x == 7, x == 13]', '[{x: 2}, {x: 7}, {x: 13}]', 'dict_keys([2, 7, 13])', '> 2, 7\n13'],
  ...['[[1]]\n[1] 2\n\n[[2]]\n[1] 7\n\n[[3]]\n[1] 13', '[[1]] [1] 2 7 13', '> f(15) [1] 2 7 13 > '],
  ...['(array([ 2,  7, 13]),)', 'Matrix([\n[ 2],\n[ 7],\n[13]])', '[[ 2]\n [ 7]\n [13]]', 'deque([2, 7, 13])'],
  ...['2 (mod 15), 7 (mod 15), 13 (mod 15)', '[2 mod 15, 7 mod 15, 13 mod 15]', '>>> for x in s:\n...     x\n2\n7\n13'],
])('the list %j', (text) => expect(readIntegers(withoutWrappers(text))).toEqual([2n, 7n, 13n]));

test.each([
  ...['%1 = \n[ 5 2]\n\n[13 1]\n', '[ 5 2] [13 1]', 'Counter({5: 2, 13: 1})', '<|5 -> 2, 13 -> 1|>'],
  ...['array([[ 5,  2],\n       [13,  1]], dtype=int32)', '     [,1] [,2]\n[1,]    5    2\n[2,]   13    1'],
])('the factors %j', (text) => expect(writeFactors(readFactors(withoutWrappers(text)))).toBe('5^2*13'));

test.each([
  ...['base: [1] 2; value: Mod(263, 561)', '$base\n[1] 2\n\n$value\n[1] 263', '<|"base" -> 2, "value" -> 263|>'],
  ...['$base [1] 2  $value [1] 263', '[[1]]\n[1] 2\n\n[[2]]\n[1] 263'],
  'base:\n>>> find(561)\n2\nvalue:\n>>> pow(2, 35, 561)\n263',
])('the parts %j', (text) => {
  expect(readFields(withoutWrappers(text), { base: readInteger, value: readInteger })).toEqual({
    base: 2n,
    value: 263n,
  });
});

test.each(['integer(0)', 'EmptySet', '[]~', 'Out[1]= {}'])('%j says none', (text) =>
  expect(saysNone(withoutWrappers(text))).toBe(true),
);

test.each([
  ...['Mod(20, 13)', 'Mod(2, 561)^35', '2 ^ Fraction(1, 3)', '1 mod 4, 3 mod 4', '{x: 2}', '[x == 1, y == 2]'],
  ...['> J(3,7) = -J(7,3)\n= -1', '>>> base: 2\nvalue: 3', '[1] [0] [1]', 'Q[1] 2\nA 5', 'n %2 = 1', '1\u202F000'],
])('%j is left as it is', (text) => expect(withoutWrappers(text)).toBe(text));

test.each([
  ['sage: m\n13\nsage: roots(m)\n[2, 7]', 'several commands'],
  ['17 (mod 15), 7 (mod 15), 8 (mod 15)', 'cannot read'],
])('%j is refused: %s', (text, cause) => expect(refusalOf(() => readIntegers(withoutWrappers(text)))).toContain(cause));

test.each(['1\n-1', '[2]\n[3]', 'array([2]) array([3])'])('%j is not worked out as one number', (text) =>
  expect(refusalOf(() => readInteger(withoutWrappers(text)))).toContain('more than one value'),
);

const GIVEN = {
  jacobi: { a: '3', n: '21' },
  primality: { n: '561' },
  matching: { graph: '1-2-3-4' },
  'augmenting-path': { graph: '1-2-3-4', matching: '2-3' },
  'min-cut': { graph: '1-2-3-1, 3-4, 4-5-6-4' },
};
const creditFor = (kind, answer) => grade({ kind, settings: { trustBelow: 10 }, given: GIVEN[kind] }, answer).credit;

test.each([
  ['primality', "('composite', 'factor 3')"],
  ['primality', "{'verdict': 'composite', 'evidence': 'factor 3'}"],
  ['matching', '[[1]]\n[1] 1 2\n\n[[2]]\n[1] 3 4'],
  ['min-cut', '([4, 5, 6], [1, 2, 3])'],
  ['min-cut', '(1, ([4, 5, 6], [1, 2, 3]))'],
  ['min-cut', '{1, {{1, 2, 3}, {4, 5, 6}}}'],
])('%s gives full credit to %j', (kind, answer) => expect(creditFor(kind, answer)).toBe(1));

test.each([
  ['jacobi', '1 -1'],
  ['matching', 'found-it, 1-2, 3-4'],
  ['augmenting-path', 'Path found: [1, 2, 3, 4]'],
  ['min-cut', 'best side 4 5 6'],
  ['min-cut', '(1, ([1, 2, 3], [3, 4]))'],
])('%s refuses %j, and does not grade it', (kind, answer) =>
  expect(refusalOf(() => creditFor(kind, answer))).toMatch(/^input/),
);
