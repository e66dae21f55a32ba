import { describe, expect, test } from 'vitest';
import { readVector } from '../../src/notation/algebra/matrix.js';
import { readPoint } from '../../src/notation/algebra/point.js';
import { readLabels, readPairs } from '../../src/notation/graphs/picked.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { readIntegers, saysNone } from '../../src/notation/lists/items.js';
import { readChain, readSymbol, writeSymbol, writeTerm } from '../../src/notation/numbers/jacobi-symbol.js';
import { readInteger } from '../../src/notation/numbers/number.js';
import { readFields } from '../../src/notation/text/fields.js';
import { refusalOf, spellings, tex } from './support.js';

describe('fields', () => {
  const readWitness = (text) => readFields(text, { base: readInteger, value: readInteger });

  test.each([
    ...[
      'base: 2; value: 263',
      'Value=263, BASE=2',
      'base 2 value 263.',
      'base is 2 and value is 263',
      '2; 263',
      '2, 263',
    ],
    ...['a = 2, a^m = 263', '- base: 2\n- value: 263', '**base:** 2\n**value**: 263', '{"base": 2, "value": 263}'],
    ...[
      'base：２；value：２６３',
      '{base -> 2, value -> 263}',
      '2; value: 2^35 ≡ 263 (mod 561)',
      'witness base 2, power 263',
    ],
    tex`$\text{base}: 2; \text{value}: 263$`,
    '(2, 263)',
    '(a) 2 (b) 263',
  ])('%j', (text) => expect(readWitness(text)).toEqual({ base: 2n, value: 263n }));

  test.each([
    ['x: n (n+1); n: 3', { x: 'n (n+1)', n: '3' }],
    ['a: b; b: a, c', { a: 'b', b: 'a, c' }],
    ['m = 1, d = 2', { m: '1', d: '2' }],
    ['m 1, d 2', { m: '1', d: '2' }],
    ['(a) 2(a + b) (b) 3', { x: '2(a + b)', y: '3' }],
    ['n: 1; N: 2', { n: '1', N: '2' }],
    ['constructor 1; x2: x = 2', { constructor: '1', x2: 'x = 2' }],
  ])('fields that staff name: %j', (text, parts) => {
    expect(readFields(text, Object.fromEntries(Object.keys(parts).map((name) => [name, String])))).toEqual(parts);
  });

  test.each(
    spellings({
      '“value” is missing': ['base: 2', 'base: 2; value:', '2', '(a) 2'],
      '“base” is missing': ['(b) 263'],
      'which value is which': ['2 26', '2; 263; 5'],
      'given twice': ['base: 2; base: 3; value: 1'],
      'Did you mean “value”': ['base: 2; valeu: 263'],
      'Did you mean “base”': ['bsae: 2; value: 263'],
      ambiguous: ['base - 2, value - 263'],
    }),
  )('%j is refused: %s', (text, cause) => expect(refusalOf(() => readWitness(text))).toContain(cause));
});

test.each([
  '±3, ±7',
  '+-3 +/-7',
  '{3, −3, 7, −7} (mod 20)',
  'roots: 3, -3, 7 or -7.',
  tex`x \equiv \pm 3, \pm 7 \pmod{20}`,
])('the residues %j', (text) => expect(readIntegers(text)).toEqual([3n, -3n, 7n, -7n]));

test.each(['none', 'None.', 'no roots', 'there are none', '∅', '{}', '[ ]', tex`$\emptyset$`, 'set()', 'U = ∅'])(
  '%j says none',
  (text) => expect(saysNone(text)).toBe(true),
);

test.each(['1 0 1', '(1, 0, 1)ᵀ', '[[1], [0], [1]]', '101', '[1; 0; 1]', tex`\begin{pmatrix}1\\0\\1\end{pmatrix}`])(
  'the vector %j',
  (text) => expect(readVector(text, 3)).toEqual([1n, 0n, 1n]),
);

describe('points', () => {
  test.each([
    'x=1, y=-2',
    'y = −2 and X = 1',
    'x:1 y:-2',
    '{x -> 1, y -> -2}',
    "{'x': 1, 'y': -2}",
    '(1, -2)',
    '(y, x) = (-2, 1)',
  ])('%j', (text) => expect(readPoint(text, ['x', 'y'])).toEqual([1n, -2n]));

  test.each(spellings({ 'y has no value': ['x=1'], 'not a variable': ['x=1, z=2'], twice: ['x=1, x=2'] }))(
    '%j is refused: %s',
    (text, cause) => expect(refusalOf(() => readPoint(text, ['x', 'y']))).toContain(cause),
  );
});

describe('Jacobi symbols', () => {
  test.each(['(6/37)', '6 | 37', 'J(6, 37)', 'JacobiSymbol[6,37]', '(2·3 ⁄ 37) = ?', tex`\left(\frac{6}{37}\right)`])(
    '%j',
    (text) => expect(writeSymbol(readSymbol(text))).toBe('(6/37)'),
  );

  const chainIn = (text) => readChain(text, { a: 6n, n: 37n }).map(writeTerm).join(' = ');

  test.each(
    spellings({
      '(6/37) = -(3/37) = -1': [
        ...['(6/37)=−(3/37)=−1.', '= -(3/37)\n= -1', '6/37 = (-1)(3/37) = -1', '(6|37) → -1 × (3|37) → -1'],
        ...['J(6,37) = -J(3, 37) = -1', '(6/37) = -(3/37) [twos] = -1', '(2·3/37) = (-1)³(3/37) = (-1)'],
        tex`\left(\frac{6}{37}\right) &= -\left(\frac{3}{37}\right) \\ &= -1`,
      ],
      '(6/37) = (2/37)(2/37)(8/37) = 0': ['= (2/37)² · (2³/37) = 0'],
    }),
  )('%j is %s', (text, chain) => expect(chainIn(text)).toBe(chain));

  test.each(['(6/37) = (2/37) - (3/37) = 1', '(6/37) = (3/37)', '-1', '(6/37) = 2'])('%j is refused', (text) =>
    expect(refusalOf(() => chainIn(text))).toMatch(/^input/),
  );
});

describe('picks from a graph', () => {
  const { graph } = readGraph('a-b-c-d, "New York"-a');

  test.each([
    ...[
      'a-b, c-d',
      'A–b c–d',
      'M = {ab, cd}',
      '{(a, b), (c, d)}',
      "{('a', 'b'), ('c', 'd')}",
      'a b; c d',
      'a-b, b-a, c-d',
    ],
    ...["{'a': 'b', 'b': 'a', 'c': 'd', 'd': 'c'}", 'matching: a-b and c-d.', '{a <-> b, c <-> d}', 'a b, c d'],
  ])('the edges %j', (text) => {
    expect(readPairs(text, graph).map((pair) => pair.toSorted().join(''))).toEqual(['ab', 'cd']);
  });

  test.each(['a-b, c', 'a b c d', 'a, b, c, d', '0 1 0; 1 0 1; 0 1 0'])('the edges %j are refused', (text) =>
    expect(refusalOf(() => readPairs(text, graph))).toMatch(/^input/),
  );

  test.each(['a, New York', '{A, "New York"}', "U = ['a', 'New York']", 'a and new york.', 'a "New York"'])(
    'the vertices %j',
    (text) => expect(readLabels(text, graph)).toEqual(['a', 'New York']),
  );
});
