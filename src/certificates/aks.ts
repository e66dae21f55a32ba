import { type Fault, fault } from './fault.js';

/**
 * A prime n has (X + a)ⁿ = Xⁿ + a modulo (X^r − 1, n) for all a and r, so a pair that fails proves n composite.
 * It multiplies by the schoolbook method, in O(r² log n) steps that are exact for n up to 2^26.
 */
export function checkAksWitness(n: number, r: number, a: number): Fault | undefined {
  const times = (f: number[], g: number[]): number[] => {
    const result = new Array<number>(r).fill(0);
    for (let i = 0; i < f.length; i++) {
      for (let j = 0; j < g.length; j++) result[(i + j) % r] = (result[(i + j) % r] + f[i] * g[j]) % n;
    }
    return result;
  };
  let difference = [1];
  for (const bit of n.toString(2)) {
    difference = times(difference, difference);
    if (bit === '1') difference = times(difference, [a % n, 1]);
  }
  difference[0] -= a;
  difference[n % r] -= 1;
  return difference.every((coefficient) => coefficient % n === 0)
    ? fault('not a witness', `(X+${a})^n = X^n + ${a} holds, so ${a} is no witness.`)
    : undefined;
}
