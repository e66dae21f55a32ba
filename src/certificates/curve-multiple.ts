// Multiples of a point modulo an n that may be composite. The formulas make no exception for infinity or equal points.
// Where one is due modulo some prime p dividing n, z becomes a multiple of p and stays one. So a result whose z is
// coprime to n is right modulo every p, and nothing else need be believed.

/** Stands for (x/z², y/z³). */
export interface Point {
  x: bigint;
  y: bigint;
  z: bigint;
}

/** Up to five bits that start and end with 1, or else a single 0. */
const WINDOW = /1(?:[01]{0,3}1)?|0/g;

/** k·P on a curve y² = x³ + ax + b, for k ≥ 1. No exception arises if P's order has an odd prime factor above k. */
export function multiple(k: bigint, point: Point, a: bigint, n: bigint): Point {
  const twice = doubled(point, 1, a, n);
  const oddMultiples = [point];
  const named = (bits: string): Point => {
    const index = Number.parseInt(bits, 2) >> 1;
    while (oddMultiples.length <= index) oddMultiples.push(sum(oddMultiples[oddMultiples.length - 1], twice, n));
    return oddMultiples[index];
  };
  const [first, ...windows] = k.toString(2).match(WINDOW) as string[];
  let result = named(first);
  let doublingsDue = 0;
  for (const bits of windows) {
    doublingsDue += bits.length;
    if (bits === '0') continue;
    result = sum(doubled(result, doublingsDue, a, n), named(bits), n);
    doublingsDue = 0;
  }
  return doubled(result, doublingsDue, a, n);
}

/** 2^times·P, by the tangent rule. The tangent's slope is m over the new z. */
function doubled({ x, y, z }: Point, times: number, a: bigint, n: bigint): Point {
  let az4 = a && (a * ((z * z) % n) ** 2n) % n;
  for (let left = times; left > 0; left--) {
    const yy = (y * y) % n;
    const m = (3n * x * x + az4) % n;
    const s = (4n * x * yy) % n;
    const u = 8n * yy * yy;
    z = (2n * y * z) % n;
    x = (m * m - 2n * s) % n;
    y = (m * (s - x) - u) % n;
    if (az4 !== 0n && left > 1) az4 = (2n * (u % n) * az4) % n;
  }
  return { x, y, z };
}

/** P + Q, by the chord rule. On a common denominator, the points differ by h in x and by r in y. */
function sum(p: Point, q: Point, n: bigint): Point {
  const [pzz, qzz] = [(p.z * p.z) % n, (q.z * q.z) % n];
  const [px, py] = [(p.x * qzz) % n, (p.y * q.z * qzz) % n];
  const h = (q.x * pzz - px) % n;
  const r = (q.y * p.z * pzz - py) % n;
  const hh = (h * h) % n;
  const [hhh, v] = [(h * hh) % n, (px * hh) % n];
  const x = (r * r - hhh - 2n * v) % n;
  return { x, y: (r * (v - x) - py * hhh) % n, z: (p.z * q.z * h) % n };
}
