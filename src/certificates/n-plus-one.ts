import { jacobi } from '../algorithms/arithmetic/jacobi.js';
import { type Fault, fault } from './fault.js';

/** One large prime q dividing n+1, and the Lucas sequence V₀ = 2, V₁ = P, Vₖ₊₁ = P·Vₖ − Q·Vₖ₋₁. */
export interface Bls15Step {
  type: 'BLS15';
  n: bigint;
  q: bigint;
  lucasP: bigint;
  lucasQ: bigint;
}

/**
 * Brillhart, Lehmer and Selfridge's theorem 15, for an odd n ≥ 3. Some prime dividing n is ±1 modulo 2q, and so is its
 * cofactor, which is too small to be anything but 1.
 */
export function checkBls15(step: Bls15Step): Fault | undefined {
  const { n, q, lucasP, lucasQ } = step;
  if (q < 2n || (n + 1n) % q !== 0n) return fault('not a factor of n+1', `${q} is not a prime factor of n+1.`);
  if (q % 2n === 0n) return fault('q is even', 'q must be odd.');
  if ((2n * q - 1n) ** 2n <= n) return fault('q is too small', '2q−1 is not above √n.');
  if (jacobi(lucasP * lucasP - 4n * lucasQ, n) !== -1)
    return fault('bad sequence', 'The Jacobi symbol of P²−4Q over n is not −1.');
  if (lucasTerm((n + 1n) / (2n * q), step) === 0n) return fault('bad sequence', 'V at (n+1)/2q is 0 mod n.');
  return lucasTerm((n + 1n) / 2n, step) === 0n ? undefined : fault('bad sequence', 'V at (n+1)/2 is not 0 mod n.');
}

/** Vₖ modulo n, from V₂ᵢ = Vᵢ² − 2Qⁱ and V₂ᵢ₊₁ = Vᵢ·Vᵢ₊₁ − P·Qⁱ. */
function lucasTerm(k: bigint, { n, lucasP, lucasQ }: Bls15Step): bigint {
  // Vᵢ, Vᵢ₊₁ and Qⁱ, as i takes on the bits of k.
  let [v, next, power] = [2n, lucasP, 1n];
  for (const bit of k.toString(2)) {
    const between = (v * next - lucasP * power) % n;
    if (bit === '1') [v, next] = [between, (next * next - 2n * power * lucasQ) % n];
    else [v, next] = [(v * v - 2n * power) % n, between];
    power = (power * power * (bit === '1' ? lucasQ : 1n)) % n;
  }
  return v;
}
