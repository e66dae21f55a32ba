import { inverse, mod } from '../arithmetic/integers.js';
import type { SquareRoot } from '../arithmetic/square-root.js';
import type { Random } from '../random.js';

/** Coefficients from the constant up, with no leading zero. They may be negative residues. */
export type Polynomial = bigint[];

const MOST_FAILED_SPLITS = 40;

/**
 * One root of a polynomial that has all its roots modulo the prime n (Cantor and Zassenhaus). For a random δ, the roots
 * r with r + δ a square are about half, and they are the roots of gcd(f, (X + δ)^((n−1)/2) − 1).
 * Las Vegas, with O(degree²·log n) multiplications. Undefined if f will not split.
 */
export function findRoot(whole: Polynomial, n: bigint, squareRoot: SquareRoot, random: Random): bigint | undefined {
  let f = monic(whole, n);
  for (let failures = 0; f.length > 3 && failures < MOST_FAILED_SPLITS; ) {
    const [constant = 0n, ...higher] = linearPower(random.bigBetween(0n, 2n ** 30n), (n - 1n) / 2n, f, n);
    const halves = [1n, -1n].map((sign) => gcd(f, trimmed([(constant - sign) % n, ...higher]), n));
    const proper = halves.filter((half) => half.length > 1 && half.length < f.length);
    if (proper.length === 0) failures++;
    else [f] = proper.sort((one, other) => one.length - other.length);
  }
  if (f.length === 2) return mod(-f[0], n);
  if (f.length !== 3) return undefined;
  const [c, b] = f;
  const discriminant = mod(b * b - 4n * c, n);
  const half = (n + 1n) / 2n;
  return mod(((discriminant === 0n ? 0n : squareRoot(discriminant)) - b) * half, n);
}

/** (X + δ)^exponent modulo a monic f. */
function linearPower(delta: bigint, exponent: bigint, f: Polynomial, n: bigint): Polynomial {
  let power = [1n];
  for (const bit of exponent.toString(2)) {
    const squared = square(power);
    power = remainder(bit === '1' ? timesLinear(squared, delta) : squared, f, n);
  }
  return power;
}

function square(f: Polynomial): Polynomial {
  const result = new Array<bigint>(2 * f.length).fill(0n);
  for (let i = 0; i < f.length; i++) {
    result[2 * i] += f[i] * f[i];
    const twice = 2n * f[i];
    for (let j = i + 1; j < f.length; j++) result[i + j] += twice * f[j];
  }
  return trimmed(result);
}

function timesLinear(f: Polynomial, delta: bigint): Polynomial {
  return [0n, ...f].map((shifted, i) => shifted + delta * (f[i] ?? 0n));
}

/** Long division by a monic divisor. A coefficient is reduced modulo n only when its value is needed. */
function remainder(dividend: Polynomial, divisor: Polynomial, n: bigint): Polynomial {
  const rest = [...dividend];
  const degree = divisor.length - 1;
  while (rest.length > degree) {
    const leading = (rest.pop() as bigint) % n;
    for (let i = 0; i < degree; i++) rest[rest.length - degree + i] -= leading * divisor[i];
  }
  return trimmed(rest.map((coefficient) => coefficient % n));
}

/** Of a monic f and any g, by Euclid's algorithm. */
function gcd(f: Polynomial, g: Polynomial, n: bigint): Polynomial {
  const divisor = monic(g, n);
  return divisor.length === 0 ? f : gcd(divisor, remainder(f, divisor, n), n);
}

/** Zero if the leading coefficient has no inverse, which takes a composite n. */
function monic(f: Polynomial, n: bigint): Polynomial {
  const scale = inverse(f.at(-1) ?? 0n, n);
  return scale === undefined ? [] : f.map((coefficient) => (coefficient * scale) % n);
}

function trimmed(f: Polynomial): Polynomial {
  while (f.at(-1) === 0n) f.pop();
  return f;
}
