import { bitLength, mod } from './integers.js';

export type JacobiValue = -1 | 0 | 1;

const LEADING_BITS = 52;

/**
 * The Jacobi symbol (a/n) for odd n ≥ 1, in O(log² n) bit operations.
 * It runs Euclid's algorithm on (n, a). The sign depends only on the remainders mod 8, so Lehmer's trick applies:
 * find a run of quotients from the leading bits alone, then update the big numbers once.
 */
export function jacobi(a: bigint, n: bigint): JacobiValue {
  if (n < 1n || n % 2n === 0n) throw new RangeError('The Jacobi symbol needs an odd n ≥ 1.');
  let large = n;
  let small = mod(a, n);
  let state = Number(large & 7n) | (Number(small & 7n) << 3);
  let bits = bitLength(large);
  while (bits > LEADING_BITS && small !== 0n) {
    const shift = BigInt(bits - LEADING_BITS);
    let x = Number(large >> shift);
    let y = Number(small >> shift);
    // The true pair is (p·large + q·small, r·large + s·small), which (x, y) approximates to within |q| and |s|.
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y > 0) {
      const quotient = Math.floor(x / y);
      const nextY = x - quotient * y;
      const nextR = p - quotient * r;
      const nextS = q - quotient * s;
      // Jebelean's condition: past this point the dropped bits could change a quotient.
      if (nextY < Math.abs(nextS) || y - nextY < Math.abs(nextS - s)) break;
      state = NEXT_STATE[(state << 3) | (quotient & 7)];
      x = y;
      y = nextY;
      p = r;
      q = s;
      r = nextR;
      s = nextS;
    }
    if (q === 0) {
      state = NEXT_STATE[(state << 3) | Number((large / small) & 7n)];
      [large, small] = [small, large % small];
      bits = bitLength(large);
    } else {
      [large, small] = [BigInt(p) * large + BigInt(q) * small, BigInt(r) * large + BigInt(s) * small];
      bits += Math.ceil(Math.log2(x + Math.abs(q) + 1)) - LEADING_BITS;
    }
  }
  return finishInFloats(Number(large), Number(small), state);
}

/** The Jacobi symbol for 0 ≤ a < n < 2^52, without BigInt. */
export function smallJacobi(a: number, n: number): JacobiValue {
  return finishInFloats(n, a, (n & 7) | ((a & 7) << 3));
}

/** (2/n): −1 when n is 3 or 5 mod 8. */
export function signOfTwo(nMod8: number): 1 | -1 {
  return nMod8 === 3 || nMod8 === 5 ? -1 : 1;
}

/** Quadratic reciprocity: (a/n) = −(n/a) when both are 3 mod 4. */
export function signOfFlip(aMod8: number, nMod8: number): 1 | -1 {
  return aMod8 % 4 === 3 && nMod8 % 4 === 3 ? -1 : 1;
}

// A state packs the larger number mod 8, the smaller mod 8, and these two flags.
const SMALL_IS_DENOMINATOR = 64;
const NEGATIVE = 128;

function finishInFloats(large: number, small: number, start: number): JacobiValue {
  let [x, y, state] = [large, small, start];
  while (y > 0) {
    const quotient = Math.floor(x / y);
    state = NEXT_STATE[(state << 3) | (quotient & 7)];
    const remainder = x - quotient * y;
    x = y;
    y = remainder;
  }
  if (x !== 1) return 0;
  return state & NEGATIVE ? -1 : 1;
}

/** One step of Euclid, (large, small) → (small, large − quotient·small), as it affects the symbol. */
function nextState(state: number, quotient: number): number {
  const [large, small] = [state & 7, (state >> 3) & 7];
  const remainder = (large - quotient * small) & 7;
  const smallIsOdd = small % 2 === 1;
  let sign = state & NEGATIVE ? -1 : 1;
  if (smallIsOdd && !(state & SMALL_IS_DENOMINATOR)) sign *= signOfFlip(large, small);
  // An even number cannot be the denominator, so the denominator itself is reduced. That costs nothing if 4 | small.
  if (small % 4 === 2) {
    sign *= signOfTwo(large) * signOfTwo(remainder) * signOfFlip(small / 2, large) * signOfFlip(small / 2, remainder);
  }
  return small | (remainder << 3) | (smallIsOdd ? 0 : SMALL_IS_DENOMINATOR) | (sign < 0 ? NEGATIVE : 0);
}

const NEXT_STATE = Uint8Array.from({ length: 256 * 8 }, (_, index) => nextState(index >> 3, index & 7));
