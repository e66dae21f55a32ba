import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.js';
import { readAnyCertificate, readCertificate, writeCertificate } from '../../src/notation/numbers/certificate.js';
import { MPU_CURVE, MPU_LUCAS, PARI_ECPP, PARI_N_MINUS_ONE, PRIMO } from '../certificates/samples.js';
import { refusalOf, spellings } from './support.js';

test.each(
  spellings({
    '23: 5, 2*11; 11: 2, 2*5': [
      '23: 5, {2: 1, 11: 1}; 11: 2, {2: 1, 5: 1}',
      '23: 5, {2: 1, 11: 1} 11: 2, {2: 1, 5: 1}',
      '23: 5, [2, 1; 11, 1]; 11: 2, [2, 1; 5, 1]',
      '23: 5, [(2, 1), (11, 1)]\n11: 2, {{2, 1}, {5, 1}}',
      '23: Mod(5, 23), [2, 11]~ 11: Mod(2, 11), [2, 5]~',
      '23: 5,\n[ 2 1]\n\n[11 1]\n11: 2, [2 1] [5 1]',
      '23: 5, dict_keys([2, 11]); 11: 2, Counter({2: 1, 5: 1})',
      '{23: (5, {2: 1, 11: 1}),\n 11: (2, {2: 1,\n 5: 1})}',
      '{23: [5, [2, 11]], 11: [2, [2, 5]]}',
      '[(23, 5, [2, 11]), (11, 2, [2, 5])]',
      '>>> pratt(23)\n[(23, 5, [2, 11]), (11, 2, [2, 5])]',
      '(23, 5, [2, 11])\n(11, 2, [2, 5])',
      '23 5 [2, 11]\n11 2 [2, 5]',
      '[(23, 5, {2: 1, 11: 1}), (11, 2, {2: 1, 5: 1})]',
      '[(23, 5, [(2, 1), (11, 1)]), (11, 2, [(2, 1), (5, 1)])]',
      '[(23, 5, 2 * 11), (11, 2, 2 * 5)]',
      '[(23, (5, [2, 11])), (11, (2, [2, 5]))]',
      'Out[3]: [(mpz(23), mpz(5), [2, 11]), (11, 2, [2, 5]), (2,)]',
      "{23: {'g': 5, 'factors': [2, 11]}, 11: {'factors': [2, 5], 'g': 2}}",
      '{"23": [5, [2, 11]], "11": [2, [2, 5]], "2": null}',
      '[{"p": 23, "generator": 5, "factors": [2, 11]}, {"p": 11, "generator": 2, "factors": [2, 5]}]',
      'Pratt(p=23, g=5, factors=[2, Pratt(p=11, g=2, factors=[2, 5])])',
      '%4 = [[23, Mod(5, 23), [2, 1; 11, 1]], [11, Mod(2, 11), [2, 5]~]]',
      '[23, 5, [2, 11]; 11, 2, [2, 5]]',
      'Out[1]= {{23, 5, {{2, 1}, {11, 1}}}, {11, 2, {{2, 1}, {5, 1}}}}',
      '<|23 -> {5, {2, 11}}, 11 -> {2, {2, 5}}|>',
      '{23 → {5, {2, 11}}, 11 → {2, {2, 5}}}',
    ],
    '17: 3, 2^4': ['(17, 3, 2^4)', '(17, 3, 2⁴)', '[17, 3, Mat([2, 4])]', '17: 3, Mat([2, 4])', '[(17, 3, {2: 4})]'],
    '3: 2, 2; 2: 1, 1': ['(3, 2, [(2, None, [])])', '{3: (2, [2]), 2: (1, [])}', '[(3, 2, 2), (2, 1, 1)]'],
  }),
)('reads %j as Pratt’s form', (text, written) => expect(writeCertificate(readCertificate(text).entries)).toBe(written));

test.each([
  [PARI_ECPP, 'PARI/GP elliptic curve'],
  [PARI_N_MINUS_ONE, 'PARI/GP N−1'],
  ['1093', 'only a number'],
  [PRIMO, 'Primo'],
  [MPU_CURVE, 'BLS15, ECPP, BLS3 blocks'],
  [MPU_LUCAS, 'Lucas, BLS5 blocks'],
])('homework names another form, and asks for Pratt’s: %#', (text, form) =>
  expect(refusalOf(() => readCertificate(text))).toMatch(
    new RegExp(`^input: That is .*${form}.* asks for Pratt’s form`),
  ),
);

test.each(
  spellings({
    'gives for a composite': ['0'],
    'must be [N, t, s, a, [x, y]]': ['[[23, 1, 2, 0, [1]]]', '[[23, 1, 2, 0]]'],
    'a list where a number': ['[[23, 1, 2, [0], [1, 2]]]'],
    'attach it as a file': [PARI_ECPP.slice(0, 200), '(23, 5, [2, 11]))'],
    'the vector that primecert prints': ['[1]\n N = 1093\n t = 4', '[* [* 1093, 11 *] *]'],
    'Atkin–Morain': ['{{CertificatePrime -> 1093, CertificateK -> 4}}'],
    'must be (p, g,': ['[(23, 5)]', '[23, 5, [[2, 1, 1, 1]]]', '[[]]'],
    'formats 3 and 4': [PRIMO.replace('Format=4', 'Format=2')],
    'Step 1: It needs one T': [PRIMO.replace(/\bT=\w+/, '')],
    'Block 1: It needs one LP with a number, and has 2': [MPU_CURVE.replace('LP 1', 'LP 1 LP 2')],
    'Block 2: It needs one Q[7]': [MPU_LUCAS.replace('A[0]', 'A[7]')],
    'the type “BLS7”': [MPU_LUCAS.replace('BLS5', 'BLS7')],
    'base 10': [MPU_CURVE.replace('Version 1.0', 'Base 16')],
    'more than one': [`${MPU_CURVE}\n${MPU_LUCAS}`],
    'limit: A certificate in Pratt’s form': ['3: 2, 2;'.repeat(30_000), `[${'1, '.repeat(70_000)}1]`],
    'limit: The nesting': ['['.repeat(5000), `[[${'1 -> '.repeat(5000)}1]]`],
    'limit: The certificate': ['3: 2, 2'.padEnd(LIMITS.certificateLength + 1)],
  }).map(([text, cause]) => [cause, text]),
)('refuses with: %s', (cause, text) => expect(refusalOf(() => readAnyCertificate(text))).toContain(cause));
