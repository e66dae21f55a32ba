import { type Equation, evaluate } from '../algorithms/arithmetic/circuit.js';
import { type ProductClaim, sameVector, timesVector, type Vector } from '../algorithms/arithmetic/matrix.js';
import { type Fault, fault } from './fault.js';

/** A 0/1 vector r with A(Br) ≠ Cr proves AB ≠ C. */
export function checkFreivaldsVector({ a, b, c, modulus }: ProductClaim, r: Vector): Fault | undefined {
  if (r.length !== b[0].length)
    return fault('wrong length', `r needs ${b[0].length} entries, one for each column of B.`);
  if (r.some((entry) => entry !== 0n && entry !== 1n))
    return fault('not a 0/1 vector', 'Each entry of r must be 0 or 1.');
  const same = sameVector(timesVector(a, timesVector(b, r, modulus), modulus), timesVector(c, r, modulus));
  return same ? fault('vector shows no difference', 'For this r, A(Br) equals Cr, so it shows nothing.') : undefined;
}

/** Polynomials that differ at one point, exactly or modulo anything, are different. */
export function checkCounterexample(equation: Equation, point: Vector, modulus?: bigint): Fault | undefined {
  if (point.length !== equation.variables.length)
    return fault('wrong length', 'The point needs one value for each variable.');
  const { left, right } = evaluate(equation, point, modulus);
  return left === right
    ? fault('point shows no difference', 'The two sides agree at this point, so it shows nothing.')
    : undefined;
}
