import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { stopIfQuadratic } from '../../commands/queries/common/search-limits.js';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { quicksort } from '../../src/algorithms/selection/quicksort.js';
import { LIMITS } from '../../src/limits.js';
import { testBot } from '../support/course.js';

const { course, folder } = testBot();
const { ok, send } = course();

it.each(COMMANDS.filter((command) => 'run' in command))('the example of $name runs', async ({ example }) => {
  expect(await send(example)).toMatchObject({ ok: true });
});

it.each([
  [
    '/prime 561 test:miller-rabin bases:2',
    { verdict: 'composite', witness: '2', factor: '33' },
    /^561 is composite[\s\S]*263[\s\S]*166[\s\S]*67[\s\S]*gcd\(66, 561\) = 33/,
  ],
  ['/prime 2^32+1 test:fermat bases:2', { verdict: 'probably-prime' }, /no bound[\s\S]*fooled.*641/],
  ['/prime 2^32+1 test:fermat bases:3', { verdict: 'composite' }, /3029026160/],
  ['/prime 97 test:lehmer bases:2,3', { verdict: 'probably-composite' }, /fooled. 97 is prime/],
  ['/prime 343 test:lehmer', { verdict: 'composite' }, /perfect power 7\^3/],
  ['/prime 1000003 test:miller', { verdict: 'prime' }, /Riemann/],
  ['/prime 1000003 test:consecutive', { verdict: 'probably-prime' }, /no proven bound/],
  ['/prime 2^521-1', { verdict: 'probably-prime' }, /4\^-40/],
  ['/prime 97 bases:2 rounds:5', { verdict: 'probably-prime' }, /rounds was not used/],
  ['/experiment identity size:5 trials:1', { predicted: 0.25 }, /1 trial,.*does not use size.*too few/],
  ['/prime 2^61-1', { verdict: 'prime' }, /Certain/],
  ['/jacobi (117/271)', { value: -1 }, /Euler[\s\S]*flip[\s\S]*reduce[\s\S]*pull out 2/],
  ['/jacobi 2 9', { value: 1 }, /does not make a a square/],
  ['/residues 20 a:9', { roots: ['3', '7', '13', '17'] }, /Chinese/],
  ['/factor 1', { factors: [] }, /no prime factors/],
  ['/verify 1093: 5, 2*3*7*13', { valid: true }, /tested directly: 3, 7, 13/],
  ['/verify 1093: 5, 2^2*3*91', { valid: false }, /91.*not prime/],
  ['/liars 703', { units: 648, fermat: 324, euler: 162, strong: 162 }, /liars.txt/],
  ['/matching a-b, a-c, a-d, a-a', { size: 1, barrier: ['a'] }, /\(4 \+ 1 - 3\)\/2 = 1[\s\S]*Loops dropped/],
  ['/matching 1-2, 2-3, 3-1, 4-5, 5-6, 6-4 method:tutte', { perfect: false }, /probability at most[\s\S]*x12/],
  ['/select median 10, 9, 100, 2 pivot:first', { value: '9' }, /pivot 10\n +\[9 2\] 10 \[100\]/],
  ['/quicksort 1, 2, 3, 4, 5, 6 pivot:first', { comparisons: 15 }, /15 comparisons/],
  ['/freivalds a:3 b:5 c:1 modulus:7 rounds:9', { equal: true }, /2\^-9/],
  ['/identity n(n+1)/2 = (n^2+n)/2', { equal: true }, /2\^-120/],
  ['/identity (2^61-1)x', { equal: false }, /Certain/],
  ['/power 2 35 561', { value: '263' }, /100011[\s\S]*17 +460 +359/],
  ['/power 7 -2 40', { value: '9' }, /inverse of 7 mod 40 is 23[\s\S]*23\^2/],
  ['/gcd 240 46', { value: '2', x: '-9', y: '47' }, /240·\(-9\) \+ 46·47 = 2/],
  ['/gcd 0 0', { value: '0' }, /convention/],
  ['/crt 2 mod 3, 3 mod 5, 2 mod 7', { value: '23', modulus: '105' }, /2·35·2[\s\S]*233/],
  ['/crt 1 mod 4, 3 mod 6', { value: '9', modulus: '12' }, /not coprime/],
  ['/crt 1 mod 4, 0 mod 5, 2 mod 6', { value: null }, /1 mod 4 conflicts with 2 mod 6/],
  ['/order 2 341', { value: '10', generator: false }, /φ\(n\) = 300/],
  ['/order 1 2', { value: '1', generator: true }, /generates/],
  ['/mincut a-b, b-c, c-a, c-d, d-e, e-f, f-d', { side: ['a', 'b', 'c'], cut: [['c', 'd']] }, /Certain[\s\S]*Phase 1/],
  ['/mincut 1-2, 3-4, 5-6, 7-8 method:karger-stein', { size: 0 }, /disconnected/],
  ['/mincut C7 method:karger rounds:21', { size: 2 }, /1\/21, so 21 runs all miss with probability at most 0.359/],
  ['/mincut K3,4 method:karger rounds:1 seed:101328233382325', { size: 4 }, /unlucky/],
  ['/mincut K4 rounds:3', { size: 3 }, /rounds was not used/],
  ['/mincut K300', { size: 299 }, /too dense for a separate check/],
  ['/hash 10, 22, 37, 22', { keys: 3, collisions: 0 }, /two probes[\s\S]*Repeated keys dropped: 1/],
  ['/hash 1 2 3 4 5 method:chaining', { keys: 5 }, /at most n\(n-1\)\/2m = 2\./],
])('%s', async (line, data, says) => {
  expect(await ok(line)).toMatchObject({ data, text: expect.stringMatching(says) });
});

it('proves a prime with a certificate that it then verifies', async () => {
  const { certificate } = (await ok('/prove 2^127-1')).data;
  expect((await ok(`/verify ${certificate}`)).data).toEqual({ valid: true, n: `${2n ** 127n - 1n}` });
});

it('reads three matrices from one file, and selects from a long list by the fast route', async () => {
  expect((await ok('/freivalds', { content: '1 2\n3 4\n\n5 6\n7 8\n\n19 22\n43 51\n' })).data.equal).toBe(false);
  const content = Array.from({ length: 10_007 }, (_, i) => (i * 37) % 10_007).join('\n');
  expect(await ok('/select 100', { content })).toMatchObject({
    data: { value: '99' },
    text: expect.stringContaining('Floyd–Rivest'),
  });
});

it('stops a sort that has gone quadratic, and says why', () => {
  // Reaching the real limit takes seconds, so this sort starts with nearly all of it spent.
  const nearlySpent = (comparisons) => stopIfQuadratic(LIMITS.comparisons - 2000 + comparisons);
  const sort = (pivot) => quicksort(range(1, 100), pivot, seededRandom('sort'), nearlySpent);
  expect(sort('random').sorted).toHaveLength(100);
  expect(() => sort('first')).toThrow(/past the limit.*quadratic/);
});

it('takes one stray zero byte for a damaged file, not for UTF-16', async () => {
  expect(await send('/matching', { content: 'ab,cd\0\ncd,ef\nef,gh\n\n' })).toMatchObject({ error: 'input' });
});

it.each([
  '/prime 2^89-1',
  '/select 2 5 9 2 7 1',
  '/quicksort 5 9 2 7 1',
  '/matching K4 method:tutte',
  '/freivalds a:1 b:1 c:1',
  '/identity x = y',
  '/mincut petersen method:karger',
  '/hash 3 1 4 15 9',
  '/experiment majority trials:50',
])('replays %s from its seed', async (line) => {
  const first = await ok(line);
  expect(await ok(`${line} ${/seed:\d+/.exec(first.text)[0]}`)).toEqual(first);
});

it.each(['primality', 'quicksort', 'select', 'pivot', 'freivalds', 'identity', 'majority', 'hash'])(
  'the experiment %s comes near its theory',
  async (name) => {
    const { observed, predicted } = (await ok(`/experiment ${name} size:20 trials:3000 seed:1`)).data;
    expect(Math.abs(observed / predicted - 1)).toBeLessThan(0.15);
  },
);

it('sees Karger’s algorithm succeed more often than its bound', async () => {
  const { data, text } = await ok('/experiment mincut size:10 trials:500 seed:1');
  expect(data.predicted).toBeCloseTo(1 / 45);
  expect(data.low).toBeGreaterThan(data.predicted);
  expect(text).toMatch(/bound lies below/);
});

it.each([
  '/matching "<b>&amp;\\N"-"x""y"',
  '/prove 1093',
  '/liars 21',
  '/quicksort 3 1 2',
  '/experiment pivot trials:50',
  '/experiment freivalds trials:5',
  '/mincut petersen',
  '/hash 10 22 37',
])('draws a picture for %s, and says what it shows', async (line) => {
  const { files, text } = await ok(line, { out: folder });
  expect(readFileSync(files[0]).toString('latin1', 1, 4)).toBe('PNG');
  expect(text).toMatch(/picture/);
});

it.each([
  ['/prime 97 bases:194', 'input'],
  ['/prove 91', 'input'],
  ['/power 2 -1 4', 'input'],
  ['/power 2 3 0', 'input'],
  ['/order 2 4', 'input'],
  ['/mincut K1', 'input'],
  ['/mincut C5000 method:karger-stein', 'limit'],
  ['/mincut K100 method:karger rounds:100000', 'limit'],
  ['/hash 1, 2.5', 'input'],
  ['/hash 1, 2^300', 'limit'],
  ['/experiment mincut size:5', 'input'],
  ['/experiment primality n:2^9689-1 trials:100000', 'limit'],
  ['/liars 10', 'input'],
  ['/experiment majority votes:4', 'input'],
  ['/matching', 'input'],
  ['/prime 2^600+1 test:miller', 'limit'],
  ['/residues 10^7', 'limit'],
  ['/residues 2^100 a:0', 'limit'],
  ['/matching P501 method:tutte', 'limit'],
  ['/identity x^(2^9000) = x', 'limit'],
  ['/experiment quicksort size:1000 trials:100000', 'limit'],
])('refuses %s', async (line, error) => expect(await send(line)).toMatchObject({ error }));

it.each([
  ['/power 3^200 mod 1001', '/power 3 200 1001'],
  ['/power (-2)^{61} (mod 2^13-1)', '/power -2 61 8191'],
  ['/power 2^5 3 mod 1001', '/power 32 3 1001'],
  ['/order 2 mod 7', '/order 2 7'],
  ['/gcd(240,46)', '/gcd 240 46'],
])('reads %s as %s', async (natural, plain) =>
  expect((await ok(natural)).data.value).toBe((await ok(plain)).data.value),
);
