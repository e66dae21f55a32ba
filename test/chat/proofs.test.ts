import { expect, it } from 'vitest';
import { LIMITS } from '../../src/limits.js';
import { MPU_CURVE, PRIMO } from '../certificates/samples.js';
import { testBot } from '../support/course.js';

const { ok, send } = testBot().course();

it.each([
  ['2^61-1', 'pratt'],
  ['3*2^534+1', 'pratt'],
  ['10^120+79', 'ecpp'],
  ['2^61-1 method:ecpp', 'ecpp'],
  ['97 method:ecpp', 'ecpp'],
])('/prove %s gives a certificate by %s that /verify accepts', async (line, method) => {
  const { data } = await ok(`/prove ${line}`);
  expect(data.method).toBe(method);
  expect((await ok(`/verify ${data.certificate}`)).data).toEqual({ valid: true, n: data.n });
});

it.each([
  ['/prove 2^2203-1', 'limit', /1,536 bits.*method:pratt/],
  ['/prove 2^2203-1 method:ecpp', 'limit', /1,536 bits/],
  ['/prove 2^2203+1', 'input', /not prime/],
  [`/verify [[2^${LIMITS.verifiedBits}+1, 2, 1, 0, [1, 2]]]`, 'limit', /checking an elliptic curve/],
  [`/prime 2^${LIMITS.aksBits}+1 test:aks`, 'limit', /For AKS/],
  ['/prime 31 test:aks bases:2', 'input', /Leave out bases/],
  ['/prime 31 test:aks rounds:2', 'input', /Leave out rounds/],
])('refuses %s', async (line, error, message) =>
  expect(await send(line)).toMatchObject({ error, text: expect.stringMatching(message) }),
);

it('verifies a file or a paste, and says which step fails', async () => {
  expect((await send('/verify', { content: PRIMO })).data).toEqual({ valid: true, n: `${10n ** 50n + 151n}` });
  const { data, text } = await ok(`/verify ${MPU_CURVE.replace('X  1', 'X  2')}`);
  expect(data).toMatchObject({ valid: false, condition: 'point is off the curve' });
  expect(text).toContain('Step 2 (ECPP)');
});

it.each([
  ['31', { verdict: 'prime', r: 29, checks: 26 }, /X\^29 - 1[\s\S]*Miller–Rabin/],
  ['1681', { verdict: 'composite', factor: '41', checks: 0 }, /41\^2/],
  ['1022117', { verdict: 'composite', witness: '1', checks: 1 }, /fails at a = 1/],
  ['-5', { verdict: 'neither' }, /from 2 up/],
])('runs AKS on %s', async (n, data, words) =>
  expect(await ok(`/prime ${n} test:aks`)).toMatchObject({ data, text: expect.stringMatching(words) }),
);

it('says why a Carmichael number passes Fermat’s test, and does not say it of a mere pseudoprime', async () => {
  expect((await ok('/prime 561 test:fermat bases:2')).text).toMatch(/3 × 11 × 17 is a Carmichael[\s\S]*16 × 35/);
  expect((await ok('/prime 341 test:fermat bases:2')).text).not.toContain('Carmichael');
});
