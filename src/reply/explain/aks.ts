import { bitLength } from '../../algorithms/arithmetic/integers.js';
import type { Aks } from '../../algorithms/primality/aks.js';
import { code, headline, text } from '../blocks.js';
import { plural } from '../phrases.js';
import type { Block } from '../reply.js';
import { VERDICTS } from './primality.js';

export function explainAks(n: bigint, result: Aks): Block[] {
  const answer = headline(`${n} ${VERDICTS[result.verdict]}.`);
  if (result.step === 'below 2') return [answer, text('Primes and composites are integers from 2 up.')];
  const working = steps(n, result).map((step, i) => `${i + 1}. ${step}`);
  return [answer, text(`Certain: ${evidence(result)}.`), code(...working), text(comparison(n, result))];
}

function evidence(result: Aks): string {
  if (result.verdict === 'prime') return 'it passed AKS, which uses no randomness and assumes nothing';
  if (result.step === 'perfect power') return `it is the perfect power ${result.power.root}^${result.power.exponent}`;
  if (result.step === 'common factor') return `${result.factor} is a factor`;
  return 'witness' in result ? `the AKS congruence fails for a = ${result.witness}, as it cannot for a prime` : '';
}

function steps(n: bigint, result: Exclude<Aks, { step: 'below 2' }>): string[] {
  if (result.step === 'perfect power') return [`n = ${result.power.root}^${result.power.exponent}, a perfect power.`];
  const { r, order } = result;
  const threshold = (Math.log2(Number(n)) ** 2).toFixed(2);
  const start = [
    'n is not a perfect power.',
    `r = ${r} is the least modulus for which the order of n, ${order}, is above log₂²n = ${threshold}.`,
  ];
  if (result.step === 'common factor') return [...start, `a = ${result.factor} ≤ r shares a factor with n.`];
  const coprime = [...start, 'No a ≤ r has 1 < gcd(a, n) < n.'];
  if (result.step === 'n ≤ r') return [...coprime, 'n ≤ r, so that was every possible factor.'];
  const congruence = `(X+a)^n = X^n + a modulo (X^${r} - 1, n)`;
  const range = `a from 1 to ⌊√φ(r)·log₂n⌋ = ${result.bound}`;
  const outcome =
    'witness' in result ? `must hold for ${range}, but fails at a = ${result.witness}` : `holds for each ${range}`;
  return [...coprime, `${congruence} ${outcome}.`];
}

/** Both are counted in multiplications modulo n, with polynomials multiplied as at school. */
function comparison(n: bigint, result: Aks): string {
  const squarings = bitLength(n);
  const millerRabin = `One Miller–Rabin round takes at most ${2 * squarings} multiplications.`;
  if (result.step !== 'congruences') return `AKS stopped before its costly step, the congruences. ${millerRabin}`;
  const { r, checks } = result;
  const products = (checks * squarings * r * r).toLocaleString('en-US');
  const work = `${plural(checks, 'congruence')} × ${squarings} squarings × ${r}² pairs of coefficients`;
  return `The work was ${work}, or about ${products} multiplications by hand. ${millerRabin} AKS runs in polynomial time, yet is far too slow to use.`;
}
