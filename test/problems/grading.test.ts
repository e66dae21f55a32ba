import { describe, expect, it } from 'vitest';
import { grade, selfTest, state } from '../../src/problems/exercise.js';
import { DEFAULT_SETTINGS } from '../../src/problems/kind.js';

function problem(kind, given, settings = {}) {
  return { kind, given, settings: { ...DEFAULT_SETTINGS, ...settings }, difficulty: 'easy' };
}

const CHAIN = '(117/271) = (271/117) = (37/117) = (117/37) = (6/37)';
const PROBLEMS = {
  chain: problem('jacobi-steps', { a: '117', n: '271' }),
  residues: problem('residues', { m: '17' }),
  lecture: problem('jacobi-steps', { a: '1001', n: '9907' }),
  bottoms: problem('jacobi-steps', { a: '19', n: '45' }),
  units: problem('residues', { m: '35' }),
  chance: problem('comparison-chance', { i: '3', j: '16' }),
  powers: problem('pratt', { n: '349' }),
  roots: problem('square-roots', { a: '9', m: '20' }),
  noRoots: problem('square-roots', { a: '2', m: '9' }),
  witness: problem('witness', { n: '2047' }),
  liar: problem('liar', { n: '91' }),
  round: problem('miller-rabin', { n: '561', base: '2' }),
  euler: problem('solovay-strassen', { n: '1905', base: '2' }),
  composite: problem('primality', { n: '1729' }),
  prime: problem('primality', { n: '97' }),
  pratt: problem('pratt', { n: '1093' }),
  carmichael: problem('carmichael', { n: '2465' }),
  cycle: problem('matching', { graph: '1-2, 2-3, 3-4, 4-5, 5-6, 6-1' }),
  star: problem('matching', { graph: 'a-b, a-c, a-d, d-e, e-f, f-d' }, { certify: true }),
  select: problem('select', { list: '9007199254740993, 9007199254740992, 1', k: '3' }),
  pivots: problem('quickselect', { list: '5, 9, 2, 7, 1, 8, 3', k: '6' }),
  product: problem('freivalds', { a: '1 2; 3 4', b: '5 6; 7 8', c: '20 21; 43 50' }),
  identity: problem('identity', { equation: '(x+y)^2 = x^2+y^2' }),
  rounds: problem('rounds', { error: '1/10', target: '1/1000' }),
};

describe('every valid answer earns full credit', () => {
  it.each([
    ['chain', `${CHAIN} = (2/37)(3/37) = -(3/37) = -(1/3) = -1`],
    ['chain', '= (37/117) = (6/37) = -(3/37) = -(1/3) = -1'],
    ['chain', `${CHAIN} = (3/37)(2/37) = (1/3)(2/37) = (2/37) = -1`],
    ['composite', 'verdict: composite; evidence: 19*91 = 1729'],
    ['chain', '(117/271) = (271/117) = (117/37) = (6/37) = -(3/37) = -(37/3) = -(1/3) = -1'],
    ['chain', '(117/271) = (9/271)(13/271) = (13/271) = (11/13) = (2/11) = -1'],
    ['chain', '(117/271) = (3/271)^2(13/271) = (13/271) = (271/13) = (-2/13) = (-1/13)(2/13) = -1'],
    ['chain', '(117/271) = (37/117) = (2/37)(3/37) = -(37/3) = -1'],
    ['lecture', '(1001/9907) = (7/9907)(11/9907)(13/9907) = (9907/7)(9907/11)(9907/13) = (2/7)(7/11)(1/13) = -1'],
    [
      'lecture',
      '(1001/9907) = (898/1001) = (2/1001)(449/1001) = (103/449) = (37/103) = (29/37) = (8/29) = (2/29)^3 = -1',
    ],
    ['bottoms', '(19/45) = (19/3)^2(19/5) = (19/5) = (4/5) = 1'],
    ['bottoms', '(19/45) = (1/9)(4/5) = 1'],
    ['powers', '349: 2, 4*3*29; 29: 2, 4*7'],
    ['residues', '1² ≡ 1, 2² ≡ 4, 3² ≡ 9, 4² ≡ 16, 5² ≡ 8, 6² ≡ 2, 7² ≡ 15, 8² ≡ 13'],
    ['witness', 'base: 3; value: 3^1023 ≡ 1565 (mod 2047)'],
    ['identity', 'point: x=1, y=2; left: (1+2)^2 = 9; right: 1 + 4 = 5'],
    ['liar', '464'],
    ['residues', '±1, ±2, ±4, ±8'],
    ['roots', '-3 3 7 -7'],
    ['noRoots', 'none'],
    ['witness', 'value: -482; base: 2050'],
    ['witness', `base: 23; value: ${23n ** 1023n % 2047n}`],
    ['round', 'k: 4; m: 35; sequence: 263 166 67 1 1; verdict: Composite'],
    ['composite', 'verdict: composite; evidence: factor 247'],
    ['composite', 'verdict: composite; evidence: 1729 = 7 × 13 × 19'],
    ['pratt', '13: 7, 2*3; 1093: 5, 13*7*3*2'],
    ['cycle', '(2,3), (4,5), (6,1)'],
    ['star', 'matching: A-C, f-d; barrier: {a}'],
    ['select', '2^53+1'],
    ['pivots', '5, 9, 7, 8'],
    ['pivots', '5, 9, 7'],
    ['product', 'r: (0, 1); left: [22, 50]; right: 21 50'],
    ['identity', 'point: y=-1, x=3; left: 4; right: 10'],
    ['rounds', '3'],
  ])('%s: %s', (name, answer) => expect(grade(PROBLEMS[name], answer)).toMatchObject({ credit: 1 }));

  it('agrees with brute force on every base, for witnesses and liars', () => {
    for (let a = 2n; a < 90n; a++) {
      const power = a ** 45n % 91n;
      const lies = power === 1n || power === 90n;
      expect(grade(PROBLEMS.liar, `${a}`).credit === 1).toBe(lies);
      expect(grade(problem('witness', { n: '91' }), `base: ${a}; value: ${power}`).credit === 1).toBe(!lies);
    }
  });
});

describe('a wrong answer is told the first condition that fails, and keeps credit for what follows from it', () => {
  it.each([
    ['chain', '(117/271) = -1', 'not one rule', 0],
    ['chain', '(117/271) = 1', 'not one rule', 0],
    ['chain', '(3/7) = -(1/3) = -1', 'wrong start', 0],
    ['chain', `${CHAIN} = (37/6) = 1`, 'even bottom', 0.46],
    ['chain', `${CHAIN} = (3/37) = (37/3) = (1/3) = 1`, 'wrong sign', 0.85],
    ['chain', `${CHAIN} = (2/5)(3/37) = -(1/3) = -1`, 'not one rule', 0.46],
    ['composite', 'verdict: composite; evidence: 1729 = 7*1000', 'not a factor', 0],
    ['composite', 'verdict: composite; evidence: factor 7^2', 'not a factor', 0],
    ['round', 'k: 0; m: 560; sequence: 1; verdict: probably prime', 'wrong k or m', 0],
    ['residues', '1, 4, 9, 16', 'incomplete', 0],
    ['residues', '1, 4, 9, 16, 8, 2', 'incomplete', 0.33],
    ['units', '1, 4, 9, 16, 15', 'not a unit', 0],
    ['roots', '3, 17, 2', 'root of a factor only', 0.25],
    ['residues', Array.from({ length: 16 }, (_, i) => i + 1).join(), 'not a quadratic residue', 0],
    ['roots', 'none', 'incomplete', 0],
    ['noRoots', '4', 'not a square root', 0],
    ['witness', 'base: 2; value: 1', 'not a witness', 0],
    ['witness', 'base: 3; value: 7', 'wrong value', 0],
    ['witness', `base: 3; value: ${3n ** 2046n % 2047n}`, 'another power', 0.5],
    ['witness', `base: 3; value: ${3n ** 1022n % 2047n}`, 'exponent off by one', 0.5],
    ['witness', 'base: 2047; value: 0', 'base is 0 mod n', 0],
    ['witness', 'base: 1; value: 1', 'not a witness', 0],
    ['liar', '-1', 'trivial base', 0],
    ['round', 'k: 4; m: 35; sequence: 262 202 412 322; verdict: composite', 'slip in the power', 0.6],
    ['round', 'k: 4; m: 35; sequence: -5, 25, 64, 169; verdict: composite', 'wrong first term', 0.15],
    ['round', 'k: 3; m: 70; sequence: 166 67 1; verdict: composite', 'wrong k or m', 0.85],
    ['round', 'k: 4; m: 35; sequence: 263 166; verdict: composite', 'wrong length', 0.7],
    ['round', 'k: 1; m: 1; sequence: 1; verdict: probably prime', 'wrong k or m', 0],
    ['euler', 'power: 1; symbol: -1; verdict: composite', 'wrong symbol', 0.8],
    ['composite', 'verdict: prime; evidence: 1729: 2, 2^6*3^3', 'not a generator', 0],
    ['prime', 'verdict: composite; evidence: base 2, value 8', 'not a witness', 0],
    ['pratt', '1093: 5, 2^2*3*7*13', 'missing entry', 0.5],
    ['pratt', '1093: 4, 2^2*3*7*13; 13: 2, 2^2*3', 'not a generator', 0.7],
    ['pratt', '1093: 5, 2^2*3*91; 91: 2, 2*3^2*5', 'g^(p−1) is not 1', 0],
    ['pratt', '1093: 5, 2^3*3*7*13; 13: 2, 2^2*3', 'not a factor of p−1', 0.5],
    ['pratt', '97: 5, 2^5*3', 'wrong number', 0],
    ['carmichael', '85, 29', 'factor is not prime', 0.22],
    ['cycle', '1-2, 4-5', 'maximal, not maximum', 0.05],
    ['cycle', '1-2, 3-7', 'not a vertex', 0],
    ['cycle', '1-2, 2-3, 5-6', 'vertex used twice', 0],
    ['star', 'matching: a-b, d-e; barrier: none', 'barrier is not tight', 0.5],
    ['select', '9007199254740992', 'wrong rank', 0],
    ['pivots', '5, 8', 'wrong pivot', 0],
    ['product', 'r: 2 0; left: 38 86; right: 40 86', 'not a 0/1 vector', 0.4],
    ['product', 'r: 1 0; left: 1 1; right: 2 2', 'wrong left', 0],
    ['identity', 'point: x=1, y=2; left: 9; right: 4', 'wrong right', 0.5],
    ['rounds', '4', 'wrong count', 0],
    ['rounds', '66', 'wrong probability', 0],
    ['chain', '(117/271) = (256/257) = (1/257) = 1', 'not one rule', 0],
    ['chain', '(117/271) = (256/271) = (128/271) = (1/271) = 1', 'not one rule', 0],
    ['chain', '(117/271) = (35/117) = (12/35) = (3/35) = -(2/3) = 1', 'not one rule', 0.3],
    ['euler', 'power: 5; symbol: 1; verdict: composite', 'wrong power', 0.1],
    ['select', '1', 'counted from the largest', 0],
    ['chance', '2/13', 'off by one', 0],
    ['chance', '1/14', 'missing factor 2', 0],
    ['chance', '0.15', 'wrong probability', 0],
    ['chance', '0.17', 'wrong probability', 0],
    ['product', 'r: 1 0; left: 20 43; right: 20 43', 'wrong left', 0],
    ['product', 'r: 1 0; left: 19 43; right: 21 43', 'wrong right', 0.7],
    ['identity', 'point: x=1, y=0; left: 1; right: 1', 'point shows no difference', 0],
  ])('%s: %s', (name, answer, condition, credit) => {
    const marked = grade(PROBLEMS[name], answer);
    expect([marked.fault?.condition, marked.credit]).toEqual([condition, expect.closeTo(credit, 2)]);
  });
});

it.each([
  ['residues', '1, 2, 16', '{-1, 2, 1, 18}'],
  [
    'round',
    'k: 4; m: 35; sequence: 263 166 67 1; verdict: composite',
    'k=4, m=35, sequence: 263, 166, 67, 1, 1; verdict: not prime',
  ],
  ['pratt', '1093: 5, 2^2*3*7*13; 13: 2, 2^2*3', '13: 15, 3*2*2; 1093: 5, 2*3*7*13'],
  ['cycle', '1-2, 4-5', '5-4, 2-1'],
])('%s: %s means the same as %s', (name, one, other) => {
  expect(grade(PROBLEMS[name], one).meaning).toBe(grade(PROBLEMS[name], other).meaning);
});

it.each([
  ['witness', 'base: 3'],
  ['prime', 'verdict: prime'],
  ['identity', 'point: x=1; left: 9; right: 5'],
  ['chain', CHAIN],
  ['witness', 'base: 3; value: 3^1023'],
  ['round', 'k: 4; m: 35; sequence: 2³⁵, 2^70, 2^140, 2^280; verdict: composite'],
  ['residues', '1^2, 2^2, 3^2'],
  ['residues', '1, 4, 9, 16, 25, 36, 49, 64'],
  ['roots', '3^5'],
  ['liar', '2^35'],
  ['liar', '9 mod 90'],
  ['carmichael', '2464 = 5*17*29'],
  ['composite', 'verdict: composite; evidence: 5 = 7*247'],
  ['pratt', '1093: Mod(5, 1000), 2*3*7*13'],
  ['chance', '0.143'],
  ['liar', '34359738368'],
  ['pratt', '1093: 2^35, 2*3*7*13'],
  ['carmichael', '5, 17, 2465/85'],
  ['composite', 'verdict: composite; evidence: factor 1729/7'],
  ['identity', 'point: x=1, y=2; left: (1+2)(1+2); right: 5'],
  ['identity', 'point: x=1, y=2; left: (3)(3); right: 5'],
  ['identity', 'point: x=1, y=2; left: 9; right: 1 + 4'],
  ['product', 'r: 1 0; left: 5+2*7, 43; right: 20 43'],
  ['euler', 'power: 2^952; symbol: 1; verdict: probably prime'],
])('%s: %s is sent back at no cost', (name, answer) => {
  expect(() => grade(PROBLEMS[name], answer)).toThrow(expect.objectContaining({ kind: 'input' }));
});

it.each([
  [problem('witness', { n: '97' }), /prime/],
  [problem('liar', { n: '15' }), /no Miller–Rabin liar/],
  [problem('pratt', { n: '561' }), /not prime/],
  [problem('carmichael', { n: '341' }), /not a Carmichael/],
  [problem('freivalds', { a: '2', b: '3', c: '6' }), /equals/],
  [problem('identity', { equation: '2x = x+x' }), /equal/],
  [problem('select', { list: '1, 2', k: '3' }), /rank/],
])('refuses a given with no right answer: %#', (recipe, reason) => expect(() => selfTest(recipe)).toThrow(reason));

it.each([
  [problem('min-cut', { graph: '1-2:5, 2-3:1, 3-1:2' }), 'Weights are ignored.'],
  [problem('min-cut', { graph: '1-2, 1-2, 2-3, 3-1' }), 'Repeated edges dropped: 1.'],
  [problem('matching', { graph: '1->2, 2->3, 3->3' }), 'Directions are ignored. Loops dropped: 1.'],
  [problem('augmenting-path', { graph: '1-2:2, 2-3:1, 3-4:1', matching: '2-3' }), 'Weights are ignored.'],
])('warns of what a given graph loses: %#', (recipe, lost) => {
  const message = expect.stringContaining(`graph. ${lost} To keep the graph as it is written, use a custom problem`);
  expect(selfTest(recipe)).toEqual([{ kind: 'warning', key: 'given.graph', message }]);
});

it.each(['1-2, 2-3, 3-1, 4', '1: 2 3; 2: 1 3; 3: 1 2', 'petersen'])('has no warning for the simple graph %s', (graph) =>
  expect(selfTest(problem('matching', { graph }))).toEqual([]),
);

it('never uses the student’s own instance as its example', () => {
  const example = (n) => state(problem('carmichael', { n })).examples[0].blocks.at(-1).text;
  expect([example('561'), example('1105')]).toEqual(['5, 13, 17', '3, 11, 17']);
});
