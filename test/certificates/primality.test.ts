import { describe, expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkAksWitness } from '../../src/certificates/aks.js';
import { curveStep } from '../../src/certificates/curve-step.js';
import { checkEcpp, checkPrimality } from '../../src/certificates/primality.js';
import { readAnyCertificate } from '../../src/notation/numbers/certificate.js';
import { bigRange, trialFactors, trialIsPrime } from '../algorithms/reference.js';
import { MPU_CURVE, MPU_LUCAS, PARI_ECPP, PARI_N_MINUS_ONE, PRIMO } from './samples.js';

const conditionOf = (certificate) => checkPrimality(certificate)?.condition;
const conditionIn = (text) => conditionOf(readAnyCertificate(text));
const alone = (step) => conditionOf({ n: step.n, steps: [step], isChain: false });
const primesOf = (n) => trialFactors(n).map(({ prime }) => prime);

it.each(Object.entries({ PARI_ECPP, PARI_N_MINUS_ONE, PRIMO, MPU_CURVE, MPU_LUCAS }))(
  'accepts %s, with or without its line breaks',
  (_, text) => expect([text, text.replace(/\s+/g, ' ')].map(conditionIn)).toEqual([undefined, undefined]),
);

describe('a chain of curves', () => {
  const { n, steps } = readAnyCertificate(PARI_ECPP);
  const [first, ...rest] = steps;
  const chain = (...others) => conditionOf({ n, steps: others, isChain: true });
  const twistedOrder = 2n * n + 2n - first.m;

  it.each([
    ['singular curve', { a: 0n, b: 0n, x: 1n, y: 1n }],
    ['singular curve', { a: -3n, b: 2n, x: 2n, y: 2n }],
    ['point is off the curve', { y: first.y + 1n }],
    ['m is out of range', { m: 2n * first.m, s: 2n * first.s }],
    ['m is not s·q', { s: first.s + 1n }],
    ['m is not s·q', { s: -first.s, q: -first.q }],
    ['q is too small', { s: first.q, q: first.s }],
    ['mP is not infinity', { m: twistedOrder, s: 1n, q: twistedOrder }],
    ['mP is not infinity', { y: first.y + 1n, b: first.b + 2n * first.y + 1n }],
    ['sP is infinity', { a: 1n, b: 0n, x: 0n, y: 0n, m: n + 1n, s: 2n, q: (n + 1n) / 2n }],
  ])('fails on: %s', (condition, change) => expect(chain({ ...first, ...change }, ...rest)).toBe(condition));

  it('must be whole, in order, and about the right number', () => {
    expect(chain(first)).toBe('missing step');
    expect(chain(first, first, ...rest)).toBe('broken chain');
    expect(chain(...rest)).toBe('broken chain');
    expect(chain()).toBe('missing step');
  });

  // Every claim about every point, where the group is known by counting.
  const claims = (modulus, random, curves) =>
    range(1, curves).flatMap(() => {
      const [a, x, y] = range(1, 3).map(() => random.bigBetween(0n, modulus - 1n));
      const reach = Math.floor(2 * Math.sqrt(Number(modulus)));
      return bigRange(-reach, reach).flatMap((t) =>
        [1n, 2n, 3n, 4n].map((s) => curveStep({ n: modulus, t, s, a, x, y })),
      );
    });
  const countPoints = ({ n: p, a, b }) => {
    const squares = bigRange(0, Number(p) - 1).map((y) => (y * y) % p);
    const valueAt = (x) => (((x ** 3n + a * x + b) % p) + p) % p;
    return 1 + squares.flatMap((_, x) => squares.filter((square) => square === valueAt(BigInt(x)))).length;
  };

  it('accepts only a q that divides the number of points, and rejects a composite at the end', () => {
    const all = claims(101n, seededRandom('prime'), 40);
    const accepted = all.filter((step) => !checkPrimality({ n: 101n, steps: [step], isChain: true }));
    expect(accepted.length).toBeGreaterThan(5);
    expect(accepted.filter((step) => countPoints(step) % Number(step.q) !== 0)).toEqual([]);
    const endsBadly = all.filter((step) => alone(step) === 'not a prime');
    expect(endsBadly.length).toBeGreaterThan(5);
    expect(endsBadly.filter(({ q }) => trialIsPrime(q))).toEqual([]);
  });

  it('accepts no claim modulo a composite, and names the factor when an inversion fails', () => {
    const random = seededRandom('composite');
    const faults = [25n, 35n, 49n, 77n, 121n, 143n, 323n].flatMap((modulus) =>
      claims(modulus, random, 15).map((step) => checkPrimality({ n: modulus, steps: [step], isChain: true })),
    );
    expect(faults).not.toContain(undefined);
    expect(faults.findLast((found) => found.condition === 'failed inversion').message).toMatch(/(17|19) divides n/);
  });

  it('draws the line for q exactly at (n^¼ + 1)²', () => {
    const tooSmall = (q) => alone({ ...first, n: 11n ** 4n, m: 101n * q, s: 101n, q }) === 'q is too small';
    expect([144n, 145n].map(tooSmall)).toEqual([true, false]);
  });

  it('rejects a step that rests on itself', () => {
    const steps = bigRange(1, 100).map((a) => curveStep({ n: 101n, t: 1n, s: 1n, a, x: 2n, y: a }));
    expect(steps.filter((step) => countPoints(step) === 101).map(alone)).toContain('q is not smaller');
  });

  it('takes no steps for a proof only of a prime below 2^64', () => {
    const conditions = [1093n, 561n, 1n, -7n, 2n ** 89n - 1n].map((p) => checkEcpp(p, [])?.condition);
    expect(conditions).toEqual([undefined, 'not a prime', 'not a prime', 'not a prime', 'missing step']);
  });
});

describe('steps on n−1 and n+1', () => {
  const bases = bigRange(2, 14);
  const subsets = (items) => range(1, 2 ** items.length).map((mask) => items.filter((_, i) => (mask >> i) & 1));
  const attempts = {
    Pocklington: (n) => primesOf(n - 1n).flatMap((q) => bases.map((a) => ({ q, a }))),
    BLS3: (n) => primesOf(n - 1n).flatMap((q) => bases.map((a) => ({ q, a }))),
    BLS5: (n) =>
      subsets(primesOf(n - 1n)).flatMap((qs) => [7n, undefined].map((a) => ({ factors: qs.map((q) => ({ q, a })) }))),
    BLS15: (n) => primesOf(n + 1n).flatMap((q) => bases.map((lucasQ) => ({ q, lucasP: 1n + (lucasQ % 2n), lucasQ }))),
  };

  it.each(Object.keys(attempts))('%s proves many primes, and no composite', (type) => {
    const hard = [1729n, 2047n, 2465n, 2701n, 3277n, 5459n, 5777n, 8911n];
    const proved = [...bigRange(3, 700, 2), ...hard].filter((n) =>
      attempts[type](n).some((step) => !alone({ type, n, ...step })),
    );
    expect(proved.filter((n) => !trialIsPrime(n))).toEqual([]);
    expect(proved.length).toBeGreaterThan(50);
  });

  it.each([
    // 2047 = 23·89, and both are 1 modulo 22.
    ['n splits', { type: 'BLS5', n: 2047n, factors: [{ q: 2n }, { q: 11n }] }],
    ['too little factored', { type: 'BLS5', n: 1093n, factors: [{ q: 2n }] }],
    ['not a factor of n−1', { type: 'BLS5', n: 1093n, factors: [{ q: 1n }] }],
    ['not a prime', { type: 'BLS5', n: 1093n, factors: [{ q: 91n, a: 5n }] }],
    ['q is too small', { type: 'Pocklington', n: 2047n, q: 11n, a: 2n }],
    ['bad base', { type: 'Pocklington', n: 23n, q: 11n, a: 22n }],
    ['q is too small', { type: 'BLS3', n: 3277n, q: 7n, a: 2n }],
    ['q is too small', { type: 'BLS15', n: 5777n, q: 3n, lucasP: 1n, lucasQ: -1n }],
    ['n is not odd', { type: 'BLS3', n: 4n, q: 3n, a: 3n }],
    ['not a prime', { type: 'Small', n: 3215031751n }],
    ['missing step', { type: 'Small', n: 2n ** 89n - 1n }],
  ])('fails on: %s', (condition, step) => expect(alone(step)).toBe(condition));
});

it.each([
  ['bad sequence', MPU_CURVE.replace('LQ 22', 'LQ 0')],
  ['bad base', MPU_CURVE.replace('A  5', 'A  4')],
  ['m is not s·q', MPU_CURVE.replace('Q  2297612322987260054928384863', 'Q  0')],
  ['missing step', MPU_CURVE.replace(/Type BLS3[\s\S]*/, '')],
  ['missing step', MPU_CURVE.replace('N 8087', 'N 8088')],
  ['not a generator', MPU_LUCAS.replace('A 2', 'A 4')],
  ['bad base', MPU_LUCAS.replace('A[0]  3', '')],
  ['too little factored', MPU_LUCAS.replace('Q[2]  4093', '')],
  ['bad base', PARI_N_MINUS_ONE.replace('751, 2,', '751, 1,')],
  ['missing step', '[10000000000000000000000013, [2, 11, 23, 9881422924901185770751]]'],
  ['missing step', PRIMO.replace(/\[3\][\s\S]*/, '')],
  ['m is not s·q', PRIMO.replace(/S=\w+/, 'S=0')],
  ['mP is not infinity', PRIMO.replace(/J=\S+/, 'J=5')],
])('rejects a spoiled certificate: %s', (condition, text) => expect(conditionIn(text)).toBe(condition));

it('takes blocks in any order, and Primo’s steps on n−1 and n+1', () => {
  const [head, ...blocks] = MPU_CURVE.split(/(?=Type)/);
  expect(conditionIn([head, ...blocks.reverse()].join('\n'))).toBeUndefined();
  const primo = (n, step) => conditionIn(`[PRIMO - Primality Certificate] Format=4 [Candidate] N=${n} [1] ${step}`);
  expect([primo('$17', 'S=$2 B=$5'), primo('$17', 'S=$2 B=$1')]).toEqual([undefined, 'bad base']);
  expect([primo('$D', 'S=$2 Q=$2'), primo('$D', 'S=$2 Q=$3')]).toEqual([undefined, 'bad sequence']);
});

it('takes a failed AKS congruence as proof of a composite, and finds none for a prime', () => {
  expect(checkAksWitness(561, 7, 1)).toBeUndefined();
  expect(range(1, 9).map((a) => checkAksWitness(1009, 7, a).condition)).toEqual(Array(9).fill('not a witness'));
});

it('reads Primo’s format 3, whose steps have a type and name their next prime', () => {
  const hex = (value) => (value < 0n ? `-${(-value).toString(16)}` : value.toString(16)).toUpperCase();
  const primo = (n, steps) =>
    [
      `[PRIMO - Primality Certificate]\nVersion=3.0.9\nFormat=3\n\n[Candidate]\nN$=${hex(n)}\nHexadecimalSize=2`,
      ...[...steps, 'Type=0'].map((step, i) => `[${i + 1}]\n${step.replaceAll(' ', '\n')}`),
      '[Signature]\n1$=060F\n2$=A1B2',
    ].join('\n\n');
  expect(conditionIn(primo(23n, ['Type=1 S$=2 R$=B B$=5']))).toBeUndefined();
  expect(conditionIn(primo(23n, ['Type=1 S$=2 R$=D B$=5']))).toBeDefined();
  expect(conditionIn(primo(13n, ['Type=2 S$=2 R$=7 Q$=2']))).toBeUndefined();
  expect(conditionIn(primo(13n, ['Type=2 S$=2 R$=7 Q$=3']))).toBe('bad sequence');
  expect(conditionIn(primo(15n, []))).toBeDefined();

  // The sample's curves, rewritten with R in place of W.
  const { n, steps } = readAnyCertificate(PRIMO);
  const curves = PRIMO.split(/\[\d\]/)
    .slice(1)
    .map((section, i) => {
      const fields = [...section.matchAll(/([SABJT])=(-?)(?:0x|\$)?(\w+)/g)].map(
        ([, name, sign, digits]) => `${name}$=${sign}${digits}`,
      );
      return `Type=${section.includes('J=') ? 4 : 3} R$=${hex(steps[i].q)} ${fields.join(' ')}`;
    });
  expect(conditionIn(primo(n, curves))).toBeUndefined();
  expect(conditionIn(primo(n, curves.with(0, curves[0].replace(/R\$=/, '$&1'))))).toBeDefined();
});
