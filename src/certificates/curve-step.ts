import type { EcppStep } from '../algorithms/arithmetic/ecpp-step.js';
import { gcd } from '../algorithms/arithmetic/integers.js';
import { multiple, type NoInverse } from './curve-multiple.js';
import { type Fault, fault } from './fault.js';

/** The point P = (x, y) on y² = x³ + ax + b modulo n, and m = s·q with mP at infinity. */
export interface CurveStep {
  type: 'ECPP';
  n: bigint;
  a: bigint;
  b: bigint;
  x: bigint;
  y: bigint;
  m: bigint;
  s: bigint;
  q: bigint;
}

/** PARI/GP's step, with the numbers that it leaves out. */
export function curveStep({ n, t, s, a, x, y }: EcppStep): CurveStep {
  const m = n + 1n - t;
  return { type: 'ECPP', n, a, b: y * y - x ** 3n - a * x, x, y, m, s, q: cofactor(m, s) };
}

/** m/divisor. If the division is not exact, a checker will find that the two do not multiply to m. */
export function cofactor(m: bigint, divisor: bigint): bigint {
  return divisor === 0n ? 0n : m / divisor;
}

/**
 * Goldwasser and Kilian's theorem, for an odd n. If q is prime, sP has order q modulo each prime p dividing n. By Hasse
 * that curve has at most (√p + 1)² points, so q > (n^¼ + 1)² puts every p above √n, and n is prime.
 */
export function checkCurveStep(step: CurveStep): Fault | undefined {
  return checkSizes(step) ?? checkCurve(step) ?? checkOrder(step);
}

function checkSizes({ n, m, s, q }: CurveStep): Fault | undefined {
  if ((n + 1n - m) ** 2n >= 4n * n)
    return fault('m is out of range', 'No curve has m points: m is not within 2√n of n+1.');
  if (s < 1n || s * q !== m) return fault('m is not s·q', 'The number of points m is not a product s·q as claimed.');
  // q > (n^¼ + 1)² says that (√q − 1)⁴ > n, which is q² + 6q + 1 − n > 4(q + 1)√q.
  const excess = q * q + 6n * q + 1n - n;
  const isLargeEnough = excess > 0n && excess ** 2n > 16n * q * (q + 1n) ** 2n;
  return isLargeEnough ? undefined : fault('q is too small', 'q is not above (n^(1/4)+1)².');
}

function checkCurve({ n, a, b, x, y }: CurveStep): Fault | undefined {
  if (n % 3n === 0n) return fault('n is a multiple of 3', 'A curve of this form needs an n coprime to 6.');
  if (gcd(4n * a ** 3n + 27n * b * b, n) !== 1n)
    return fault('singular curve', 'The curve is singular: 4a³+27b² shares a factor with n.');
  const isOnCurve = (x ** 3n + a * x + b - y * y) % n === 0n;
  return isOnCurve ? undefined : fault('point is off the curve', 'The point is not on the curve.');
}

/** It compares (q−1)·sP with −sP. Reaching infinity by q·sP would prove less, since a failed sum also gives z = 0. */
function checkOrder({ n, a, x, y, s, q }: CurveStep): Fault | undefined {
  const start = multiple(s, { x, y }, a, n);
  if ('divisor' in start)
    return failedInversion(start, n) ?? fault('sP is infinity', 'Working out s·P reaches the point at infinity.');
  const wrongOrder = fault('mP is not infinity', 'The point s·P does not have order q.');
  const end = multiple(q - 1n, start, a, n);
  if ('divisor' in end) return failedInversion(end, n) ?? wrongOrder;
  const areOpposite = (start.x - end.x) % n === 0n && (start.y + end.y) % n === 0n;
  return areOpposite ? undefined : wrongOrder;
}

function failedInversion({ divisor }: NoInverse, n: bigint): Fault | undefined {
  if (divisor === n) return undefined;
  return fault('failed inversion', `A sum of points needs an inverse that does not exist: ${divisor} divides n.`);
}
