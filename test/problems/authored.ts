import { seededRandom } from '../../src/algorithms/random.js';
import { readAssignment } from '../../src/course/assignments/file/read.js';
import { readUpload } from '../../src/course/assignments/file/read-upload.js';
import { vetAssignment } from '../../src/course/assignments/file/vet.js';
import { deal, fewVariants, selfTest } from '../../src/problems/exercise.js';

export const HEAD = 'id: a\ndue: 2027-01-17T12:00Z\nproblems:\n';

/** A file whose one problem has these lines, the first of which is line 6. */
export function fileWith(lines, kind = 'custom') {
  const body = /^text:/m.test(lines) ? lines : `${lines}\ntext: A question.`;
  return `${HEAD}  - kind: ${kind}\n    points: 10\n${body.replace(/^/gm, '    ')}\n`;
}

export function problemWith(lines, kind) {
  return readAssignment(Buffer.from(fileWith(lines, kind))).assignment.problems[0];
}

export function exerciseWith(lines, seed = 'a') {
  return deal(problemWith(lines), seededRandom(seed)).exercise;
}

/** The upload's tests, on this thread. */
export function vet(file) {
  const jobs = {
    readUpload,
    fewVariants: async (recipe) => fewVariants(recipe),
    selfTest: async (recipe) => selfTest(recipe),
  };
  return vetAssignment(jobs, [{ name: 'hw.yaml', bytes: Buffer.from(file) }], {});
}

/** Problems, each with answers and what they earn: a credit, or the kind of refusal. */
export const GRADED = [
  [
    'answer: 45/1024',
    {
      '45/1024': 1,
      '90 / 2048': 1,
      '\\frac{45}{1024}': 1,
      'p = 0.0439453125': 1,
      '0.044': 'input',
      '0.045': 0,
      '45/2^10': 'input',
      '(40+5)/1024': 'input',
    },
  ],
  [
    'answer: 1024',
    {
      '1,024': 1,
      '1 024': 1,
      '1.024e3': 1,
      '1.024 × 10^3': 1,
      '2^10 = 1024': 1,
      '-1024': 0,
      '2^10': 'input',
      '32*32': 'input',
      '32x32': 'input',
      '32(32)': 'input',
      '1025-1': 'input',
      '1000 + 48/2': 'input',
      '6!': 'input',
      '1024n': 'input',
      '1.024': 'input',
      '1, 2': 'input',
      constructor: 'input',
    },
  ],
  [
    'answer: { value: binomial(10, 2)/2^10, expression: true }',
    {
      'binomial(10,2)/2^10': 1,
      '\\binom{10}{2} 2^{-10}': 1,
      '45/1024': 1,
      '1/2^10': 0,
      'phi(46)': 'input',
      '9^9^9': 'limit',
    },
  ],
  [
    'answer: { value: 3^(10^30), mod: 7 }',
    { 4: 1, '-3': 1, '4 (mod 7)': 1, '4 mod 11': 'input', 5: 0, '1/2': 'input', '3^4': 'input' },
  ],
  [
    'answer: { value: 200 * ln(100), within: 0.01 }',
    { 921.03: 1, '921,04': 1, '≈ 921.034…': 1, 921.02: 0, '200 ln 100': 'input' },
  ],
  ['answer: { value: 200, within: 1% }', { 198: 1, 202: 1, 202.01: 0 }],
  ['answer: isprime(561)', { false: 1, 'No.': 1, T: 0, perhaps: 'input' }],
  [
    'answer: factors(12)',
    { '2, 2, 3': 1, '[2,2,3]': 1, '2 2 3': 1, '2, 3, 2': 0, '2, 3': 0, none: 0, '2^2, 3': 'input' },
  ],
  [
    'answer: { value: {8, 45}, mod: 53 }',
    { '45, 8': 1, '±8': 1, '{8, -8, 61}': 1, 'x = 8 or x = 45': 1, '\\{8, 45\\}': 1, 8: 0, '8, 45, 1': 0, '∅': 0 },
  ],
  ['answer: set(x for x in 1..9 if x > 9)', { none: 1, '{}': 1, 0: 0 }],
  [
    'answer: {[1, 2], [3, 4]}',
    {
      '(3, 4), (1, 2)': 1,
      '{[1,2],[3,4]}': 1,
      '1-2, 3-4': 1,
      '1, 2, 3, 4': 'input',
      '1 2; 3 4': 1,
      '(1, 2)': 0,
      '(2, 1), (3, 4)': 0,
    },
  ],
  ['answer: [[1, 2]]', { '(1, 2)': 1, '[[1, 2]]': 1, '(1, 2)2': 'input', '1-2': 1 }],
  ['answer: { value: [4, 3], expression: true }', { '2^2, 1+2': 1, ['3000!, '.repeat(999)]: 'limit' }],
  ['answer: [[1, -2], [3, -4]]', { '1 -2\n3 -4': 1, '[1 -2; 3 -4]': 1, '1 - 2, 3 - 4': 0 }],
  ['answer: [true, false]', { 'true, false': 1, 'no, yes': 0 }],
  [
    'answer: { value: 6, check: jacobi(answer, 77) = 1 and 60 / answer > 1 and not any(x^2 mod 77 = answer for x in 1..77) }',
    { 6: 1, 10: 1, 4: 0, 0: 0, '1/2': 0 },
  ],
  ['answer: { value: 1, check: count(x for x in 1..answer) = 1 }', { 1: 1, 2: 0, 1000000000: 'limit' }],
  [
    'answers:\n  x: { value: 2, check: 3*x + 5*y = 1 }\n  y: { value: -1, check: 3*x + 5*y = 1 }',
    { 'x: -3; y: 2': 1, 'y = -1, x = 2': 1, 'x: 2; y: 2': 0, 'x: 2': 'input' },
  ],
  [
    'let: { first: 32 }\nanswers:\n  first: first\n  second: { value: first^2 mod 341, follow: first^2 mod 341, weight: 3 }',
    {
      'first: 32; second: 1': 1,
      'first: 33; second: 66': 0.75,
      'first: 33; second: 1': 0.75,
      'first: 32; second: 66': 0.25,
    },
  ],
  ['answers:\n  big: { value: 1, weight: 99 }\n  small: 2', { 'big: 1; small: 3': 0.9 }],
  [
    'answers:\n  constructor: 1\n  m: 2\n  d: 3',
    { 'constructor: 1; m: 2; d: 3': 1, 'd: 2; m: 3; constructor: 1': 1 / 3 },
  ],
  [
    'answer:\n  value: 4\n  mistakes:\n    - { value: 2^2, says: Never. }\n    - { value: 2, says: Half., credit: 50% }',
    { 4: 1, 2: 0.5, 3: 0 },
  ],
  [
    'let: { k: 2 }\nanswer: { value: 1/binomial(n, k), over: { n: 3..3000 } }',
    {
      '2/(n(n-1))': 1,
      '\\frac{2}{n^2 - n}': 1,
      '\\binom{n}{2}^{-1}': 1,
      '1/{n \\choose 2}': 1,
      'p(n) = 2(n−2)!/n!': 1,
      '\\frac{1}{\\frac{n(n-1)}{2}}': 1,
      '2(n-3)/(n(n-1)(n-3))': 1,
      '2/n²': 0,
      '1/(n-n)': 0,
      '2/n(n-1)': 'input',
      '1/binomial(n,k)': 'input',
      'phi(n)': 'input',
      'n^n^n': 0,
      '2/(n(n-1)) + 0*n^n^n': 'limit',
    },
  ],
  [
    'answer: { value: 2*n*ln(n), over: { n: 2..10^6 } }',
    {
      '2n ln n': 1,
      '2nlnn': 1,
      'n \\ln(n^2)': 1,
      '2n \\log_2 n \\ln 2': 1,
      '2n log2(n)': 0,
      '2n log n': 'input',
      'ln 2n': 'input',
    },
  ],
  ['answer: { value: 1 - exp(-n), over: { n: 1..10^5 } }', { '1 - e^{-n}': 1, '1 - e⁻ⁿ': 1, 1: 0, '1 - e^(-2n)': 0 }],
  [
    'answer: { value: ceil(sqrt(x_1) / eps), over: { x_1: 1..99, eps: [0.1, 0.03] } }',
    { '\\lceil \\sqrt{x_{1}}/\\varepsilon \\rceil': 1, '⌈√x1 / ε⌉': 1, '|sqrt(x1)/eps|': 0 },
  ],
  [
    'answer: { value: 4^(k*n) * n^2 * k, over: { n: 1..99, k: 1..9 } }',
    {
      '4^(kn)n^2k': 1,
      '4ᵏⁿn²k': 1,
      '(4^k)^n kn^2': 1,
      '(4^k)^n(kn^2)': 1,
      'n^2k4^kn': 'input',
      'n^2k(4^k)^n mod 10^999': 1,
      '(2^k)^2n n^2k': 'input',
      'e^-2n': 'input',
      'e^2n': 'input',
    },
  ],
  [
    'answer: { value: 1/(1 + exp(n)), over: { n: 1..1000 } }',
    { 'e^-n/(1 + e^-n)': 1, '1 - 1/(1 + e^-n)': 'limit', 'e^-n': 0, '1/(1 + e)': 0, 0: 0 },
  ],
  ['answer: { value: n*(2*e - 1), over: { n: 1..99 } }', { 'n(2e - 1)': 1, 'n(2e-1)': 'input', '1e-1 n': 0 }],
  ['answer: { value: x, over: { x: 0..100 }, mod: 101 }', { 'x^(101^9)': 1, 'x + 101': 1, 'x^2': 0 }],
  [
    'answers:\n  f: { value: n^2, over: { n: 1..99 } }\n  g: { value: 2*n^2, follow: 2*f, over: { n: 1..99 } }',
    { 'f: n n; g: 2n^2': 1, 'f: n; g: 2n': 0.5 },
  ],
  [
    'answer: { options: [Fermat, "Lehmer, D. H.", Miller–Rabin, $n^2$], shuffle: false, value: {1, 3} }',
    {
      'a, c': 1,
      CA: 'input',
      ac: 1,
      'C A': 1,
      '(a) and (c)': 1,
      'miller rabin; Fermat': 1,
      'Lehmer, D. H., n^2': 0,
      a: 0,
      none: 0,
      f: 'input',
      '1, 3': 'input',
    },
  ],
  [
    'answer: { options: [O(n), o(n), -1, 1], shuffle: false, value: 2 }',
    { 'o(n)': 1, 'O(n)': 0, b: 1, 1: 0, 'a, b': 'input' },
  ],
  ['answer: { options: [$n!$, $n$], shuffle: false, value: 1 }', { 'n!': 1, n: 0 }],
  ['answer: { accept: [n!] }', { 'n!': 1, 'N !': 1, n: 0 }],
  [
    "answer: { accept: [Erdős–Rényi, Bezout's, x̄, f'] }",
    { 'Erdos-Renyi': 1, 'erdös rényi!': 1, Bézouts: 1, 'Bézout’s': 1, x: 0, f: 0 },
  ],
  ['answer: { options: [b, a], shuffle: false, value: 1 }', { '(a)': 1, '(b)': 0, a: 'input' }],
  [
    'answer: { accept: [Las Vegas, Vegas], mistakes: [{ value: Monte Carlo, says: That may err., credit: 0.1 }] }',
    { 'las  VEGAS.': 1, lasvegas: 1, '“Vegas”': 1, 'monte-carlo': 0.1, Reno: 0 },
  ],
  [
    "answer: { accept: [Gauß, Øystein, Miller–Rabin, 'divide and conquer', 'the union bound', 'D. H. Lehmer', 'a - b', 1.5] }",
    {
      Gauss: 1,
      Oystein: 1,
      'Miller - Rabin': 1,
      'Divide & conquer': 1,
      'a union bound.': 1,
      'DH, Lehmer': 1,
      Gaus: 0,
      ab: 0,
      b: 0,
      15: 0,
    },
  ],
  [
    "answer: { accept: ['O(n log n)'] }",
    { 'O(n*log(n))': 1, 'O(NlogN)': 1, '\\mathcal{O}(n \\lg n)': 1, 'o(n log n)': 0, 'O(n)': 0, 'Θ(n log n)': 0 },
  ],
  [
    'text: Find $2^{10}$.\nanswer: 1024',
    { '2^10 = 1024': 1, '2^10 = 1000': 0, '4^5 = 1000': 'input', '2^9 = 1024': 'input', '1.0e3': 'input', 1000: 0 },
  ],
  [
    'text: Which is larger, $n^2$ or $2^n$?\nanswer: { value: 2^n, over: { n: 5..60 } }',
    {
      'n^2 = 2^n': 'input',
      'n^2 = n^3': 0,
      'T(n) = 2 * 2^(n-1) = 2^n': 1,
      'y = 2^n': 1,
      'n = 2^n': 'input',
      'T(n)!=2^n': 'input',
    },
  ],
  [
    'answer: { value: 1/400, within: 1%, expression: true }',
    { '2.5 e-3': 1, '1/20^2 ≈ 0.0025': 1, 'about 0.00251': 1, '2.5 e': 0 },
  ],
  [
    'answer: { value: 2^35 mod 561, expression: true }',
    { '2^35 mod 561': 1, '263 (mod 561)': 1, '824 mod 561': 1, 824: 0 },
  ],
  [
    'answer: { value: 9n/8, over: { n: 1..200 } }',
    {
      '1.125n': 1,
      '1,1250n': 1,
      '1,125n': 'input',
      '1{,}125n': 'input',
      '1\\frac18n': 'input',
      '1.13n': 'input',
      '0,5n': 0,
      '1.2n': 0,
    },
  ],
  [
    "answer: { value: 'log(n, l)', over: { n: 2..200, l: 2..9 } }",
    {
      'log(n)/log(l)': 1,
      'Ln(n)/LN(ℓ)': 1,
      '\\log_\\ell n': 1,
      'log10(n)/log10(l)': 1,
      'log(l)/log(n)': 0,
      'log(n)/ln(l)': 'input',
    },
  ],
  [
    "answer: { value: 'n*sum(1/i for i in 1..n)', over: { n: 1..300 } }",
    {
      nH_n: 1,
      'n H(n)': 1,
      nHₙ: 1,
      'nH_{n-1} + 1': 1,
      'n\\sum_{k=1}^{n} \\frac{1}{k}': 1,
      'Σ_{i=1}^n n/i': 1,
      'sum(n/j, j, 1, n)': 1,
      'nH_{n+1}': 0,
      'sum(n/j for i in 1..n)': 'input',
      '\\sum 1/i': 'input',
    },
  ],
  [
    'text: Give a closed form for $\\sum_{i=1}^{n-1} i$.\nanswer: { value: binomial(n, 2), over: { n: 2..99 } }',
    { 'nCr(n, 2)': 1, 'n choose 2': 1, '\\sum_{i=1}^{n-1} i': 'input' },
  ],
  [
    'answer: { value: gcd(n, 6), over: { n: 1..99 }, expression: true }',
    { 'gcd(6, n)': 1, 'gcd(n, 12)': 0, 'phi(n)': 'input' },
  ],
  [
    'answers: { mean: 7/2, variance: 35/12, largest: 6 }',
    {
      '(a) 7/2 (b) 35/12 (c) 6': 1,
      'a) mean: 3.5\nb) variance: 3\nc) largest: 5': 1 / 3,
      '7/2\n35/12\n6': 1,
      '(a) 7/2 (c) 6': 'input',
      '7/2; 2.92; 6': 'input',
    },
  ],
  [
    "answer: { value: '{3, 5, 7}', partial: true }",
    { '7, 5, 3': 1, '3, 5': 2 / 3, '3, 5, 7, 9, 1': 1 / 3, '3, 4': 0, '1, 2, 3, 4, 5, 6, 7': 0, none: 0 },
  ],
  [
    "answer: { options: [p, q, r, s], value: '{1, 3}', shuffle: false, partial: true }",
    { a: 0.5, 'a, b, c': 0.5, 'a, b, c, d': 0 },
  ],
  [
    'answer: { growth: n * log2(n), mistakes: [{ value: n^2, says: That is the worst case., credit: 0.5 }] }',
    {
      ...{
        'Θ(n log n)': 1,
        'T(n) = O(n lg n)': 1,
        '\\Omega(n \\ln n)': 1,
        '3n ln n + n': 1,
        'log(n!)': 1,
        '2(n+1)H_n - 4n': 1,
      },
      ...{
        'n log(n^2 + 1)': 1,
        '(n + log n)^2 - n^2': 1,
        'n ceil(log2 n)': 1,
        '(1 + 1/n)^n n log n': 1,
        'binomial(n, 2)': 0.5,
      },
      ...{
        'n log log n': 0,
        'n log^2 n': 0,
        'n^1.01': 0,
        'n log n / log log log n': 0,
        'o(n log n)': 0,
        'ω(n log n)': 0,
      },
      ...{
        '2^(log n) log n': 'input',
        'n - n': 'input',
        '(-1)^n n': 'input',
        'O(m)': 'input',
        'O(n) = O(n log n)': 'input',
      },
    },
  ],
  ['let: { r: log2(3) }\nanswer: { growth: n^r }', { '3^(lg n)': 1, 'n^1.584962501': 'input' }],
  [
    'let: { r: ln(3) }\nanswer: { value: r*n, over: { n: 1..9 } }',
    { 'n ln 3': 1, 'Sum[ln 3, {i, 1, n}]': 1, 'sum(ln 3, i=1..n)': 1 },
  ],
  [
    "answer: '{1/3, 2}'",
    { 'f(x) = {1/3,2}': 1, '{x = 1/3, x = 2}': 1, '0.33, 2': 'input', '{{1/3}, 2}': 'input', 'S != {1/3, 2}': 'input' },
  ],
  ['answer: 6/5', { '1,2': 1, '(1,2)': 'input', 'P(min(X, Y) = 1, Z = 2) = 1.2': 1 }],
  [
    'answer: { options: [p, q, r], value: {1, 2}, shuffle: false, mistakes: [{ value: 1, says: Half., credit: 0.5 }] }',
    { a: 0.5, b: 0 },
  ],
  ['answer: { growth: 1 }', { 'O(1)': 1, '2 + 1/n': 1, 'O(n)': 0, '1/n': 0, 'log log n': 0 }],
  [
    'answer: { growth: 4^n / sqrt(n) }',
    { 'binomial(2n, n)': 1, '2^(2n + 1) n^(-1/2)': 1, '4^n': 0, '2^n': 0, 'n!': 0, '2^(n^2)': 0 },
  ],
  [
    'let: { a: 3 }\nanswer: { growth: n^log2(a) }',
    { '3^(lg n)': 1, 'n^(ln 3 / ln 2)': 1, 'n^1.58': 'input', 'n^1.5': 'input', 'n^1.7': 0 },
  ],
  [
    'answer: { growth: n^2 + m^2, over: [n, m] }',
    {
      '(n + m)^2': 1,
      'max(n, m)^2': 1,
      'n^2 + nm + m^2 log 2': 1,
      'n^2': 0,
      nm: 0,
      'n^2 + m^2 log n': 0,
      'n^2 - m': 'input',
    },
  ],
];
