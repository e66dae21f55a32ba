import { describe, expect, test } from 'vitest';
import { readEquation } from '../../src/notation/algebra/equation.js';
import { readMatrix, splitMatrices, writeMatrix } from '../../src/notation/algebra/matrix.js';
import { readCertificate, writeCertificate } from '../../src/notation/numbers/certificate.js';
import { readFactors, writeFactors } from '../../src/notation/numbers/factors.js';
import { refusalOf, spellings, tex } from './support.js';

describe('matrices', () => {
  test.each(
    spellings({
      '1 -2; 3 4': [
        ...['1 -2; 3 4', '1,-2;3,4', '1 −2\n3 4', '1;-2\n3;4', '1\t-2\n3\t4', '1 -2, 3 4', '1 -2 / 3 4', '1 -2 | 3 4'],
        ...[
          '[[1,-2],[3,4]]',
          '{{1, -2}, {3, 4}}',
          '((1, -2), (3, 4))',
          '[1 -2; 3 4]',
          '[ 1 -2]\n[ 3  4]',
          '|1 -2|\n|3 4|',
        ],
        ...[
          '[[ 1. -2.]\n [ 3.  4.]]',
          'A = np.array([[1, -2],\n  [3, 4]])',
          'Matrix([[1, -2], [3, 4]])',
          '⎡1  -2⎤\n⎢     ⎥\n⎣3  4 ⎦',
        ],
        ...[
          tex`\begin{pmatrix} 1 & -2 \\ 3 & 4 \end{pmatrix}`,
          tex`\left[\begin{array}{c|c}1&-2\\3&4\\\end{array}\right]`,
        ],
        ...['[[1,3],[-2,4]]^T', '[1 3; -2 4]ᵀ', '[[1, -2], [3, 4],]'],
      ],
      '1 2': ['[[1, 2]]', '[1, 2]', '1 2', '[[1\n  2]]'],
      '1; 2': ['[[1], [2]]', '1; 2', '1\n2', '(1, 2)^T'],
      '1 2; 3 4; 5 6': ['1 2; 3 4;\n5 6'],
      '100 200; 300 400': ['100 200; 300 400', '[[100,200],[300,400]]'],
    }),
  )('%j is %s', (text, matrix) => expect(writeMatrix(readMatrix(text))).toBe(matrix));

  test.each(spellings({ 'Row 2 has 1': ['1 2; 3'], 'not a whole': ['1 2.5'], empty: ['[]'] }))(
    '%j is refused: %s',
    (text, cause) => expect(refusalOf(() => readMatrix(text))).toContain(cause),
  );

  test.each([
    '1 2\n\n3\n4\n\n11\n',
    'Matrix A\n1 2\n\n\nMatrix B\n3\n4\n\n# the product\n11',
    'Homework 2\n\nA\n1,2\n,\nB,\n3,\n4,\n,\nC,\n11,',
    'A = [[1, 2]]\nB = [[3], [4]]\nC = [[11]]',
    'C = 11\nA = 1 2\nB = 3; 4',
    'A:\n1 2\nB:\n3\n4\nC:\n11',
  ])('%j holds three', (text) => {
    expect(splitMatrices(text).map(readMatrix).map(writeMatrix)).toEqual(['1 2', '3; 4', '11']);
  });
});

describe('polynomials', () => {
  /** Both sides, with the variables set to 3, 5, … in order. */
  function sidesAtAPoint(text) {
    const { gates, left, right, scale } = readEquation(text);
    const values = [];
    for (const gate of gates) {
      const [a, b] = [values[gate.left], values[gate.right]];
      const operations = {
        variable: () => BigInt(3 + 2 * gate.index),
        constant: () => gate.value,
        '+': () => a + b,
        '-': () => a - b,
        '*': () => a * b,
        '^': () => values[gate.base] ** gate.exponent,
      };
      values.push(operations[gate.op]());
    }
    return `${values[left] / scale} = ${values[right] / scale}`;
  }

  test.each(
    spellings({
      '64 = 39': [
        ...['(x+y)^2 = x^2 + 2xy', '(x + y)**2 == x**2 + 2*x*y', '(x+y)² ≡ x² + 2·x·y', '(𝑥+𝑦)² ≟ 𝑥² + 2 𝑥 𝑦?'],
        ...[tex`$\left(x_1+x_{2}\right)^{2} \stackrel{?}{=} x_1^2 + 2x_1x_2$`, '(x₁+x₂)(x1+x2) = x₁² + 2x₁x₂'],
        ...[
          tex`(\alpha+\beta)^2 = \alpha^2 + \frac{4}{2}\alpha\beta`,
          '(x+y)^2\n  = x^2 + 3xy\n  - xy',
          '[x+y]^2 = x(x+2y)',
        ],
        ...[
          't := x+y; u := t*t; u = x^2+2xy',
          't = x+y # a sum\ntotal = t^2\ntotal == x^2+2xy',
          't ← x+y, t^2 = x^2+2xy',
        ],
      ],
      '3000 = 0': ['1,000x', '1 000 x', '1e3x', '1e-2 * 100000x', '1000,0x'],
      '-9 = 0': ['-x^2', '−x²'],
    }),
  )('%j is %s', (text, sides) => expect(sidesAtAPoint(text)).toBe(sides));

  test.each(
    spellings({
      'not part of a polynomial': ['sin(x) = x', 'Expand[(x+y)^2] == x'],
      'in an exponent': ['2ˣ = x'],
      ambiguous: ['1/2x = x', '2e-1 = 0.2', '1,125x', 'p(x) = x^2'],
      'with =': ['x+1 != 2'],
      'in a divisor': ['1/x = x'],
      'one equation': ['x = y = z'],
    }),
  )('%j is refused: %s', (text, cause) => expect(refusalOf(() => readEquation(text))).toContain(cause));
});

describe('factors', () => {
  test.each(
    spellings({
      '2^2*3*7': [
        ...['2^2*3*7', '2² × 3 × 7', '2²3·7', '2**2 * 3 * 7', '2^2 x 3 x 7', '2^2 3 7', '2^2.3.7', '(2^2)(3)(7)'],
        ...[
          tex`2^{2} \cdot 3 \cdot 7`,
          '84 = 2^2*3*7',
          '2^2*3*7 = 84',
          'p-1 = 84 = 2^2*3*7',
          '84: 2^2 3 7',
          '2^2, 3 and 7.',
        ],
        ...['{{2, 2}, {3, 1}, {7, 1}}', '[(2, 2), (3, 1), (7, 1)]', '{2: 2, 3: 1, 7: 1}', '[2, 2; 3, 1; 7, 1]'],
      ],
      '2^4': ['{{2, 4}}', '[(2, 4)]', '16 = 2^4'],
      '3*11': ['(3, 11)', '3,11', '{3, 11}'],
      '2*1000003': ['2 * 1,000,003', '2 × 1 000 003'],
      '2*2147483647': ['2, 2^31-1', '2*(2^31-1)'],
    }),
  )('%j is %s', (text, factors) => expect(writeFactors(readFactors(text))).toBe(factors));
});

describe('certificates', () => {
  test.each([
    '23: 5, 2*11; 11: 2, 2*5',
    '23:5,2*11;11:2,2*5;',
    '23: 5, 2×11\n11: 2, 2·5.',
    '23: 5, 2*11 11: 2, 2*5',
    '23: 5, 2, 11,11: 2, 2, 5',
    '- 23: 5 2*11\n- 11: 2 2*5',
    '1. 23: 5, [2, 11]\n2. 11: 2, [2, 5]',
    'p = 23: g = 5, p-1 = 22 = 2*11; p = 11: g = 2, 10 = 2*5',
    '{23: (5, [2, 11]), 11: (2, [2, 5])}',
    '{23, 5, {2, {11, 2, {2, 5}}}}',
    'cert = (23, 5, [2, (11, 2, [2, 5])])',
    tex`$23: 5, 2 \cdot 11 \\ 11: 2, 2 \cdot 5$`,
    '[MPU - Primality Certificate]\nVersion 1.0\n\nProof for:\nN 23\n\nType Lucas\nN 23\nQ[1] 2\nQ[2] 11\nA 5\n\nType Lucas\nN 11\nQ[1] 2\nQ[2] 5\nA 2\n',
  ])('%j', (text) => {
    const { n, entries } = readCertificate(text);
    expect([n, writeCertificate(entries)]).toEqual([23n, '23: 5, 2*11; 11: 2, 2*5']);
  });

  test.each(
    spellings({
      Primo: ['[PRIMO - Primality Certificate]'],
      PARI: ['1093', '[18446744073709551629, [2, 7, 658812288346769701]]', '[[23, 1, 2, 0, [1, 2]]]'],
      compositeness: ['{2, 560, 561}'],
      BLS3: ['Proof for:\nN 23\nType BLS3\nN 23\nQ 11\nA 5'],
      balance: ['{23, 5, {2, 11}'],
      'cannot read the entry': ['23: 5', '23, 5, 2*11'],
    }),
  )('%j is refused: %s', (text, cause) => expect(refusalOf(() => readCertificate(text))).toContain(cause));
});
