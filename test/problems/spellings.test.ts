// One table of spellings, against every kind of answer that could take them.
import { describe, expect, test } from 'vitest';
import { grade, solve } from '../../src/problems/exercise.js';
import { DEFAULT_SETTINGS } from '../../src/problems/kind.js';
import { outcome } from '../formula/support.js';
import { exerciseWith } from './authored.js';

const tex = String.raw;
const builtIn = (kind, given) => ({ kind, given, settings: DEFAULT_SETTINGS });
const earned = (exercise, typed) => {
  const result = outcome(() => grade(exercise, typed).credit);
  return typeof result === 'string' ? result.split(':')[0] : result;
};
const [RIGHT, WRONG, BACK] = [1, 0, 'input'];

/** Each is a problem whose answer holds the value, and how a spelling of it is put into that answer. */
const custom = (value, more = '') => ({
  number: [exerciseWith(`answer: { value: ${value}${more} }`)],
  expression: [exerciseWith(`answer: { value: ${value}, expression: true${more} }`)],
  field: [exerciseWith(`answers: { u: 1, v: { value: ${value}${more} } }`), (typed) => `u: 1; v: ${typed}`],
});
const collections = (value, more = '') => ({
  list: [exerciseWith(`answer: { value: '[0, ${value}]'${more} }`), (typed) => `0, ${typed}`],
  set: [exerciseWith(`answer: { value: '{0, ${value}}'${more} }`), (typed) => `{${typed}, 0}`],
});
const formula = (value) => ({ formula: [exerciseWith(`answer: { value: ${value}, over: { n: 1..9 } }`)] });
const select = (value) => ({ select: [builtIn('select', { list: `${value}, 10000`, k: '1' })] });
const chance = (span) => ({ chance: [builtIn('comparison-chance', { i: '1', j: `${span}` })] });
const identity = (value) => ({
  identity: [builtIn('identity', { equation: `x + ${value} = x` }), (typed) => `point: x=0; left: ${typed}; right: 0`],
});
const freivalds = (value) => ({
  freivalds: [
    builtIn('freivalds', { a: `${value}; 1`, b: '1', c: '0; 0' }),
    (typed) => `r: 1; left: ${typed}, 1; right: 0, 0`,
  ],
});

/** `items` may stand in a list too. `whole` has a label or working, and so must be the whole answer. */
const TABLE = [
  {
    kinds: { ...custom('1/4'), ...formula('1/4'), ...select('1/4'), ...chance(8) },
    lists: collections('1/4'),
    items: {
      [RIGHT]: [
        '1/4',
        '2/8',
        '0.25',
        '.25',
        '25%',
        '¼',
        '2.5e-1',
        '0{,}25',
        tex`\frac{1}{4}`,
        tex`$\dfrac14$`,
        'Fraction(1, 4)',
        '１／４',
      ],
      [WRONG]: ['1/5', '0.2', '0.35'],
    },
    whole: {
      [RIGHT]: [
        '0,25',
        '25 %',
        'p = 1/4',
        'P(X=1) = 1/4',
        'E[X] = 1/4',
        tex`\Pr[X \ge 1] = 2/8 = 0.25`,
        '1/2 * 1/2 = 1/4',
        'The answer is 1/4.',
        '**1/4**',
      ],
      [WRONG]: ['P(X=1) = 1/2'],
      [BACK]: ['1/2 = 1/4', '1/2 * 1/3 = 1/4', 'p != 1/4', 'p ≠ 1/4', 'p <= 1/4', 'p = 1/2 or p = 1/4'],
    },
  },
  {
    kinds: { ...custom('1/3'), ...formula('1/3'), ...chance(6) },
    lists: collections('1/3'),
    items: {
      [RIGHT]: [tex`0.\overline{3}`, tex`0.3\bar3`, '0.3̅', '0.(3)'],
      [WRONG]: ['0.3', '0.34', '333/1000'],
      [BACK]: ['0.33', '33.3%', '3.3e-1', '0.3(3)'],
    },
    whole: {
      [RIGHT]: ['1/3 ≈ 0.33', '0.333 ≈ 1/3', tex`\frac13 \approx 33\%`, '2/6 = 0.33'],
      [BACK]: ['1/3 ≈ 0.35', '0,333'],
    },
  },
  {
    kinds: { ...custom('5/2'), ...formula('5/2'), ...select('5/2') },
    lists: collections('5/2'),
    items: { [RIGHT]: ['2 1/2', '2½', tex`2\frac{1}{2}`, tex`2\tfrac12`, '2{,}5'], [BACK]: ['2{,}500', '2 250/500'] },
    whole: { [RIGHT]: ['2,5', '2 + 1/2'], [BACK]: ['2,500'] },
  },
  {
    kinds: { ...custom('2000'), ...formula('2000'), ...select('2000'), ...identity('2000') },
    lists: { ...collections('2000'), ...freivalds('2000') },
    items: {
      [RIGHT]: [
        '2000',
        '2,000',
        '2 000',
        "2'000",
        '2_000',
        '2{,}000',
        tex`2\,000`,
        '2e3',
        '2000.0',
        '٢٠٠٠',
        'Integer(2000)',
      ],
      [WRONG]: ['2001', '-2000'],
    },
    whole: {
      [RIGHT]: ['2 × 10³', '2*1000 = 2000', '2000 = 2*1000', 'y = 2000.'],
      [BACK]: ['1999 = 2000', 'y != 2000'],
    },
  },
  {
    kinds: {
      ...custom('-1'),
      ...formula('-1'),
      ...select('-1'),
      ...identity('-1'),
      jacobi: [builtIn('jacobi', { a: '3', n: '7' })],
    },
    lists: { ...collections('-1'), ...freivalds('-1') },
    items: { [RIGHT]: ['-1', '−1', '–1', '(-1)', '-1.0'], [WRONG]: ['1'] },
    whole: {
      [RIGHT]: ['J(3, 7) = -1', '(-1)^3 = -1', '[1] -1'],
      [WRONG]: ['J(3, 7) = 1'],
      [BACK]: ['1 = -1', 'J(3, 7) != -1', '(3/7)!=-1'],
    },
  },
  {
    kinds: {
      ...custom('263', ', mod: 561'),
      witness: [builtIn('witness', { n: '561' }), (typed) => `base: 2; value: ${typed}`],
    },
    lists: {
      ...collections('263', ', mod: 561'),
      sequence: [
        builtIn('miller-rabin', { n: '561', base: '2' }),
        (typed) => `k: 4; m: 35; sequence: ${typed}, 166, 67, 1; verdict: composite`,
      ],
    },
    items: {
      [RIGHT]: ['263', '-298', '263 mod 561', '263 (mod 561)', 'Mod(263, 561)', tex`263 \pmod{561}`],
      [WRONG]: ['264'],
      [BACK]: ['263 mod 1000', 'Mod(263, 1000)', '263 (mod 560)'],
    },
    whole: {
      [RIGHT]: ['2^35 = 263', '2³⁵ ≡ 263 (mod 561)', '2^35 mod 561 = 263', '263 = -298'],
      [WRONG]: ['2^35 = 264'],
      [BACK]: ['264 = 263', '2^35 ≡ 263 (mod 1000)'],
    },
  },
];

describe.each(TABLE.map((row) => [row.items[RIGHT][0], row]))(
  'the spellings of %s',
  (_, { kinds, lists, items, whole }) => {
    const rows = (table) =>
      Object.entries<string[]>(table).flatMap(([result, texts]) => texts.map((text) => [text, result]));
    const cases = [
      ...Object.entries(kinds).map(([name, kind]) => [name, kind, [...rows(items), ...rows(whole)]]),
      ...Object.entries(lists).map(([name, kind]) => [name, kind, rows(items)]),
    ];
    test.each(cases)('in a %s', (_name, [exercise, put = (typed) => typed], expected) => {
      // A wrong value may leave some credit for the rest of the answer.
      const resultOf = (text) => `${earned(exercise, put(text))}`.replace(/^0\..*/, '0');
      expect(Object.fromEntries(expected.map(([text]) => [text, resultOf(text)]))).toEqual(
        Object.fromEntries(expected),
      );
    });
  },
);

describe('while verdicts are held, whether an answer is sent back does not depend on the key', () => {
  const isSentBack = (exercise, typed) => typeof earned({ ...exercise, held: true }, typed) === 'string';
  const authored = (...lines) => lines.map((line) => exerciseWith(`text: Find 2^10.\nanswer: ${line}`));
  const cut = (graph) => builtIn('min-cut', { graph });

  test.each([
    [
      authored('5/36', '1/4', '1024', '2369/140'),
      [
        '0.139',
        '0.25',
        '0.5',
        '17',
        '1,024',
        '1.0e3',
        '2^10 = 1024',
        '2^10 = 1000',
        '4^5 = 1000',
        '5/36 ≈ 0.139',
        '1 = 2',
      ],
    ],
    [authored("'{}'", "'{1/3, 2}'", "'{[1, 2], [3, 4]}'"), ['0.33, 2', '1, 2, 3, 4', '1-2, 3-4', '(1, 2)', 'none']],
    [
      authored('{ value: 1, check: count(x for x in 1..answer) = 1 }', '{ value: 1, check: answer = 1 }'),
      ['1000000000'],
    ],
    [
      authored(...['n/3', '1/(1 + exp(n))', 'n^2'].map((value) => `{ value: ${value}, over: { n: 1..1000 } }`)),
      ['0.33n', '1 - 1/(1 + e^-n)', 'n^n^n', 'n^2 + 0*n^n^n', 'n^2 = n/3', 'log n'],
    ],
    [
      authored(...['n^log2(3)', '(n + m) log(n + m)', '1'].map((growth) => `{ growth: ${growth}, over: [n, m] }`)),
      ['n^1.58', 'n log n + m log m', 'n - m', 'o(n)'],
    ],
    [['7', '8'].map((j) => builtIn('comparison-chance', { i: '1', j })), ['0.286', '0.25', '0.2']],
    [
      [cut('1-2-3-1, 3-4'), cut('1-2-3-4-1, 2-4, 1-3, 4-5')],
      ['4', '5', '{4}'],
    ],
  ])('case %#', (exercises, answers) => {
    for (const typed of answers)
      expect(new Set(exercises.map((exercise) => isSentBack(exercise, typed))).size, typed).toBe(1);
    for (const exercise of exercises) expect(earned({ ...exercise, held: true }, solve(exercise).answer)).toBe(1);
  });

  test('a decimal that may be rounded is sent back, unless there is a tolerance', () => {
    const [exact, tolerant] = authored('1/4', '{ value: 1/4, within: 0.01 }');
    expect(['0.25', '0.77', '1/4', '0.5'].map((typed) => isSentBack(exact, typed))).toEqual([true, true, false, false]);
    expect(earned({ ...tolerant, held: true }, '0.251')).toBe(1);
  });
});
