// What PARI/GP's primecert(n) and primecert(n, 1) give.
import type { EcppStep } from '../../../algorithms/arithmetic/ecpp-step.js';
import { curveStep } from '../../../certificates/curve-step.js';
import type { PrimalityCertificate, PrimalityStep } from '../../../certificates/primality.js';
import { badInput, within } from '../../../refusal.js';
import { integerIn, isWord, type Value } from './values.js';

/** Undefined for a value of any other shape. */
export function readPari(value: Value): (PrimalityCertificate & { form: string }) | undefined {
  if (isWord(value))
    return { form: 'only a number, as PARI/GP writes a small prime', n: integerIn(value), steps: [], isChain: true };
  const isChain = isCurveChain(value);
  if (!isChain && !isNMinusOne(value)) return undefined;
  const steps = stepsIn(value);
  return { form: `a PARI/GP ${isChain ? 'elliptic curve (ECPP)' : 'N−1'} certificate`, n: steps[0].n, steps, isChain };
}

/** As one line, which GP reads back. A prime with no steps stands for itself. */
export function writeEcpp(p: bigint, steps: readonly EcppStep[]): string {
  if (steps.length === 0) return `${p}`;
  return `[${steps.map(({ n, t, s, a, x, y }) => `[${n}, ${t}, ${s}, ${a}, [${x}, ${y}]]`).join(', ')}]`;
}

/** [[N, t, s, a, [x, y]], …]. No entry of Pratt's starts with three numbers and goes on. */
function isCurveChain(value: Value): value is Value[] {
  const startsAsStep = (step: Value): boolean =>
    Array.isArray(step) && step.length > 3 && step.slice(0, 3).every(isWord);
  return Array.isArray(value) && !isWord(value[0]) && value.some(startsAsStep);
}

/** [N, [factors]], where a factor is a small prime, or [p, a, the certificate of p]. */
function isNMinusOne(value: Value): value is [string, (string | Value[])[]] {
  if (!Array.isArray(value) || value.length !== 2 || !isWord(value[0]) || !Array.isArray(value[1])) return false;
  const isProved = (factor: Value): boolean =>
    Array.isArray(factor) && factor.length === 3 && (Array.isArray(factor[2]) || factor[2] === factor[0]);
  return value[1].every((factor) => isWord(factor) || isProved(factor));
}

function stepsIn(value: Value): PrimalityStep[] {
  if (isWord(value)) return [];
  if (isCurveChain(value)) return value.map((step, i) => within(`Step ${i + 1}`, () => curveStep(readCurve(step))));
  if (!isNMinusOne(value)) throw badInput('In PARI/GP’s N−1 certificate, a large factor is [p, a, certificate of p].');
  const [n, listed] = value;
  const factors = [...new Set(listed)].map((factor) =>
    isWord(factor) ? { q: integerIn(factor) } : { q: integerIn(factor[0]), a: integerIn(factor[1]) },
  );
  const below = listed.flatMap((factor) => (isWord(factor) ? [] : stepsIn(factor[2])));
  return [{ type: 'BLS5', n: integerIn(n), factors }, ...below];
}

function readCurve(step: Value): EcppStep {
  const point = Array.isArray(step) && step.length === 5 ? step[4] : undefined;
  if (!Array.isArray(step) || !Array.isArray(point) || point.length !== 2)
    throw badInput('A step of PARI/GP’s ECPP certificate must be [N, t, s, a, [x, y]].');
  const [n, t, s, a, x, y] = [...step.slice(0, 4), ...point].map(integerIn);
  return { n, t, s, a, x, y };
}
