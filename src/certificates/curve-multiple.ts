// Multiples of a point modulo an odd n that may be composite. The formulas make no exception for infinity or equal points.
// Where one is due modulo some prime p dividing n, z becomes a multiple of p and stays one. So a result whose z has an
// inverse is right modulo every p, and nothing else need be believed.
import { gcd, inverse } from '../algorithms/arithmetic/integers.js';

export interface Point {
  x: bigint;
  y: bigint;
}

/** A denominator had this divisor in common with n. If that is n itself, the work reached infinity. */
export interface NoInverse {
  divisor: bigint;
}

/** Stands for (x/z², y/2z³), so that a step needs no inversion. w is az⁴. */
interface Fractions extends Point {
  z: bigint;
  w: bigint;
}

/** Up to five bits that start and end with 1, or else a single 0. */
const WINDOWS = /1(?:[01]{0,3}1)?|0/g;
const ODD_WINDOWS = 16;
/** A shorter multiplier is taken bit by bit, since a table would cost more than it saves. */
const LEAST_FOR_WINDOWS = 2n ** 160n;

/** k·P on a curve y² = x³ + ax + b, for k ≥ 1. Modulo a prime it succeeds if P's order has an odd prime factor above k. */
export function multiple(k: bigint, point: Point, a: bigint, n: bigint): Point | NoInverse {
  const isLong = k >= LEAST_FOR_WINDOWS;
  const table = isLong ? oddMultiples(point, a, n) : [point];
  if ('divisor' in table) return table;
  const named = (bits: string): Point => table[Number.parseInt(bits, 2) >> 1];
  const [first, ...windows] = k.toString(2).match(isLong ? WINDOWS : /./g) as string[];
  let result = asFractions(named(first), a);
  for (const bits of windows) {
    for (let i = 0; i < bits.length; i++) result = doubled(result, n);
    if (bits !== '0') result = sum(result, named(bits), n);
  }
  const divided = asPoints([result], n);
  return 'divisor' in divided ? divided : divided[0];
}

/** P, 3P, 5P, …, 31P. */
function oddMultiples(point: Point, a: bigint, n: bigint): Point[] | NoInverse {
  const multiples = [asFractions(point, a)];
  const twice = asPoints([doubled(multiples[0], n)], n);
  if ('divisor' in twice) return twice;
  for (let i = 1; i < ODD_WINDOWS; i++) multiples.push(sum(multiples[i - 1], twice[0], n));
  return asPoints(multiples, n);
}

/** The tangent rule. The tangent's slope is m over the new z. */
function doubled({ x, y, z, w }: Fractions, n: bigint): Fractions {
  const m = (3n * x * x + w) % n;
  const yy = (y * y) % n;
  const s = (x * yy) % n;
  const yyyy = yy * yy;
  const newX = (m * m - 2n * s) % n;
  return { x: newX, y: (2n * m * (s - newX) - yyyy) % n, z: (y * z) % n, w: w && ((yyyy % n) * w) % n };
}

/** The chord rule. On a common denominator, the points differ by h in x and by r in y. */
function sum({ x, y, z, w }: Fractions, other: Point, n: bigint): Fractions {
  const zz = (z * z) % n;
  const h = (other.x * zz - x) % n;
  const half = (y % 2n === 0n ? y : y + n) / 2n;
  const r = (other.y * ((z * zz) % n) - half) % n;
  const hh = (h * h) % n;
  const hhh = (h * hh) % n;
  const v = (x * hh) % n;
  const newX = (r * r - hhh - 2n * v) % n;
  return { x: newX, y: (2n * r * (v - newX) - y * hhh) % n, z: (z * h) % n, w: w && (((hh * hh) % n) * w) % n };
}

function asFractions({ x, y }: Point, a: bigint): Fractions {
  return { x, y: 2n * y, z: 1n, w: a };
}

/** One inversion, of the product of all the denominators, serves every point. */
function asPoints(points: Fractions[], n: bigint): Point[] | NoInverse {
  const products = [1n];
  for (const [i, { z }] of points.entries()) products.push((products[i] * z) % n);
  let scale = inverse(products[points.length], n);
  if (scale === undefined) return { divisor: gcd(products[points.length], n) };
  const half = (n + 1n) / 2n;
  const divided: Point[] = [];
  for (let i = points.length - 1; i >= 0; i--) {
    const overZ = (scale * products[i]) % n;
    const overZZ = (overZ * overZ) % n;
    divided.unshift({ x: (points[i].x * overZZ) % n, y: (((points[i].y * half) % n) * overZZ * overZ) % n });
    scale = (scale * points[i].z) % n;
  }
  return divided;
}
